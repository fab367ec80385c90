// ALG over all outcomes and coins: a distribution over states, pushed through phase after phase.
// Runs that leave the same residual instance have the same future, and are merged.
#include <algorithm>
#include <ranges>

#include "src/algorithms/alg_phase.hpp"
#include "src/core/progress.hpp"

namespace mbt {
namespace {

using alg::Mass;
using alg::Remainder;
using alg::State;

struct Arrival {
  Mass mass;
  /// For one of the runs: which class of the instance each remainder comes from.
  std::vector<int> origins;
};

using Distribution = std::map<State, Arrival>;

/// The instance in terms of its distinct probabilities.
class Levels {
 public:
  Levels(const Instance& instance, TieOrder ties)
      : instance_(instance), level_of_(instance.size()), members_(instance.classes().size()) {
    for (const int variable : decreasing_order(instance, ties)) {
      const Rational& p = instance.variable(variable).p;
      if (values_.empty() || values_.back() != p) values_.push_back(p);
      level_of_[variable] = static_cast<int>(values_.size()) - 1;
      members_[instance.class_of(variable)].push_back(variable);
    }
  }

  const std::vector<Rational>& values() const { return values_; }

  Distribution start() const {
    State state;
    std::vector<int> origins;
    for (int j = 0; j < std::ssize(members_); ++j) {
      if (instance_.classes()[j].k == 0) continue;
      Remainder& whole = state.emplace_back(Remainder{instance_.classes()[j].k, {}});
      origins.push_back(j);
      for (const int variable : members_[j]) {
        if (whole.groups.empty() || whole.groups.back().level != level_of_[variable]) {
          whole.groups.push_back({level_of_[variable], 0});
        }
        ++whole.groups.back().count;
      }
    }
    return {{state, {{1, 0}, origins}}};
  }

  /// Among equal variables ALG tests a prefix. Of those tested, the likeliest are made active.
  Assignment example(const State& state, const std::vector<int>& origins) const {
    Assignment known = nothing_known(instance_);
    for (int j = 0; j < std::ssize(members_); ++j) {
      const auto origin = std::ranges::find(origins, j);
      const int k = instance_.classes()[j].k;
      if (origin == origins.end()) {
        for (int place = 0; place < k; ++place) known[members_[j][place]] = Value::One;
        continue;
      }
      const Remainder& remainder = state[origin - origins.begin()];
      std::map<int, int> untested;
      for (const auto [level, count] : remainder.groups) untested[level] = count;
      for (const int variable : std::views::reverse(members_[j])) {
        if (untested[level_of_[variable]]-- <= 0) known[variable] = Value::Zero;
      }
      int ones = k - remainder.k;
      for (const int variable : members_[j]) {
        if (known[variable] == Value::Zero && ones-- > 0) known[variable] = Value::One;
      }
    }
    return known;
  }

 private:
  const Instance& instance_;
  std::vector<Rational> values_;
  std::vector<int> level_of_;
  /// Each class's variables, likeliest first.
  std::vector<std::vector<int>> members_;
};

/// Replaces `states` by the unfinished states after the phase.
AlgPhase advance(Distribution& states, int number, const Levels& levels,
                 const AlgSettings& settings) {
  Progress progress("phase " + std::to_string(number) + " of ALG", states.size());
  AlgPhase phase;
  Distribution next;
  for (const auto& [state, arrival] : states) {
    const alg::PhaseFromState step =
        alg::analyse_phase(state, levels.values(), budgets_of_phase(number, settings), settings);
    phase.states.push_back({levels.example(state, arrival.origins), arrival.mass.probability,
                            step.zero_certificate, step.one_certificate});
    phase.cost += arrival.mass.probability * step.cost;
    phase.cost_of_runs_ending += arrival.mass.cost;
    for (const auto& [after, successor] : step.successors) {
      const auto [entry, is_new] = next.try_emplace(after);
      entry->second.mass += arrival.mass * successor.mass;
      if (!is_new) continue;
      for (const int place : successor.places)
        entry->second.origins.push_back(arrival.origins[place]);
    }
    progress.advance();
  }
  // The runs that end have cost what all runs have, less what those that go on have.
  phase.cost_of_runs_ending += phase.cost;
  for (const auto& [state, arrival] : next) {
    phase.unfinished += arrival.mass.probability;
    phase.cost_of_runs_ending -= arrival.mass.cost;
  }
  states = std::move(next);
  return phase;
}

}  // namespace

AlgAnalysis analyse_alg(const Instance& instance, const AlgSettings& settings) {
  require_alg_input(instance, settings);
  const Levels levels(instance, settings.ties.variables);
  AlgAnalysis analysis;
  Distribution states = levels.start();
  for (int number = 0; !states.empty(); ++number) {
    analysis.phases.push_back(advance(states, number, levels, settings));
    analysis.expected_cost += analysis.phases.back().cost;
  }
  return analysis;
}

}  // namespace mbt
