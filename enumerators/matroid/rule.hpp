// A quick rule for the next test, on a matroid of any size.
//
// It tests only elements of the greedy basis of what is left. Those would all be tested if f is 1,
// so on these inputs no strategy is cheaper. Among them it picks the one that promises to expose a
// failed cut at the least cost per chance. On one class this is the classical rule.
#pragma once

#include <mbt/bounds.hpp>
#include <memory>

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

/// The skeleton holds no certificate.
int test_by_rule(const System& system, const Skeleton& skeleton);

Policy policy_of_rule(std::shared_ptr<const System> system);

}  // namespace mbt::general
