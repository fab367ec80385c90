#include "src/core/memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <limits>

#include "src/core/control_groups.hpp"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace mbt {
namespace {

std::size_t page_bytes() { return static_cast<std::size_t>(sysconf(_SC_PAGESIZE)); }

}  // namespace

std::size_t resident_bytes() {
  std::ifstream file("/proc/self/statm");
  std::size_t mapped = 0;
  std::size_t resident = 0;
  file >> mapped >> resident;
  return resident * page_bytes();
}

std::size_t free_bytes() {
  std::uint64_t least = static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * page_bytes();
  if (const auto kibibytes = number_in("/proc/meminfo", "MemAvailable:")) least = *kibibytes * 1024;
  rlimit address_space{};
  if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY) {
    const std::uint64_t limit = address_space.rlim_cur;
    const std::uint64_t mapped = number_in("/proc/self/statm").value_or(0) * page_bytes();
    least = std::min(least, limit - std::min(limit, mapped));
  }
  least = std::min(least, memory_left_in_groups().value_or(least));
  // A 32-bit process cannot reach all that the machine has.
  return std::min<std::uint64_t>(least, std::numeric_limits<std::ptrdiff_t>::max());
}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace mbt
