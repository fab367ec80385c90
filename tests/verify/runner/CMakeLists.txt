target_link_libraries(test_verify_runner PRIVATE TBB::tbb)
