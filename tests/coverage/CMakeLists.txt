# mbt with the objects that coverage.sh has instrumented. They come first, so the linker never takes
# their ordinary twins from the library.
if(MBT_COVERED_OBJECTS)
  add_executable(mbt-covered EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/cli/main.cpp)
  target_link_options(mbt-covered PRIVATE LINKER:--undefined=__llvm_profile_runtime)
  target_link_libraries(mbt-covered PRIVATE ${MBT_COVERED_OBJECTS} mbt_cli)
endif()
