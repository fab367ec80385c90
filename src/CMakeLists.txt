mbt_add_layer(mbt_core UNITS io)
target_link_libraries(mbt_core
  PUBLIC PkgConfig::MBT_GMP
  PRIVATE PkgConfig::MBT_TEXT Iconv::Iconv Threads::Threads
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
