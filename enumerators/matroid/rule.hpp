// "The rule": a quick choice of the next test, on a matroid of any size.
//
// The rule tests only elements of the greedy basis of the minor that is left. The greedy strategy
// would test all of those if f is 1, so on such inputs no strategy is cheaper than the rule. Among
// them it picks the element that promises to expose a failed cut at the least cost per chance. On a
// single k-of-n class this is the classical optimal strategy.
#pragma once

#include <mbt/bounds.hpp>
#include <memory>

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

/// The next test in a minor on which f is not yet decided.
int test_by_rule(const System& system, const GreedyBasis& greedy);

Policy policy_of_rule(std::shared_ptr<const System> system);

}  // namespace mbt::general
