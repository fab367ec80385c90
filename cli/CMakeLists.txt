mbt_add_layer(mbt_cli LIGHTLY_OPTIMISED EXCEPT ^main\\.cpp$)
target_compile_definitions(mbt_cli PRIVATE MBT_VERSION="${PROJECT_VERSION}")
target_link_libraries(mbt_cli
  PUBLIC mbt_verify mbt_reports
  PRIVATE TBB::tbb $<BUILD_INTERFACE:CLI11::CLI11> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

add_executable(mbt main.cpp)
mbt_set_warnings(mbt)
target_link_libraries(mbt PRIVATE mbt_cli)
