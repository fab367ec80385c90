mbt_add_layer(mbt_enumerators UNITS matroid partition)
target_link_libraries(mbt_enumerators
  PUBLIC mbt_core
  PRIVATE TBB::tbb absl::flat_hash_map absl::flat_hash_set absl::inlined_vector
    absl::node_hash_map)
