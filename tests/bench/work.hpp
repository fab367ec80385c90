// The pieces of work that are timed, and the targets that they are held to.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace mbt::bench {

/// Throws if it does not give the right result.
using Job = std::function<void()>;

struct Work {
  /// One that starts with "long/" is left out unless a filter asks for it.
  std::string name;
  /// Is not timed, and runs only if the work is selected.
  std::function<Job()> prepare;
};

std::vector<Work> all_work();

struct Target {
  std::string work;
  /// In seconds, or as a multiple of the time of the baseline if there is one.
  double most_time;
  std::string baseline{};
  /// 0 for no target.
  double most_mebibytes = 0;
};

std::vector<Target> all_targets();

}  // namespace mbt::bench
