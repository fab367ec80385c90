// The paper's OPT1: test by decreasing probability, and skip what the active variables span. The
// active variables that it finds are therefore independent, and it stops when they form a basis.
// By Lemma 3, no strategy is likelier to find an active basis within the same number of tests.
//
// The paper's listing checks the budget after a test, so with B = 0 it never stops. We check the
// budget before a test; the claim `opt1-pseudocode` runs the listing as printed.
#include "src/algorithms/opt1.hpp"

#include <algorithm>
#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"

namespace mbt {

Opt1Walk::Opt1Walk(const Instance& instance, TieOrder ties)
    : instance_(instance),
      order_(decreasing_order(instance, ties)),
      last_position_of_class_(instance.classes().size()) {
  if (!instance.is_partition()) return;
  for (int position = 0; position < instance.size(); ++position) {
    last_position_of_class_[instance.class_of(order_[position])] = position;
  }
}

Opt1Walk::State Opt1Walk::start() const { return skip_dependent({}); }

std::optional<int> Opt1Walk::next_test(const State& state) const {
  if (state.position == instance_.size()) return std::nullopt;
  return order_[state.position];
}

Opt1Walk::State Opt1Walk::after(State state, bool active) const {
  const int variable = order_[state.position++];
  if (active) {
    const int entry = instance_.is_partition() ? instance_.class_of(variable) : variable;
    state.found.insert(std::ranges::upper_bound(state.found, entry), entry);
  }
  return skip_dependent(std::move(state));
}

bool Opt1Walk::extends(const std::vector<int>& found, int variable) const {
  if (instance_.is_partition()) {
    const int index = instance_.class_of(variable);
    const auto [first, end] = std::equal_range(found.begin(), found.end(), index);
    return end - first < instance_.classes()[index].k;
  }
  ElementSet extended = found;
  extended.push_back(variable);
  return instance_.matroid().is_independent(extended);
}

Opt1Walk::State Opt1Walk::skip_dependent(State state) const {
  while (state.position < instance_.size() && !extends(state.found, order_[state.position])) {
    ++state.position;
  }
  if (instance_.is_partition()) {
    std::erase_if(state.found,
                  [&](int index) { return last_position_of_class_[index] < state.position; });
  }
  return state;
}

Strategy opt1(const Instance& instance, int budget, TieOrder ties) {
  require_unit_costs(instance, "opt1");
  require_budget(budget);
  const Opt1Walk walk(instance, ties);

  // Breadth first, one layer per test, so that a state's children come after it.
  struct Step {
    std::optional<int> test{};
    int on_zero = 0;
    int on_one = 0;
  };
  std::vector<Step> steps(1);
  std::map<Opt1Walk::State, int> layer{{walk.start(), 0}};
  for (int spent = 0; spent < budget && !layer.empty(); ++spent) {
    std::map<Opt1Walk::State, int> next_layer;
    const auto step_for = [&](Opt1Walk::State state) {
      const auto [entry, is_new] = next_layer.try_emplace(std::move(state), std::ssize(steps));
      if (is_new) steps.emplace_back();
      return entry->second;
    };
    for (const auto& [state, index] : layer) {
      check_limits();
      const std::optional<int> test = walk.next_test(state);
      if (!test) continue;
      const Step step{test, step_for(walk.after(state, false)), step_for(walk.after(state, true))};
      steps[index] = step;
    }
    layer = std::move(next_layer);
  }

  Strategy strategy;
  std::vector<NodeId> node_of(steps.size(), Strategy::kStop);
  for (std::size_t i = steps.size(); i-- > 0;) {
    const Step& step = steps[i];
    if (step.test)
      node_of[i] = strategy.add_test(*step.test, node_of[step.on_zero], node_of[step.on_one]);
  }
  return strategy;
}

}  // namespace mbt
