// An answer for every instance: the optimal cost where it is within reach, and otherwise proved
// bounds on it, with a strategy that keeps to the upper one.
#pragma once

#include <cstdint>
#include <functional>
#include <mbt/strategy.hpp>
#include <optional>
#include <string>

namespace mbt {

/// A deterministic strategy whose graph may be too large to build. It names the next test, or none
/// once f is decided. `known` must hold the outcomes of the policy's own tests so far. A policy is
/// thread-safe, and stays valid when the instance that it was made for is gone.
using Policy = std::function<std::optional<int>(const Assignment& known)>;

/// A sample mean, and half the width of its 95% confidence interval. It proves nothing.
struct SampleMean {
  double mean;
  double margin;
};

/// From simulated runs, for a general matroid whose proved bounds are far apart.
struct CostEstimates {
  std::uint64_t runs;
  /// The mean of a quantity whose expectation is at most the optimal cost.
  SampleMean lower;
  /// The mean cost of the policy.
  SampleMean policy_cost;
};

/// An interval around the optimal cost, from simulated runs. It is not proved: over the draws of
/// those runs, it misses the optimum with probability at most `failure_probability`.
struct ConfidentBounds {
  Rational lower;
  Rational upper;
  double failure_probability;
  std::uint64_t runs;
  std::uint64_t seed;

  bool operator==(const ConfidentBounds&) const = default;
};

/// lower <= optimal cost <= expected cost of `policy` <= upper. All three are proved.
struct CostBounds {
  Rational lower;
  Rational upper;
  Policy policy;
  std::optional<CostEstimates> estimates{};
  /// Why the bounds are no closer, if a limit or an interruption ended the work.
  std::optional<std::string> limit{};
  /// Set unless the answer is exact. These bounds lie within the proved ones, and equal them if no
  /// runs were simulated, as on a partition matroid.
  std::optional<ConfidentBounds> confident{};

  bool is_exact() const { return lower == upper; }
  /// Whether upper <= (1 + gap) lower.
  bool is_within(const Rational& gap) const { return upper <= (1 + gap) * lower; }
};

/// How long to look for the optimum itself. It is measured in work, never by the clock.
enum class Search : std::uint8_t { Usual, Brief, None };

struct BoundsSettings {
  /// Go on until is_within(gap), and no longer. With 0, nothing but a limit ends the search.
  std::optional<Rational> gap{};
  /// Go on until the optimum is found or a limit is reached, or nothing more can be gained.
  bool until_limit = false;
  Search search = Search::Usual;
  /// Whether to simulate runs, for `estimates` and `confident`.
  bool with_estimates = true;
  /// Fixes the draws of those runs.
  std::uint64_t seed = 1;
};

/// Works on any instance. At a limit it returns the best bounds so far; otherwise the result
/// depends on the arguments alone. Throws InputError for a negative gap.
CostBounds bound_optimal_cost(const Instance& instance, const BoundsSettings& settings = {});

/// Follows the policy once, and returns what it has seen.
Assignment run(const Instance& instance, const Policy& policy, const OutcomeSource& outcomes);

/// The policy as a graph, by following it on all outcomes. Throws LimitError if they are too many.
Strategy graph_of_policy(const Instance& instance, const Policy& policy);

}  // namespace mbt
