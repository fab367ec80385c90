// A strategy as a user names it, and the two forms in which it is used. Its graph gives exact
// figures. Its walk is a function that performs a single run, and works also on instances for which
// the graph would not fit in memory.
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

/// The names that --strategy takes, in the order of Named.
const std::vector<std::string>& strategy_names();
std::optional<Named> find_named(std::string_view name);

/// Variables to test one after the other.
using Order = std::vector<int>;

struct Choice {
  std::variant<Named, Order, Strategy> source;
  /// What reports call the strategy.
  std::string label;
  /// The argument of opt1 and steepest-ascent. Any other strategy is pruned to this expected cost,
  /// in the way that keeps the best chance of a 0-certificate.
  std::optional<Rational> budget{};
  /// For near-optimal: the strategy is that of `solve` with this gap.
  std::optional<Rational> gap{};
  /// For least-price: how it finds its attempts.
  std::optional<Attempts> attempts{};
  /// For an order: whether it passes over the tests that earlier outcomes have made pointless.
  bool skips_settled = false;

  bool is(Named named) const;
};

Choice choose(Named named);

/// The strategy behind the upper bound of `solve`. Throws LimitError at a limit, so that the clock
/// never decides which strategy that is.
bounds::Answer near_optimal(const Instance& instance, const Choice& choice);

/// The order of the tests, if the strategy is a fixed order.
std::optional<Order> order_of(const Instance& instance, const Choice& choice);

/// Throws InputError for a strategy that has no graph, or is not defined on the instance.
Strategy graph_of(const Instance& instance, const Choice& choice);

/// A walk performs one run, and returns what it has seen. Several threads may call it at once.
using Walk = std::function<Assignment(const OutcomeSource&, const CoinSource&)>;

/// `instance` must outlive the result.
Walk walk_of(const Instance& instance, const Choice& choice);

/// Whether walk_of() is quick even where graph_of() runs into a limit.
bool walks_without_graph(const Choice& choice);

}  // namespace mbt::workbench
