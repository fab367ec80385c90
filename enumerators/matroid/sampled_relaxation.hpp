// A charge for each input, whose expectation is at most the optimal cost.
//
// Whether a strategy tests e does not depend on x_e. So for any values of the other elements, the
// cost of e may be charged unevenly to its two outcomes, and no strategy's expected cost changes.
// Where f is 0 whatever x_e is, we charge c/q if e is inactive and nothing otherwise. On an input
// with f = 0 every strategy tests all of some failed cut, and so pays at least for the lightest.
// If only one cut has failed, f depends on each of its elements, which are then charged c. On the
// inputs with f = 1, no strategy is cheaper than the greedy one (see docs/networks.md). On a
// network, parallel_failures.hpp raises the weights of the cuts.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "enumerators/matroid/parallel_failures.hpp"
#include "enumerators/matroid/system.hpp"
#include "src/core/random.hpp"

namespace mbt::general {

/// Each probability is met to within kErrorOfDraw.
Value draw_outcome(const Element& element, Random& random);
inline constexpr double kErrorOfDraw = 0x1p-51;

class Relaxation {
 public:
  explicit Relaxation(const System& system);
  Relaxation(const Relaxation&) = delete;
  Relaxation& operator=(const Relaxation&) = delete;

  /// The charge, in units of the largest cost. It reads only the core of `input` and averages over
  /// the outcomes of the bridges, which removes most of the variance on a sparse network.
  double charge(const Assignment& input);

  /// The work done so far, in the unit of System::greedy_basis_work().
  double work() const { return work_; }

 private:
  struct GreedyRun {
    double cost = 0;
    /// How many more active elements a basis of the core would need.
    int missing_rank = 0;
  };

  /// Runs the greedy strategy on the core, and fills `crossing_`.
  GreedyRun run_greedy(const Assignment& input);
  void weigh_crossing(const Assignment& input);
  double lightest_failed_cut();

  const System& system_;
  /// For each element, c/q.
  std::vector<double> weights_;
  /// For the bridges by increasing c/q: that weight, and the chance of being the first to fail.
  std::vector<std::pair<double, double>> first_failures_;
  double all_bridges_active_ = 1;
  /// The expected cost of testing the bridges in that order until one fails.
  double cost_of_bridges_ = 0;
  std::optional<ParallelFailures> parallel_failures_;
  double work_ = 0;

  // Of the last input: the vertices that active edges join, and the elements that are not spanned.
  DisjointSets joined_{0};
  ElementSet crossing_;
  /// The weight of each of `crossing_`, with its surcharges.
  std::vector<double> crossing_weights_;
};

}  // namespace mbt::general
