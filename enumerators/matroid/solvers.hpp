// Answers for any matroid, networks above all: see docs/networks.md for the proofs.
#pragma once

#include <cstdint>
#include <functional>
#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>
#include <memory>
#include <optional>

namespace mbt::general {

/// The instance without its loops as a partition instance, if each component of its matroid is
/// uniform. Classes are in the order of their first variables, and each keeps its order.
std::optional<Residual> as_partition(const Instance& instance);

/// as_partition(), but only where the partition solvers are quicker than the search over minors.
std::optional<Residual> better_as_partition(const Instance& instance);

/// Renames the variables of a strategy for the partition instance back to those of the original.
Strategy in_original(const Residual& partition, const Strategy& strategy);

/// The optimum of such a partition instance, with the first test that is earliest in the original.
Optimum optimum_as_partition(const Residual& partition);

// The tuned twins of <mbt/optimum.hpp>. An optimal strategy makes the tests that the plain one
// makes, but shares more nodes.
Optimum optimal_cost(const Instance& instance);
Strategy optimal_strategy(const Instance& instance, TieOrder ties);
Curve frontier(const Instance& instance);
Mixture frontier_strategy(const Instance& instance, const Rational& budget);
Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget);

/// How long the search for the optimum is likely to take, from the shape of the matroid alone.
enum class Reach : std::uint8_t { Instant, Seconds, Minutes, Beyond };
Reach reach_of(const Instance& instance);

struct Result {
  CostBounds bounds;
  /// The policy as a graph, if it came from the search. Null if the policy computes its tests.
  std::shared_ptr<const Strategy> graph{};
};

/// Receives bounds as soon as they are proved, so that a LimitError thrown later loses nothing. A
/// result without a policy is a lower bound only. Calls must not overlap.
using Report = std::function<void(Result)>;
inline void report_nothing(const Result& /*result*/) {}

/// The optimum, from the search on all cores, however long it takes. Throws LimitError.
Result solve(const Instance& instance, const Report& report = report_nothing);

inline constexpr int kMostEffort = 5;

/// Reports proved bounds from several sources, of which the caller keeps the best. f must not be
/// constant. Each step of `effort`, from 0, takes about four times the work of the one before, and
/// the results do not depend on the clock.
void bound(const Instance& instance, int effort, const Report& report);

/// P(f = 1) exactly. Empty where that would take more than about a second.
std::optional<Rational> probability_true(const Instance& instance);

}  // namespace mbt::general
