// The limits that a container or a scheduler puts on this process through Linux's control groups,
// of either version. `root` goes before /proc and /sys, for tests.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace mbt {

/// What may still be allocated before the process is killed or throttled. Empty if unlimited.
std::optional<std::uint64_t> memory_left_in_groups(const std::string& root = "");

/// How many cores the quota of CPU time can keep busy, rounded up. Empty if unlimited.
std::optional<std::uint64_t> cores_in_cpu_quota(const std::string& root = "");

/// In a file of the kernel's: the number after the word `key`, or with no key the first word, if
/// it is a number that is not negative.
std::optional<std::uint64_t> number_in(const std::string& path, const std::string& key = "");

}  // namespace mbt
