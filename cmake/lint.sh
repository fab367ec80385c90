#!/usr/bin/env bash
# Checks the format, the layering and clang-tidy's rules on the given files, or on all of them.
# clang-tidy is slow, so a unit that passed is remembered by a hash of it and its headers.
set -euo pipefail
cd "$(dirname "$0")/.."
export MBT_LINT_CACHE=${MBT_LINT_CACHE:-build/lint-passed}

tidy() {
  local inputs key
  inputs=$(c++ -std=c++20 -MM -MG -Iinclude -I. "$1" | tr -d '\134' | cut -d: -f2-)
  # shellcheck disable=SC2086 # A list of paths without spaces.
  key=$(cat .clang-tidy $inputs 2>/dev/null | sha256sum | cut -d' ' -f1)
  [[ -e $MBT_LINT_CACHE/$key ]] && return
  # g++ reports deprecations in our code; clang would report one inside libstdc++ 12's stable_sort.
  "${MBT_CLANG_TIDY:-clang-tidy-22}" -p build/lint --quiet --extra-arg=-Wno-unknown-warning-option \
    --extra-arg=-Wno-deprecated-declarations --extra-arg=-Qunused-arguments \
    --extra-arg=-fno-caret-diagnostics "$1" && touch "$MBT_LINT_CACHE/$key"
}
export -f tidy

# What the compiler is given for these sources. Many files as one unit take a fraction of the time.
units_of() {
  local file
  for file in "$@"; do
    [[ $file == *.cpp ]] || continue
    grep -rlF --include='unity_*.cxx' "\"$PWD/$file\"" build/lint || echo "$file"
  done | sort -u
}

# Each argument is a pattern of paths. A file may include only what matches its own or an earlier one.
check_order() {
  local layer later
  while (($# > 1)); do
    layer=$1
    shift
    later=$(IFS='|' && echo "$*")
    if grep -rnE "#include \"($later)" "${layer%%/*}" | grep -E "^$layer"; then
      echo "lint: $layer includes a layer that is built on it" >&2
      return 1
    fi
  done
}

check_layers() {
  check_order src/ enumerators/ verify/ workbench/ reports/ cli/ python/
  check_order enumerators/{common/,reference/,partition/,matroid/,orders/,export/,'[a-z_]+\.[ch]pp'}
  check_order enumerators/partition/{search/,classical/,bounds/,'[a-z_]+\.[ch]pp'}
  check_order verify/{'[a-z_]+\.[ch]pp',generate/,coq_driver/,certificates/,claims/,runner/}
  check_order verify/runner/{sweep/,hunt/,audit/}
  # The workbench answers questions about one instance, and needs nothing that verifies claims.
  check_order workbench/ verify/
}

if (($#)); then
  files=("$@")
else
  mapfile -t files < <(find include src enumerators verify workbench reports cli python tests examples \
    -name '*.[ch]pp' -not -path '*/build/*' | sort)
  find run .ci/run cmake reports tests examples -type f \( -name run -o -name '*.sh' \) \
    -not -path '*/build/*' -exec shellcheck {} +
fi
mkdir -p "$MBT_LINT_CACHE"
"${MBT_CLANG_FORMAT:-clang-format-16}" --dry-run --Werror "${files[@]}"
check_layers
# shellcheck disable=SC2016 # The inner shell expands it.
units_of "${files[@]}" |
  xargs -r -P "${MBT_JOBS:-$(nproc)}" -n 1 bash -c 'tidy "$0"'
echo "lint: ${#files[@]} files are clean"
