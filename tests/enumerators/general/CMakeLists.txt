target_link_libraries(test_enumerators_general PRIVATE TBB::tbb absl::node_hash_map)
