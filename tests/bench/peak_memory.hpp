// The most memory that the benchmark program has held, as Linux reports it.
#pragma once

#include <fstream>
#include <string>

#include "src/core/memory.hpp"

namespace mbt::bench {

inline void forget_peak_memory() {
  release_freed_memory();
  std::ofstream("/proc/self/clear_refs") << "5";
}

/// Of this process, without its children. 0 where the system does not say.
inline double peak_mebibytes() {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == "VmHWM:") status >> kibibytes;
  }
  return kibibytes / 1024;
}

}  // namespace mbt::bench
