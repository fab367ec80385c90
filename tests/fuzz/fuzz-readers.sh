#!/usr/bin/env bash
# usage: fuzz-readers.sh [SECONDS] [READER...]
# Runs libFuzzer on each reader for that long, starting from the tests' own files. The corpus is
# kept in build-fuzz/ for the next run, and so is an input that fails: make it a test.
set -euo pipefail
cd "$(dirname "$0")/../.."
seconds=${1:-120}
if [[ ! $seconds =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: ./run fuzz-readers [SECONDS] [READER...]" >&2
  exit 2
fi
readers=("${@:2}")
((${#readers[@]})) || readers=(instance strategy counterexample certificate)
build='build-fuzz'

seed_corpus() {
  mkdir -p "$2"
  case $1 in
    instance | strategy) cp tests/src/io/{format-1,bad,networks,sheets}/* examples/*.xlsx "$2" ;;
    counterexample) cp tests/cli/claims/counterexample-format-1.json "$2" ;;
    certificate) cp tests/verify/certificates/format-1/* "$2" ;;
  esac
}

compiler=$(sed -E 's/clang(-[0-9]+)?$/clang++\1/' <<<"${MBT_CLANG:-clang-16}")
cmake -B "$build" -G Ninja -DCMAKE_CXX_COMPILER="$compiler" -DCMAKE_BUILD_TYPE=Fuzz \
  -DMBT_BUILD_TESTS=ON -DMBT_FUZZ=ON >/dev/null
cmake --build "$build" -j "${MBT_JOBS:-$(nproc)}" --target "${readers[@]/#/fuzz-}"

for reader in "${readers[@]}"; do
  seed_corpus "$reader" "$build/corpus/$reader"
  log=$build/$reader.log
  "$build/bin/fuzz-$reader" -max_total_time="$seconds" -max_len=4096 -timeout=25 \
    -malloc_limit_mb=1024 -dict=tests/fuzz/dictionary.txt -artifact_prefix="$build/$reader-" \
    "$build/corpus/$reader" 2>"$log" || { tail -n 60 "$log" && exit 1; }
  echo "$reader: $(tail -n 1 "$log")"
done
