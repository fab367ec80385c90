// A strategy as a user names it, and the two things that can be made of it: a graph, for exact
// figures, and a walk, for single runs on instances whose graph would not fit.
#pragma once

#include <functional>
#include <mbt/algorithms.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "enumerators/common/answer.hpp"

namespace mbt::workbench {

enum class Named {
  Optimal,
  Alg,
  AlgEager,
  Opt1,
  SteepestAscent,
  InsideOut,
  Increasing,
  Decreasing,
  KOfN,
  RoundRobin,
  DepthFirst,
  TwoSided,
  NonAdaptive,
  NearOptimal,
  LeastPrice
};

/// In the order of Named.
const std::vector<std::string>& strategy_names();
std::optional<Named> find_named(std::string_view name);

/// Variables to test one after the other.
using Order = std::vector<int>;

struct Choice {
  std::variant<Named, Order, Strategy> source;
  /// For reports.
  std::string label;
  /// The argument of opt1 and steepest-ascent. Any other strategy is pruned to this expected cost,
  /// in the way that keeps the best chance of a 0-certificate.
  std::optional<Rational> budget{};
  /// For near-optimal: the strategy is that of `solve` with this gap.
  std::optional<Rational> gap{};
  /// For least-price: how it finds its attempts.
  std::optional<Attempts> attempts{};

  bool is(Named named) const;
};

Choice choose(Named named);

/// The strategy behind the upper bound of `solve`. Throws LimitError at a limit, so that the clock
/// never decides which strategy that is.
bounds::Answer near_optimal(const Instance& instance, const Choice& choice);

/// Throws InputError for a strategy that has no graph, or is not defined on the instance.
Strategy graph_of(const Instance& instance, const Choice& choice);

/// Performs one run, and returns what it has seen. Thread-safe.
using Walk = std::function<Assignment(const OutcomeSource&, const CoinSource&)>;

/// `instance` must outlive the result.
Walk walk_of(const Instance& instance, const Choice& choice);

}  // namespace mbt::workbench
