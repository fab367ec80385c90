target_link_libraries(test_enumerators_matroid PRIVATE TBB::tbb absl::node_hash_map absl::flat_hash_map)
