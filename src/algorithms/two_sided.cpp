#include "src/algorithms/two_sided.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/algorithms/ratio_order.hpp"
#include "src/algorithms/test_log.hpp"

namespace mbt {
namespace {

constexpr int kMostVariablesInTree = 16;

/// One of the two orders of the two-sided strategy, and how far it has got.
struct Side {
  std::vector<int> order;
  std::size_t next = 0;
  Rational spent = 0;
};

/// Replays the run that starts with the outcomes `prefix`, and branches on the test after them.
NodeId add_two_sided_subtree(const Instance& instance, std::vector<bool>& prefix, Strategy& tree) {
  std::vector<int> tests;
  run_two_sided(instance, [&](int variable) {
    tests.push_back(variable);
    return tests.size() <= prefix.size() && prefix[tests.size() - 1];
  });
  if (tests.size() == prefix.size()) return Strategy::kStop;
  prefix.push_back(false);
  const NodeId on_zero = add_two_sided_subtree(instance, prefix, tree);
  prefix.back() = true;
  const NodeId on_one = add_two_sided_subtree(instance, prefix, tree);
  prefix.pop_back();
  return tree.add_test(tests[prefix.size()], on_zero, on_one);
}

}  // namespace

Assignment run_two_sided(const Instance& instance, const OutcomeSource& outcomes) {
  TestLog log(instance, outcomes);
  Side ones{by_cost_per_chance(instance, Value::One)};
  Side zeros{by_cost_per_chance(instance, Value::Zero)};
  // Until there is a certificate some variable is worth testing, so the search ends. A variable
  // that is not worth testing now never will be, so it can be passed over for good.
  const auto spent_after_next = [&](Side& side) -> Rational {
    while (!log.is_worth_testing(side.order[side.next])) ++side.next;
    return side.spent + instance.variable(side.order[side.next]).cost;
  };
  while (!log.has_certificate()) {
    check_limits();
    Side& side = spent_after_next(ones) <= spent_after_next(zeros) ? ones : zeros;
    side.spent += instance.variable(side.order[side.next]).cost;
    log.test(side.order[side.next]);
  }
  return log.known();
}

Strategy two_sided(const Instance& instance) {
  if (instance.size() > kMostVariablesInTree) {
    throw LimitError(fmt::format("the tree of two-sided is built for up to {} variables, not {}",
                                 kMostVariablesInTree, instance.size()));
  }
  Strategy tree;
  std::vector<bool> prefix;
  add_two_sided_subtree(instance, prefix, tree);
  return tree;
}

}  // namespace mbt
