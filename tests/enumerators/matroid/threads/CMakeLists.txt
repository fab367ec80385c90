target_link_libraries(test_enumerators_matroid_threads PRIVATE TBB::tbb absl::node_hash_map)
