#!/usr/bin/env bash
# usage: check-package.sh install|fetch-content|deb BUILD_FOLDER
# Takes one of the ways in which a user gets mbt, in a scratch folder.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
build=$(cd "$2" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

expect_exit() {
  local code=0
  "${@:2}" || code=$?
  ((code == $1)) || { echo "expected exit code $1, not $code, from: ${*:2}" && exit 1; }
}

use_programs() {
  "$1/bin/mbt" solve "$1/share/doc/mbt/examples/and-or.json" --certificate proof.json | grep 51/25
  "$1/bin/mbt-certcheck" proof.json
}

check_install() {
  cmake --install "$build" --prefix first-place >/dev/null
  mv first-place prefix
  expect_exit 1 grep -rF "$root" --include='*.cmake' prefix
  use_programs prefix
  grep -F 'strategy\-out' prefix/share/man/man1/mbt-solve.1
  grep -Fx '.SH SYNOPSIS' prefix/share/man/man1/mbt-certcheck.1
  prefix/bin/mbt audit --effort quick
  test -s audit-report/index.html

  cmake -S prefix/share/doc/mbt/examples/custom-claim -B custom -G Ninja \
    -DCMAKE_PREFIX_PATH="$scratch/prefix"
  cmake --build custom
  expect_exit 1 custom/custom-claim fuzz costed-inside-out --out found
  expect_exit 1 custom/custom-claim replay "$(find found -name '*.json')"
}

# Building all of mbt again would take minutes, so this stops after the user's own source.
check_fetch_content() {
  cp -r "$root/examples/custom-claim" user
  local fetch="include(FetchContent)\nFetchContent_Declare(mbt SOURCE_DIR \"$root\")"
  sed -i "s|^find_package(mbt.*|$fetch\nFetchContent_MakeAvailable(mbt)|" user/CMakeLists.txt
  cmake -S user -B user/build -G Ninja
  ninja -C user/build CMakeFiles/custom-claim.dir/main.cpp.o
}

check_deb() {
  command -v dpkg-shlibdeps >/dev/null || exit 77
  # A package can only depend on the system's libraries.
  ldd "$build/bin/mbt" >libraries
  if grep -P '=> (?!(/usr)?/lib)' libraries; then exit 77; fi
  cpack --config "$build/CPackConfig.cmake" -B .
  local depends library
  depends=$(dpkg-deb --field mbt_*.deb Depends)
  for library in libgmp10 libgmp-dev libtbb12 libtbb-dev libfmt-dev libz3-dev libexpat1-dev \
    libutf8proc-dev libzip-dev; do
    grep -qw "$library" <<<"$depends" || { echo "$library is not in: $depends" && exit 1; }
  done
  dpkg-deb --field mbt_*.deb Maintainer | grep -Ex '[^<>]+ <[^<> ]+@[^<> ]+>'
  dpkg-deb --info mbt_*.deb control >fields
  expect_exit 1 grep -Ev '^([A-Z][A-Za-z-]*: | )[^ ]|^$' fields
  dpkg-deb --extract mbt_*.deb unpacked
  use_programs unpacked/usr
  test -s unpacked/usr/share/man/man1/mbt.1.gz
  test -s unpacked/usr/include/mbt/claim.hpp
}

"check_${1//-/_}"
