// A depth-first walk over the outcomes. It keeps its own stack, since a path can be as long as the
// instance, and adds each node after its children, as Strategy requires.
#include <fmt/format.h>

#include <array>
#include <exception>
#include <map>
#include <mbt/limits.hpp>
#include <mbt/rule.hpp>
#include <new>
#include <string>
#include <utility>
#include <vector>

#include "src/core/matroid_forms.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

class RuleFollower {
 public:
  RuleFollower(const Instance& instance, const Rule& rule, const RuleSettings& settings)
      : instance_(instance), rule_(rule), settings_(settings), known_(nothing_known(instance)) {}

  Strategy follow() && {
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
  /// Equal for assignments that RuleMemory::Residual does not tell apart.
  using ResidualKey = std::vector<int>;

  struct OpenTest {
    int variable;
    ResidualKey key;
    int outcomes_done = 0;
    std::array<NodeId, 2> children{};
  };

  /// The node for what is known, or nothing if a test had to be opened.
  std::optional<NodeId> enter() {
    check_limits();
    if (certificate_of(instance_, known_) != Certificate::None) return Strategy::kStop;
    ResidualKey key;
    if (settings_.memory == RuleMemory::Residual) {
      key = residual_key();
      if (const auto seen = node_of_residual_.find(key); seen != node_of_residual_.end()) {
        return seen->second;
      }
    }
    const std::optional<int> variable = ask();
    if (!variable) return Strategy::kStop;
    require_untested(*variable);
    path_.push_back({*variable, std::move(key)});
    return std::nullopt;
  }

  NodeId leave() {
    OpenTest test = std::move(path_.back());
    path_.pop_back();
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

  std::optional<int> ask() const {
    try {
      return rule_(known_);
    } catch (const LimitError&) {
      throw;
    } catch (const std::bad_alloc&) {
      throw;
    } catch (const std::exception& error) {
      std::throw_with_nested(
          RuleError(fmt::format("the rule fails {}: {}", state_in_words(), error.what())));
    }
  }

  void require_untested(int variable) const {
    if (variable < 0 || variable >= instance_.size()) {
      throw RuleError(fmt::format("the rule names index {} {}, but the indices are 0 to {}",
                                  variable, state_in_words(), instance_.size() - 1));
    }
    if (known_[variable] == Value::Unknown) return;
    throw RuleError(fmt::format("the rule tests {} (index {}) twice: it names it again {}",
                                printable(instance_.variable(variable).name), variable,
                                state_in_words()));
  }

  std::string state_in_words() const {
    std::vector<std::string> outcomes;
    outcomes.reserve(path_.size());
    for (const OpenTest& test : path_) {
      outcomes.push_back(fmt::format("{} = {}", printable(instance_.variable(test.variable).name),
                                     known_[test.variable] == Value::One ? 1 : 0));
    }
    return outcomes.empty() ? "when nothing is known" : "after " + join(outcomes);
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
  const Rule& rule_;
  RuleSettings settings_;
  Assignment known_;
  std::vector<OpenTest> path_;
  Strategy strategy_;
  std::map<std::array<int, 3>, NodeId> node_of_test_;
  std::map<ResidualKey, NodeId> node_of_residual_;
};

}  // namespace

Strategy strategy_from_rule(const Instance& instance, const Rule& rule,
                            const RuleSettings& settings) {
  return RuleFollower(instance, rule, settings).follow();
}

}  // namespace mbt
