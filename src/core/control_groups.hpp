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

/// Reads a non-negative number from a file of the kernel: the one after the word `key`, or the
/// first word if there is no key. Empty if there is no such number.
std::optional<std::uint64_t> number_in(const std::string& path, const std::string& key = "");

}  // namespace mbt
