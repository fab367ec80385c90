// A depth-first walk over the outcomes. It keeps its own stack, since a path can be as long as the
// instance, and adds each node after its children, as Strategy requires.
#include "src/core/rule.hpp"

#include <fmt/format.h>

#include <array>
#include <exception>
#include <map>
#include <mbt/limits.hpp>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "src/core/giving_up.hpp"
#include "src/core/matroid_forms.hpp"
#include "src/core/step_budget.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

class GraphBuilder {
 public:
  GraphBuilder(const Instance& instance, const NextTest& next_test, const RuleSettings& settings)
      : instance_(instance),
        next_test_(next_test),
        settings_(settings),
        known_(nothing_known(instance)) {}

  Strategy build() && {
    std::optional<NodeId> finished = enter();
    while (!path_.empty()) {
      OpenTest& test = path_.back();
      if (finished) test.children.at(test.outcomes_done++) = *finished;
      if (test.outcomes_done == 2) {
        finished = leave();
        continue;
      }
      const bool active = test.outcomes_done == 1;
      known_[test.variable] = active ? Value::One : Value::Zero;
      finished = is_followed(test.variable, active) ? enter() : Strategy::kStop;
    }
    strategy_.set_root(*finished);
    return std::move(strategy_);
  }

 private:
  /// Two assignments have the same key if a rule with RuleMemory::Residual cannot tell them apart.
  using ResidualKey = std::vector<int>;

  struct OpenTest {
    int variable;
    ResidualKey key;
    int outcomes_done = 0;
    std::array<NodeId, 2> children{};
  };

  /// The finished node for what is known. If there is none yet, this opens a test on the path.
  std::optional<NodeId> enter() {
    check_limits();
    ResidualKey key;
    if (settings_.memory == RuleMemory::Residual) {
      key = residual_key();
      if (const auto seen = node_of_residual_.find(key); seen != node_of_residual_.end()) {
        return seen->second;
      }
    }
    const std::optional<int> variable = next_test_(known_, tested_);
    if (!variable) return Strategy::kStop;
    tested_.push_back(*variable);
    path_.push_back({*variable, std::move(key)});
    return std::nullopt;
  }

  /// Adds the node of the last open test, both of whose outcomes are finished.
  NodeId leave() {
    OpenTest test = std::move(path_.back());
    path_.pop_back();
    tested_.pop_back();
    known_[test.variable] = Value::Unknown;
    const auto [on_zero, on_one] = test.children;
    NodeId& node = node_of_test_[{test.variable, on_zero, on_one}];
    if (node == Strategy::kStop) node = strategy_.add_test(test.variable, on_zero, on_one);
    if (settings_.memory == RuleMemory::Residual) node_of_residual_[std::move(test.key)] = node;
    return node;
  }

  bool is_followed(int variable, bool active) const {
    return settings_.branches == RuleBranches::All ||
           instance_.variable(variable).p != (active ? 0 : 1);
  }

  ResidualKey residual_key() const {
    ResidualKey key;
    ElementSet active;
    for (int i = 0; i < instance_.size(); ++i) {
      key.push_back(known_[i] == Value::Unknown ? 0 : 1);
      if (known_[i] == Value::One) active.push_back(i);
    }
    if (instance_.is_partition()) {
      key.resize(key.size() + instance_.classes().size());
      for (const int i : active) ++key[instance_.size() + instance_.class_of(i)];
      return key;
    }
    for (const int i : forms::closure(instance_.matroid(), std::move(active))) key.push_back(i);
    return key;
  }

  const Instance& instance_;
  const NextTest& next_test_;
  RuleSettings settings_;
  Assignment known_;
  std::vector<OpenTest> path_;
  /// The variables of `path_`.
  ElementSet tested_;
  Strategy strategy_;
  std::map<std::array<int, 3>, NodeId> node_of_test_;
  std::map<ResidualKey, NodeId> node_of_residual_;
};

}  // namespace

std::optional<int> ask_rule(const Instance& instance, const Rule& rule, const Assignment& known,
                            const ElementSet& path) {
  const auto state_in_words = [&] {
    std::vector<std::string> outcomes;
    outcomes.reserve(path.size());
    for (const int test : path) {
      outcomes.push_back(fmt::format("{} = {}", printable(instance.variable(test).name),
                                     known[test] == Value::One ? 1 : 0));
    }
    return outcomes.empty() ? "when nothing is known" : "after " + join(outcomes);
  };
  // A user's rule, perhaps in Python, takes far longer than a step of our own loops.
  constexpr int kStepsPerQuestion = 30;
  StepBudget::spend(kStepsPerQuestion);
  std::optional<int> next;
  try {
    next = rule(known);
  } catch (const LimitError&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    std::throw_with_nested(
        RuleError(fmt::format("the rule fails {}: {}", state_in_words(), error.what())));
  }
  if (!next) {
    GivingUpWatch::note();
    return next;
  }
  if (*next < 0 || *next >= instance.size()) {
    throw RuleError(fmt::format("the rule names index {} {}, but the indices are 0 to {}", *next,
                                state_in_words(), instance.size() - 1));
  }
  if (known[*next] == Value::Unknown) return next;
  throw RuleError(fmt::format("the rule tests {} (index {}) twice: it names it again {}",
                              printable(instance.variable(*next).name), *next, state_in_words()));
}

Strategy graph_of_tests(const Instance& instance, const NextTest& next_test,
                        const RuleSettings& settings) {
  return GraphBuilder(instance, next_test, settings).build();
}

Strategy strategy_from_rule(const Instance& instance, const Rule& rule,
                            const RuleSettings& settings) {
  const auto until_decided = [&](const Assignment& known, const ElementSet& path) {
    const bool is_decided = certificate_of(instance, known) != Certificate::None;
    return is_decided ? std::nullopt : ask_rule(instance, rule, known, path);
  };
  return graph_of_tests(instance, until_decided, settings);
}

}  // namespace mbt
