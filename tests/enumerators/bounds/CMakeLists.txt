target_link_libraries(test_enumerators_bounds PRIVATE TBB::tbb)
