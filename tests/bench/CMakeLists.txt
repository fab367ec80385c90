find_package(benchmark REQUIRED)

file(GLOB bench_sources CONFIGURE_DEPENDS *.cpp)
add_executable(mbt-bench ${bench_sources})
mbt_set_warnings(mbt-bench)
target_link_libraries(mbt-bench PRIVATE mbt_enumerators mbt_test_support benchmark::benchmark)
# The paths are compiled in, so that the program runs from any folder.
target_compile_definitions(mbt-bench PRIVATE
  MBT_PROGRAM="$<TARGET_FILE:mbt>" MBT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
