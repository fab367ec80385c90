target_link_libraries(test_enumerators_free_tests PRIVATE TBB::tbb absl::flat_hash_map)
