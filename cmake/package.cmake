# What users get: the target mbt::mbt, under FetchContent and find_package alike, and a .deb.
add_library(mbt_library INTERFACE)
target_link_libraries(mbt_library INTERFACE mbt_cli)
set_target_properties(mbt_library PROPERTIES EXPORT_NAME mbt)
add_library(mbt::mbt ALIAS mbt_library)

if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mbt)
install(TARGETS mbt mbt-certcheck)
install(TARGETS mbt_library mbt_cli mbt_reports mbt_workbench mbt_verify mbt_enumerators mbt_core
  EXPORT mbt-targets)
install(EXPORT mbt-targets NAMESPACE mbt:: DESTINATION ${config_folder})
install(DIRECTORY include/mbt TYPE INCLUDE)
install(DIRECTORY docs examples TYPE DOC PATTERN build EXCLUDE)
install(DIRECTORY verify/proofs DESTINATION ${CMAKE_INSTALL_DATADIR}/mbt
        FILES_MATCHING PATTERN "*.v" PATTERN _CoqProject)
install(FILES README.md TYPE DOC)

# The pages are made by running the programs, which a cross build cannot do.
if(NOT CMAKE_CROSSCOMPILING)
  install(CODE "execute_process(COMMAND [[${CMAKE_COMMAND}]] [[-DPROGRAMS=$<TARGET_FILE_DIR:mbt>]]
    [[-DPAGES=${PROJECT_BINARY_DIR}/man1]] -DVERSION=${PROJECT_VERSION}
    -P [[${PROJECT_SOURCE_DIR}/cmake/manual-pages.cmake]] COMMAND_ERROR_IS_FATAL ANY)")
  install(DIRECTORY ${PROJECT_BINARY_DIR}/man1 TYPE MAN)
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(mbt-config-version.cmake COMPATIBILITY SameMajorVersion)
configure_file(cmake/mbt-config.cmake.in mbt-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/mbt-config.cmake
  ${PROJECT_BINARY_DIR}/mbt-config-version.cmake DESTINATION ${config_folder})

set(CPACK_GENERATOR DEB)
# The control file needs an address. A name under .invalid says that there is none to write to.
set(CPACK_PACKAGE_CONTACT "The mbt project <nobody@mbt.invalid>" CACHE STRING
  "The Maintainer of the Debian package, as NAME <ADDRESS>")
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/compress-manual-pages.cmake)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "The mbt command line, the independent certificate checker, and a C++ library
for checking claims of one's own.")
# dpkg-shlibdeps adds what the programs need. These are what mbt-config.cmake looks for.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libabsl-dev, libexpat1-dev, libfmt-dev, libgmp-dev, \
librapidcheck-dev, libtbb-dev, libutf8proc-dev, libz3-dev, libzip-dev, pkgconf")
include(CPack)
