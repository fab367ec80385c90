target_link_libraries(test_enumerators_common PRIVATE TBB::tbb)

foreach(flag IN ITEMS -ffast-math -ffinite-math-only)
  add_test(NAME refuses${flag} COMMAND ${CMAKE_CXX_COMPILER} ${flag} -E -x c++ -o /dev/null
    ${PROJECT_SOURCE_DIR}/src/core/float_mode.hpp)
  set_property(TEST refuses${flag} PROPERTY PASS_REGULAR_EXPRESSION "need IEEE 754 arithmetic")
endforeach()
