mbt_add_layer(mbt_verify LIGHTLY_OPTIMISED EXCEPT ^certificates/checker/
  UNITS claims claims/lemma[1-4] claims/lemma[5-8])
target_link_libraries(mbt_verify
  PUBLIC mbt_core mbt_enumerators
  PRIVATE PkgConfig::MBT_Z3 TBB::tbb rapidcheck $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
include(coq_driver/embed.cmake)

# The certificate checker is a program of its own, which links none of the above.
add_subdirectory(certificates/checker)
