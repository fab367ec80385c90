target_link_libraries(test_enumerators_tuned PRIVATE TBB::tbb absl::flat_hash_map)
