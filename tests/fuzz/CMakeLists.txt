# An ordinary build only compiles the targets, so that they keep up with the code and are linted.
# fuzz-readers.sh links them with libFuzzer, against the few sources that reading needs.
set(readers instance strategy counterexample certificate)
option(MBT_FUZZ "Build the libFuzzer programs; needs Clang" OFF)

if(NOT MBT_FUZZ)
  list(TRANSFORM readers APPEND .cpp)
  add_library(mbt_fuzz_targets OBJECT ${readers})
  mbt_set_warnings(mbt_fuzz_targets)
  target_include_directories(mbt_fuzz_targets PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(mbt_fuzz_targets PRIVATE mbt_core)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/src/core/*.cpp ${PROJECT_SOURCE_DIR}/src/io/*.cpp)
add_library(mbt_readers STATIC ${sources}
  ${PROJECT_SOURCE_DIR}/verify/results.cpp
  ${PROJECT_SOURCE_DIR}/verify/runner/sweep/counterexample_file.cpp
  ${PROJECT_SOURCE_DIR}/verify/certificates/checker/check.cpp)
mbt_set_warnings(mbt_readers)
target_include_directories(mbt_readers PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/include)
target_link_libraries(mbt_readers
  PUBLIC PkgConfig::MBT_GMP
  PRIVATE PkgConfig::MBT_TEXT Iconv::Iconv fmt::fmt Threads::Threads Boost::headers
    nlohmann_json::nlohmann_json)
set(instrument -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(mbt_readers PUBLIC -O1 -gline-tables-only ${instrument})
target_link_options(mbt_readers PUBLIC ${instrument})

foreach(reader IN LISTS readers)
  add_executable(fuzz-${reader} ${reader}.cpp)
  target_link_libraries(fuzz-${reader} PRIVATE mbt_readers)
endforeach()
