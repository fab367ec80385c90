target_link_libraries(test_enumerators_partition_search PRIVATE TBB::tbb absl::flat_hash_map)
