# The package is put together in python/mbt of the build folder, where it can be imported as it is.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind 3 CONFIG REQUIRED)
set(package ${CMAKE_CURRENT_BINARY_DIR}/mbt)

file(GLOB sources CONFIGURE_DEPENDS native/*.cpp)
nanobind_add_module(mbt_python_core NB_SUPPRESS_WARNINGS ${sources})
mbt_set_warnings(mbt_python_core)
set_target_properties(mbt_python_core PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
target_include_directories(mbt_python_core PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(mbt_python_core PRIVATE mbt_cli fmt::fmt TBB::tbb)
if(LINUX)
  # Debian's rapidcheck is not position independent, and links only while its symbols are local.
  target_link_options(mbt_python_core PRIVATE LINKER:--exclude-libs,ALL)
endif()
target_precompile_headers(mbt_python_core PRIVATE ${MBT_COMMON_HEADERS} <nanobind/nanobind.h>)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/mbt mbt/*.py mbt/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/mbt/${file} ${package}/${file} SYMBOLIC)
endforeach()

# pytest finds a plugin through a package's metadata. An installed package has that from pip; this
# copy lets pytest find the plugin when the build folder is on PYTHONPATH.
set(metadata ${CMAKE_CURRENT_BINARY_DIR}/mbt-${PROJECT_VERSION}.dist-info)
file(CONFIGURE OUTPUT ${metadata}/METADATA
  CONTENT "Metadata-Version: 2.1\nName: mbt\nVersion: ${PROJECT_VERSION}\n")
file(CONFIGURE OUTPUT ${metadata}/entry_points.txt
  CONTENT "[pytest11]\nmbt.pytest_plugin = mbt.pytest_plugin\n")

nanobind_add_stub(mbt_python MODULE mbt._core OUTPUT ${package}/_core.pyi INCLUDE_PRIVATE
  PATTERN_FILE ${CMAKE_CURRENT_SOURCE_DIR}/native/stub-patterns.txt
  PYTHON_PATH ${CMAKE_CURRENT_BINARY_DIR} DEPENDS mbt_python_core native/stub-patterns.txt)

if(SKBUILD)
  install(TARGETS mbt_python_core LIBRARY DESTINATION mbt COMPONENT python)
  install(FILES ${package}/_core.pyi DESTINATION mbt COMPONENT python)
  install(TARGETS mbt-certcheck RUNTIME DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT python)
elseif(MBT_BUILD_TESTS)
  add_test(NAME python WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND ${Python_EXECUTABLE} -m pytest -p mbt.pytest_plugin)
  set_property(TEST python PROPERTY ENVIRONMENT
    PYTHONPATH=${CMAKE_CURRENT_BINARY_DIR} MBT_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endif()

if(MBT_BUILD_TESTS)
  add_executable(mbt-fuzz-rate EXCLUDE_FROM_ALL bench/fuzz_rate.cpp)
  mbt_set_warnings(mbt-fuzz-rate)
  target_link_libraries(mbt-fuzz-rate PRIVATE mbt_cli)
endif()
