#!/usr/bin/env bash
# usage: sanitize.sh [address|thread|search] [CTEST FLAG...]
# Runs the tests under the address and undefined-behaviour sanitizers, under the thread sanitizer,
# or by default under both, each in a build folder of its own. `sanitize.sh search` builds and runs
# only the stress test of the lock-free search, under the thread sanitizer.
set -euo pipefail
cd "$(dirname "$0")/.."
jobs=${MBT_JOBS:-$(nproc)}

# Fills a folder with headers that have TBB's names; plain_threads.hpp says why.
replace_tbb() {
  local header
  for header in $(grep -rhoE '<(oneapi/)?tbb/\w+\.h>' src enumerators verify workbench reports cli tests |
    tr -d '<>' | sort -u); do
    mkdir -p "$1/$(dirname "$header")"
    ln -sf "$PWD/tests/support/plain_threads.hpp" "$1/$header"
  done
}

sanitize() {
  local build=build-$1 flags target=all tests=.
  if [[ $1 == search ]]; then
    build=build-thread target=test_enumerators_matroid_threads tests=^enumerators/matroid/threads$
  fi
  case $1 in
    address) flags='-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS' ;;
    thread | search)
      replace_tbb "$build/plain-threads"
      flags="-fsanitize=thread -I\"$PWD/$build/plain-threads\""
      ;;
    *) echo "usage: ./run sanitize [address|thread|search] [CTEST FLAG...]" >&2 && exit 2 ;;
  esac
  cmake -B "$build" -G Ninja -DMBT_BUILD_TESTS=ON -DCMAKE_BUILD_TYPE=Sanitize \
    -DCMAKE_CXX_FLAGS_SANITIZE="-O1 -g1 -fno-omit-frame-pointer $flags" >/dev/null
  cmake --build "$build" -j "$jobs" --target "$target"
  # A report must not pass for exit code 1, "refuted". A sanitizer cannot start under a cap on
  # memory, and a user's project cannot link instrumented libraries.
  ASAN_OPTIONS=exitcode=66:allocator_may_return_null=1 \
    UBSAN_OPTIONS=exitcode=66:print_stacktrace=1 TSAN_OPTIONS=exitcode=66:halt_on_error=1 \
    GTEST_FILTER=${GTEST_FILTER:--*UnderAMemoryCap*} \
    ctest --test-dir "$build" -j "$jobs" --output-on-failure --no-tests=error \
    --tests-regex "$tests" --exclude-regex '^package/' "${@:2}"
}

if (($#)); then
  sanitize "$@"
else
  sanitize address
  sanitize thread
fi
