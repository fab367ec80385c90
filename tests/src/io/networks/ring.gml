# Two of the edges are parallel.
Creator "by hand"
graph
[
  directed 0
  multigraph 1
  edge [ source 10 target 20 p 1.E-01 cost 2 graphics [ line [ point [ x +INF ] ] ] ]
  node [ id 10 label "north" ]
  node [ id 20 label "east" note "a ] in a
string" ]
  node [ id 30 label "Z&#252;rich &amp; Co" ]
  edge [ source 20 target 30.0 p 0.30000000000000000001 cost 1 ]
  edge [ source 30 target 10 p "1/2" cost 0.5 ]
  edge [ source 10 target 20 key 1 p NP.FLOAT64(0.9) cost 1 ]
]
