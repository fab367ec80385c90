# The checker shares nothing with the engine: no library of ours, no include path, and no GMP.
add_library(mbt_certcheck_rules OBJECT check.cpp)
add_executable(mbt-certcheck main.cpp)
mbt_set_warnings(mbt_certcheck_rules)
mbt_set_warnings(mbt-certcheck)
target_link_libraries(mbt_certcheck_rules PRIVATE Boost::headers nlohmann_json::nlohmann_json)
target_link_libraries(mbt-certcheck PRIVATE mbt_certcheck_rules)
