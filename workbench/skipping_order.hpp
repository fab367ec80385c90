// A fixed order of tests that skips what is already settled, as a careful technician would. It
// passes over a variable that cannot help the active ones towards a basis, such as a variable of a
// class that has its k, and it stops as soon as f is decided.
#pragma once

#include "workbench/answers.hpp"

namespace mbt::workbench {

/// Follows the order once, and returns what it has seen.
Assignment run_skipping(const Instance& instance, const Order& order,
                        const OutcomeSource& outcomes);

Strategy skipping_graph(const Instance& instance, const Order& order);

/// On a partition matroid this takes polynomial time. On others it can take exponential time.
ExactFigures skipping_figures(const Instance& instance, const Order& order);

/// The expected cost: exact where that is quick, and otherwise estimated.
Figure skipping_cost(const Instance& instance, const Order& order);

/// A cheap order of all the variables, found by local search. The search starts from the best of
/// `suggestions`, which are such orders too, and of some of its own. It may miss the cheapest.
Order good_skipping_order(const Instance& instance, std::vector<Order> suggestions);

}  // namespace mbt::workbench
