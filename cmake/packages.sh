# shellcheck shell=bash
# How `./run` gets its tools. It only ever adds packages, and only on a system that has apt.

has() { command -v "$1" >/dev/null; }

has_apt() { has dpkg-query && has apt-get; }

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi >&2 </dev/null
}

# Prints those of the packages that are not installed, one a line.
not_installed() {
  local installed package
  installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
  for package in "$@"; do
    grep -qxF "installed $package" <<<"$installed" || echo "$package"
  done
}

update_lists() {
  [[ ${lists_updated:-} ]] && return
  lists_updated=1
  as_root apt-get update -qq || echo "run: going on with the package lists as they are" >&2
}

# The version that apt would install, without its epoch; nothing if it has no such package.
candidate_of() {
  LC_ALL=C apt-cache policy "$1" | sed -nE 's/^ *Candidate: ([0-9]+:)?([0-9].*)/\2/p' | head -n 1
}

# dpkg prints hundreds of lines, which matter only if it fails.
add_packages() {
  local log
  echo "run: installing $*" >&2
  log=$(as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends --no-remove "$@" 2>&1) && return
  echo "$log" >&2
  return 1
}

# Packages without which there is no going on.
install() {
  if ! has_apt; then
    echo "run: this needs your system's versions of the Debian packages $*" >&2
    return
  fi
  local missing
  mapfile -t missing < <(not_installed "$@")
  ((${#missing[@]})) || return 0
  update_lists
  add_packages "${missing[@]}"
}

# Outside programs, each given as PACKAGE or PACKAGE:PROGRAM. What cannot be had is done without.
install_if_possible() {
  local entry wanted=() missing=() offered=()
  for entry in "$@"; do has "${entry#*:}" || wanted+=("${entry%:*}"); done
  ((${#wanted[@]})) && has_apt || return 0
  mapfile -t missing < <(not_installed "${wanted[@]}")
  ((${#missing[@]})) || return 0
  update_lists
  for entry in "${missing[@]}"; do
    if [[ $(candidate_of "$entry") ]]; then
      offered+=("$entry")
    else
      echo "run: this system has no package $entry; going on without it" >&2
    fi
  done
  ((${#offered[@]})) || return 0
  add_packages "${offered[@]}" && return
  # One package that conflicts must not keep the others out.
  for entry in "${offered[@]}"; do
    add_packages "$entry" || echo "run: going on without $entry" >&2
  done
}

# The same for one program, in the background until `wait`: dpkg leaves all cores but one idle.
start_installing() {
  ! has "${1#*:}" && has_apt || return 0
  # In the foreground, since sudo may ask for a password.
  update_lists
  install_if_possible "$1" &
}

# usage: versioned_tool VARIABLE NAME VERSION
# Exports VARIABLE as NAME-VERSION if that can be had, and otherwise as whichever NAME there is.
versioned_tool() {
  local tool=${!1:-$2-$3}
  [[ ${!1:-} ]] || install_if_possible "$tool"
  if [[ ! ${!1:-} ]] && ! has "$tool"; then
    tool=$(compgen -c "$2-" | grep -xE "$2-[0-9]+" | sort -V | tail -n 1) || tool=$2
    has "$tool" || install "$2"
    echo "run: using $tool in place of $2-$3; its findings may differ" >&2
  fi
  export "$1=$tool"
}

# usage: require_version WHAT FOUND LEAST
require_version() {
  [[ $2 && $(printf '%s\n' "$2" "$3" | sort -V | head -n 1) == "$3" ]] && return
  echo "run: mbt needs $1 $3 or later, and this system has ${2:-none}; nothing was installed" >&2
  return 1
}

# The version of a program that is not there yet.
version_on_offer() {
  has_apt || return 0
  candidate_of "$1"
}

# Fails, before anything is installed, unless the compiler and CMake are or would be new enough.
check_toolchain() {
  local compiler=${CXX:-c++} clang gnu
  if has_apt && ! { has "${compiler%% *}" && has cmake; }; then update_lists; fi
  if has "${compiler%% *}"; then
    read -r clang gnu < <($compiler -E -P -x c++ - <<<'__clang_major__ __GNUC__' | grep .)
    if [[ $clang == [0-9]* ]]; then
      require_version Clang "$clang" 16
    else
      require_version g++ "$gnu" 12
    fi
  elif [[ ${CXX:-} ]]; then
    echo "run: CXX is $CXX, and there is no such program" >&2
    return 1
  else
    require_version g++ "$(version_on_offer g++)" 12
  fi
  if has cmake; then
    require_version CMake "$(cmake --version | sed -n 's/^cmake version //p')" 3.25
  else
    require_version CMake "$(version_on_offer cmake)" 3.25
  fi
}
