# The command line with claims of its own, as a user would build it.
add_executable(mbt-toy toy_program.cpp)
mbt_set_warnings(mbt-toy)
target_include_directories(mbt-toy PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(mbt-toy PRIVATE mbt_cli)
add_dependencies(test_cli_claims mbt mbt-toy mbt-certcheck)
