// The one builder of a strategy graph from a function that names the next test.
#pragma once

#include <functional>
#include <mbt/rule.hpp>
#include <optional>

namespace mbt {

/// Names an untested variable, or nothing to stop. `path` lists the tests made so far, in order.
using NextTest = std::function<std::optional<int>(const Assignment& known, const ElementSet& path)>;

/// Asks a user's rule, and turns each way in which it can go wrong into a RuleError.
std::optional<int> ask_rule(const Instance& instance, const Rule& rule, const Assignment& known,
                            const ElementSet& path);

/// Follows `next_test` on every outcome, and shares equal subtrees. It trusts `next_test`:
/// strategy_from_rule() and graph_of_policy() each check the answers in their own way.
Strategy graph_of_tests(const Instance& instance, const NextTest& next_test,
                        const RuleSettings& settings = {});

}  // namespace mbt
