# find_package(mbt). The libraries are static, so all that they link has to be found again here.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(fmt)
find_dependency(TBB)
find_dependency(absl)
find_dependency(rapidcheck)
find_dependency(PkgConfig)
pkg_check_modules(MBT_GMP QUIET IMPORTED_TARGET gmpxx)
pkg_check_modules(MBT_Z3 QUIET IMPORTED_TARGET z3)
pkg_check_modules(MBT_TEXT QUIET IMPORTED_TARGET expat libutf8proc)
if(NOT MBT_GMP_FOUND OR NOT MBT_Z3_FOUND OR NOT MBT_TEXT_FOUND)
  set(mbt_FOUND FALSE)
  set(mbt_NOT_FOUND_MESSAGE "mbt needs gmpxx, z3, expat and utf8proc (on Debian: libgmp-dev, \
libz3-dev, libexpat1-dev and libutf8proc-dev)")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/mbt-targets.cmake)
