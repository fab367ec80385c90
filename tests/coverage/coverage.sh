#!/usr/bin/env bash
# usage: coverage.sh [AUDIT FLAG...]
# Runs the audit with src/algorithms/ instrumented, and fails if a line or a branch there never runs.
# Clang compiles that folder, as it counts the branches of the source; gcov would count those of the
# compiler's cleanup code too. All the rest is the ordinary build.
set -euo pipefail
cd "$(dirname "$0")/../.."
clang=${MBT_CLANG:-clang-16}
version=$("$clang" -dumpversion | cut -d. -f1)
out=$PWD/build/coverage
mkdir -p "$out"

printf '#include "%s"\n' src/algorithms/*.cpp >"$out/algorithms.cpp"
"$clang" -std=c++20 -O1 -fPIC -Wno-deprecated-declarations -Iinclude -I. \
  -fprofile-instr-generate -fcoverage-mapping -c "$out/algorithms.cpp" -o "$out/algorithms.o"
runtime=$(find "$("$clang" -print-runtime-dir)" -name "libclang_rt.profile-$(uname -m).a" \
  -o -name libclang_rt.profile.a)
cmake -B build -DMBT_BUILD_TESTS=ON -DMBT_COVERED_OBJECTS="$out/algorithms.o;$runtime" >/dev/null
cmake --build build -j "${MBT_JOBS:-$(nproc)}" --target mbt-covered >&2

(($#)) || set -- --effort quick
# The counters are not atomic, so one thread does it all.
LLVM_PROFILE_FILE=$out/audit.profraw build/bin/mbt-covered audit --threads 1 --out "$out/audit" "$@" \
  >"$out/audit.txt"
"llvm-profdata-$version" merge "$out/audit.profraw" -o "$out/audit.profdata"
"llvm-cov-$version" show build/bin/mbt-covered -instr-profile "$out/audit.profdata" \
  --show-branches=count --show-instantiations=false src/algorithms >"$out/listing.txt"
awk -v root="$PWD/" -f tests/coverage/not_run.awk "$out/listing.txt"
