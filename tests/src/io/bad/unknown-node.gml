graph [ node [ id 0 ]
  edge [ source 0 target 1 p 0.5 ] ]
