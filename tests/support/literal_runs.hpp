// The plainest evaluator there is: run a procedure once for every way that tests and coins can
// fall.
#pragma once

#include <mbt/strategy.hpp>

namespace mbt::test {

using Procedure = std::function<Assignment(const OutcomeSource&, const CoinSource&)>;

Evaluation evaluate_by_running(const Instance& instance, const Procedure& procedure);

/// For use inside a RapidCheck property: a tree of tests and coins that stops where it likes.
Strategy any_tree(const Instance& instance);

}  // namespace mbt::test
