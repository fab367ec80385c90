# The language level and warnings of everything that the project compiles.
function(mbt_set_warnings target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow
    $<$<BOOL:${MBT_WARNINGS_AS_ERRORS}>:-Werror>
    # g++ 12 reports an overlap inside std::string's operator+ that cannot happen (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # From g++ 13 on, it takes any reference from a call with a temporary argument for dangling.
    $<$<AND:$<CXX_COMPILER_ID:GNU>,$<VERSION_GREATER_EQUAL:$<CXX_COMPILER_VERSION>,13>>:-Wno-dangling-reference>
    # In a unity build it takes every source for a header, and objects to their local types.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>
    -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=)
endfunction()

# Parsing these takes longer than most of our files do, so it is done once.
set(MBT_COMMON_HEADERS <algorithm> <array> <chrono> <filesystem> <functional> <map> <memory>
  <numeric> <optional> <ranges> <set> <span> <string> <unordered_map> <variant> <vector>
  <fmt/format.h> <gmpxx.h>)

# A target that only precompiles the common headers and any further ones given.
function(mbt_precompile target)
  file(CONFIGURE OUTPUT ${target}.cpp CONTENT "")
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  mbt_set_warnings(${target})
  target_link_libraries(${target} PRIVATE fmt::fmt PkgConfig::MBT_GMP)
  target_precompile_headers(${target} PRIVATE ${MBT_COMMON_HEADERS} ${ARGN})
endfunction()

# The same objects serve the programs and the Python module.
function(mbt_allow_in_shared_library target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endfunction()

# For code whose time goes to GMP and the solvers. It compiles in three quarters of the time.
function(mbt_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

mbt_precompile(mbt_headers)
mbt_allow_in_shared_library(mbt_headers)
# g++ can take the level of optimisation from a precompiled header, so each level has its own.
mbt_precompile(mbt_light_headers)
mbt_allow_in_shared_library(mbt_light_headers)
mbt_optimise_lightly(mbt_light_headers)

# A layer is a static library of every source in the current folder, but for those that match EXCEPT.
# Each unit of compilation pays for its own copies of the standard templates, so there are few: one
# for each pattern of UNITS, of which the last that matches counts, and one for the other sources.
function(mbt_add_layer target)
  cmake_parse_arguments(PARSE_ARGV 1 arg LIGHTLY_OPTIMISED EXCEPT UNITS)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
  if(arg_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${arg_EXCEPT})
  endif()
  add_library(${target} STATIC ${sources})
  mbt_set_warnings(${target})
  mbt_allow_in_shared_library(${target})
  if(arg_LIGHTLY_OPTIMISED)
    mbt_optimise_lightly(${target})
    target_precompile_headers(${target} REUSE_FROM mbt_light_headers)
  else()
    target_precompile_headers(${target} REUSE_FROM mbt_headers)
  endif()
  # Collecting its garbage takes g++ a tenth of its time, and saves little memory.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=1000000>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${MBT_UNITY_BUILD} UNITY_BUILD_MODE GROUP)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${target})
  foreach(pattern IN LISTS arg_UNITS)
    set(members ${sources})
    list(FILTER members INCLUDE REGEX "^(${pattern})")
    string(MAKE_C_IDENTIFIER ${pattern} unit)
    set_source_files_properties(${members} PROPERTIES UNITY_GROUP ${unit})
  endforeach()
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${PROJECT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE fmt::fmt)
endfunction()
