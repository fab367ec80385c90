#include "src/core/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <optional>
#include <string>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mbt {
namespace {

std::size_t page_bytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }

/// The number after the word `key`, or with no key the first word, if it is a number.
std::optional<std::size_t> number_in(const std::string& path, const std::string& key = "") {
  std::ifstream file(path);
  std::string word;
  while (word != key && file >> word) {
  }
  std::size_t number = 0;
  if (file >> number) return number;
  return std::nullopt;
}

std::size_t left_of(std::size_t limit, std::size_t used) { return limit - std::min(limit, used); }

struct ControlGroupFiles {
  const char* marker;
  const char* mount;
  const char* limit;
  const char* anonymous_key;
};

/// A scheduler may put its limit on any ancestor of the process's group.
std::size_t left_in_control_groups(std::size_t least) {
  constexpr ControlGroupFiles kVersions[] = {
      {"::", "/sys/fs/cgroup", "/memory.max", "anon"},
      {":memory:", "/sys/fs/cgroup/memory", "/memory.limit_in_bytes", "total_rss"}};
  std::ifstream groups("/proc/self/cgroup");
  for (std::string line; std::getline(groups, line);) {
    for (const ControlGroupFiles& files : kVersions) {
      if (line.find(files.marker) == std::string::npos) continue;
      std::string group = line.substr(line.rfind(':') + 1) + "/";
      for (auto slash = group.rfind('/'); slash != std::string::npos; slash = group.rfind('/')) {
        group.erase(slash);
        const std::string folder = files.mount + group;
        if (const auto limit = number_in(folder + files.limit)) {
          const auto used = number_in(folder + "/memory.stat", files.anonymous_key);
          least = std::min(least, left_of(*limit, used.value_or(0)));
        }
      }
    }
  }
  return least;
}

}  // namespace

std::size_t resident_bytes() {
  std::ifstream file("/proc/self/statm");
  std::size_t mapped = 0;
  std::size_t resident = 0;
  file >> mapped >> resident;
  return resident * page_bytes();
}

std::size_t free_bytes() {
  std::size_t least = static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * page_bytes();
  if (const auto kibibytes = number_in("/proc/meminfo", "MemAvailable:")) least = *kibibytes * 1024;
  rlimit address_space{};
  if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY) {
    const std::size_t mapped = number_in("/proc/self/statm").value_or(0) * page_bytes();
    least = std::min(least, left_of(address_space.rlim_cur, mapped));
  }
  return left_in_control_groups(least);
}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace mbt
