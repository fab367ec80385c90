#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/rule.hpp>

#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

std::optional<int> first_untested(const Assignment& known) {
  return static_cast<int>(std::ranges::find(known, Value::Unknown) - known.begin());
}

/// Adapts to what the active variables span, and to nothing else about the outcomes.
Rule by_rank(const Instance& instance) {
  return [&instance](const Assignment& known) -> std::optional<int> {
    ElementSet active;
    ElementSet useful;
    for (int i = 0; i < instance.size(); ++i) {
      if (known[i] == Value::One) active.push_back(i);
    }
    const int rank = instance.matroid().rank(active);
    for (int i = 0; i < instance.size(); ++i) {
      if (known[i] != Value::Unknown) continue;
      active.push_back(i);
      if (instance.matroid().rank(active) > rank) useful.push_back(i);
      active.pop_back();
    }
    return rank % 2 == 0 ? useful.front() : useful.back();
  };
}

Instance any_multigraph() {
  std::vector<Matroid::Edge> edges;
  std::vector<Variable> variables;
  for (int left = *rc::gen::inRange(1, 9); left > 0; --left) {
    edges.push_back({*rc::gen::inRange(0, 5), *rc::gen::inRange(0, 5)});
    variables.push_back({test::any_probability(), *rc::gen::inRange(1, 9)});
  }
  return Instance::general(Matroid::graphic(edges), variables);
}

RC_GTEST_PROP(Rule, OfAnOrderCostsWhatThatOrderDoes, ()) {
  const Instance instance = test::any_partition(3, 3, test::Costs::Any);
  std::vector<int> order = increasing_order(instance);
  std::ranges::sort(order);
  RC_ASSERT(evaluate(instance, strategy_from_rule(instance, first_untested)) ==
            evaluate(instance, fixed_order(instance, order)));
}

RC_GTEST_PROP(Rule, AsksLessWithoutChangingAFigure, ()) {
  const Instance instance =
      *rc::gen::arbitrary<bool>() ? test::any_partition(3, 3, test::Costs::Any) : any_multigraph();
  const Strategy whole = strategy_from_rule(instance, by_rank(instance));
  RC_ASSERT(strategy_from_rule(instance, by_rank(instance), {RuleMemory::Residual}) == whole);
  const Strategy possible = strategy_from_rule(instance, by_rank(instance),
                                               {RuleMemory::Residual, RuleBranches::Possible});
  RC_ASSERT(evaluate(instance, possible) == evaluate(instance, whole));
  RC_ASSERT(pruning_function(instance, possible) == pruning_function(instance, whole));
}

TEST(Rule, WithResidualMemoryIsAskedOnceForEachCount) {
  int questions = 0;
  const Rule counted = [&](const Assignment& known) {
    ++questions;
    return first_untested(known);
  };
  strategy_from_rule(test::single(41), counted, {RuleMemory::Residual});
  EXPECT_EQ(questions, 21 * 21);
}

TEST(Rule, MayGiveUp) {
  const Rule give_up = [](const Assignment&) { return std::nullopt; };
  EXPECT_EQ(strategy_from_rule(test::single(3), give_up), Strategy());
}

TEST(Rule, ItsFaultsComeWithTheState) {
  const auto fault_of = [](const Rule& rule) {
    return [rule] { strategy_from_rule(test::single(3), rule); };
  };
  EXPECT_THAT(fault_of([](const Assignment&) { return 1; }),
              ThrowsMessage<RuleError>(
                  HasSubstr("tests x2 (index 1) twice: it names it again after x2 = 0")));
  EXPECT_THAT(fault_of([](const Assignment&) { return 3; }),
              ThrowsMessage<RuleError>(HasSubstr("index 3 when nothing is known")));
  const Rule throwing = [](const Assignment& known) {
    if (known[1] == Value::One) throw InputError("no idea");
    return first_untested(known);
  };
  EXPECT_THAT(fault_of(throwing),
              ThrowsMessage<RuleError>(HasSubstr("fails after x1 = 0, x2 = 1: no idea")));
}

}  // namespace
}  // namespace mbt
