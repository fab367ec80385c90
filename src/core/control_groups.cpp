#include "src/core/control_groups.hpp"

#include <algorithm>
#include <fstream>
#include <vector>

namespace mbt {
namespace {

/// The folders of the process's groups and of their ancestors, since a limit may be on any. In a
/// container the deeper ones may not exist, and the mount's own folder is the container's group.
std::vector<std::string> group_folders(const std::string& root, const std::string& controller) {
  std::vector<std::string> folders;
  std::ifstream groups(root + "/proc/self/cgroup");
  // A line is "id:controllers:path". Version 2 names no controllers, and a path may have colons.
  for (std::string line; std::getline(groups, line);) {
    const std::size_t first = line.find(':');
    const std::size_t second = line.find(':', first + 1);
    if (second == std::string::npos) continue;
    const std::string list = line.substr(first + 1, second - first - 1);
    if (!list.empty() && ("," + list + ",").find("," + controller + ",") == std::string::npos)
      continue;
    const std::string mount = root + "/sys/fs/cgroup" + (list.empty() ? "" : "/" + list);
    std::string group = line.substr(second + 1) + "/";
    for (auto slash = group.rfind('/'); slash != std::string::npos; slash = group.rfind('/')) {
      group.erase(slash);
      folders.push_back(mount + group);
    }
  }
  return folders;
}

void keep_least(std::optional<std::uint64_t>& least, std::uint64_t value) {
  least = std::min(least.value_or(value), value);
}

}  // namespace

std::optional<std::uint64_t> memory_left_in_groups(const std::string& root) {
  struct MemoryLimit {
    const char* file;
    /// The key in memory.stat for the memory that cannot be reclaimed. The rest of what a group
    /// uses is cache, which the kernel frees when needed.
    const char* anonymous_key;
  };
  constexpr MemoryLimit kLimits[] = {
      {"/memory.max", "anon"}, {"/memory.high", "anon"}, {"/memory.limit_in_bytes", "total_rss"}};
  std::optional<std::uint64_t> least;
  for (const std::string& folder : group_folders(root, "memory")) {
    for (const auto& [file, anonymous_key] : kLimits) {
      const std::optional<std::uint64_t> limit = number_in(folder + file);
      if (!limit) continue;
      const std::uint64_t used = number_in(folder + "/memory.stat", anonymous_key).value_or(0);
      keep_least(least, *limit - std::min(*limit, used));
    }
  }
  return least;
}

std::optional<std::uint64_t> cores_in_cpu_quota(const std::string& root) {
  std::optional<std::uint64_t> least;
  for (const std::string& folder : group_folders(root, "cpu")) {
    std::uint64_t quota = number_in(folder + "/cpu.cfs_quota_us").value_or(0);
    std::uint64_t period = number_in(folder + "/cpu.cfs_period_us").value_or(0);
    if (quota == 0) std::ifstream(folder + "/cpu.max") >> quota >> period;
    if (quota > 0 && period > 0) keep_least(least, (quota + period - 1) / period);
  }
  return least;
}

std::optional<std::uint64_t> number_in(const std::string& path, const std::string& key) {
  std::ifstream file(path);
  std::string word;
  while (word != key && file >> word) {
  }
  std::int64_t number = 0;
  if (file >> number && number >= 0) return number;
  return std::nullopt;
}

}  // namespace mbt
