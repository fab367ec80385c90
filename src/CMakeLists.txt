# The algorithms are a unit of their own so that `./run coverage` can link another build of them.
mbt_add_layer(mbt_core UNITS algorithms)
target_link_libraries(mbt_core
  PUBLIC PkgConfig::MBT_GMP
  PRIVATE PkgConfig::MBT_TEXT Iconv::Iconv Threads::Threads
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
