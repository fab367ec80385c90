# One program per folder of tests: tests/verify/claims/*_test.cpp becomes test_verify_claims. A
# folder that needs more than that has its own CMakeLists.txt, which can extend the target.
find_package(GTest REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(mbt_test_support STATIC ${support_sources})
mbt_set_warnings(mbt_test_support)
target_include_directories(mbt_test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(mbt_test_support
  PUBLIC mbt_core fmt::fmt rapidcheck GTest::gmock GTest::gtest_main)

# Test bodies are not the hot code, and compile in half the time unoptimised.
mbt_precompile(mbt_test_headers <gmock/gmock.h> <rapidcheck.h>)
target_compile_options(mbt_test_headers PRIVATE -O0)
target_link_libraries(mbt_test_headers PRIVATE rapidcheck GTest::gmock)

set(layer_of_src mbt_core)
set(layer_of_enumerators mbt_enumerators)
set(layer_of_verify mbt_verify)
set(layer_of_workbench mbt_workbench)
set(layer_of_reports mbt_reports)
set(layer_of_cli mbt_cli)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *_test.cpp)
foreach(source IN LISTS test_sources)
  cmake_path(GET source PARENT_PATH folder)
  string(MAKE_C_IDENTIFIER test_${folder} target)
  if(NOT TARGET ${target})
    string(REGEX MATCH "^[a-z]+" layer ${folder})
    add_executable(${target})
    mbt_set_warnings(${target})
    target_compile_options(${target} PRIVATE -O0)
    target_precompile_headers(${target} REUSE_FROM mbt_test_headers)
    target_link_libraries(${target} PRIVATE ${layer_of_${layer}} mbt_test_support)
    # Tests find their data, and the programs, by paths from the root of the checkout.
    add_test(NAME ${folder} COMMAND ${target} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_property(TEST ${folder} PROPERTY ENVIRONMENT
      "RC_PARAMS=seed=1" "MBT_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
  endif()
  target_sources(${target} PRIVATE ${source})
endforeach()

file(GLOB_RECURSE own_lists CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CMakeLists.txt)
list(REMOVE_ITEM own_lists CMakeLists.txt)
foreach(own_list IN LISTS own_lists)
  cmake_path(GET own_list PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
