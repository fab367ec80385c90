// Simulated runs of the rule of rule.hpp, whose mean is the expected cost of that rule.
//
// Two things make them cheap. The rule is asked once for each minor, and its answers are kept as a
// graph that grows as the runs explore it. And the outcome of a bridge is not drawn: a run goes on
// as if the bridge were active, and what it spends from there on is weighted by the chance of that.
// This removes the variance of when a run ends, which is most of the variance of its cost.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "enumerators/matroid/system.hpp"
#include "src/core/random.hpp"

namespace mbt::general {

class RuleRuns {
 public:
  explicit RuleRuns(const System& system) : system_(system) {}

  /// The weighted cost of one run, in units of the largest cost. It is given up, and nothing is
  /// returned, if it has to ask the rule once work() has passed `most_work`. After that, or an
  /// exception, all runs are given up, since leaving out only the long ones would bias the mean.
  std::optional<double> run(Random& random, double most_work);

  /// No run has a higher weighted cost, up to rounding. It may fall as the graph grows.
  double highest_cost() const;

  /// The work done so far, in the unit of System::greedy_basis_work().
  double work() const { return work_; }

 private:
  static constexpr int kDecided = -1;
  static constexpr int kUnexplored = -2;

  struct Node {
    int test;
    bool is_bridge;
    /// The nodes after the outcomes 0 and 1.
    std::array<int, 2> next{kUnexplored, kUnexplored};
  };

  int node_of(Assignment known);

  const System& system_;
  std::vector<Node> nodes_;
  absl::flat_hash_map<std::string, int> node_of_minor_;
  double work_ = 0;
  bool has_unfinished_run_ = false;
  int root_ = kUnexplored;
};

}  // namespace mbt::general
