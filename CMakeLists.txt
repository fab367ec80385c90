cmake_minimum_required(VERSION 3.25)
project(mbt VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Exact verification and proof checking of matroid basis testing")

option(MBT_BUILD_TESTS "Build the tests and benchmarks" OFF)
option(MBT_BUILD_PYTHON "Build the Python package" OFF)
option(MBT_UNITY_BUILD "Compile many files at a time: a much faster first build" ON)
option(MBT_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG" CACHE STRING "Flags of a release build" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
# The installed programs must find a library that is not in the system's folders, too.
if(NOT DEFINED CMAKE_INSTALL_RPATH_USE_LINK_PATH)
  set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
include(cmake/targets.cmake)

# The layers. Each may include only the ones before it.
add_subdirectory(src)
add_subdirectory(enumerators)
add_subdirectory(verify)
add_subdirectory(workbench)
add_subdirectory(reports)
add_subdirectory(cli)

if(MBT_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(MBT_BUILD_PYTHON)
  add_subdirectory(python)
endif()
include(cmake/package.cmake)
