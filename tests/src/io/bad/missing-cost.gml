graph [ node [ id 0 ] edge [ source 0 target 0 p 0.5 cost 2 ]
  edge [ source 0 target 0 p 0.5 ] ]
