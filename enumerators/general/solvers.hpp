// Answers for any matroid, networks above all: see docs/networks.md for the proofs.
#pragma once

#include <mbt/bounds.hpp>
#include <mbt/optimum.hpp>
#include <optional>

namespace mbt::general {

/// The same system as a partition instance, without its loops, if it is one in disguise. Classes
/// are in the order of their first variables, and each keeps its order.
std::optional<Residual> as_partition(const Instance& instance);

// The tuned twins of <mbt/optimum.hpp>. A strategy makes the tests that the plain one makes, but
// shares more nodes.
Optimum optimal_cost(const Instance& instance);
Strategy optimal_strategy(const Instance& instance, TieOrder ties);

// Both go by the shape of the matroid alone.
/// Whether the optimal strategy takes a second or two at most.
bool optimum_is_quick(const Instance& instance);
/// False where the search would only fill the memory.
bool optimum_is_worth_trying(const Instance& instance);

inline constexpr int kMostEffort = 6;

/// Each step of `effort`, from 0, takes about four times the work. The clock plays no part.
CostBounds bounds(const Instance& instance, int effort);

/// From about a second of simulated runs, with a fixed seed.
CostEstimates estimate(const Instance& instance, const Policy& policy);

/// Empty where it would take more than about a second.
std::optional<Rational> probability_true(const Instance& instance);

}  // namespace mbt::general
