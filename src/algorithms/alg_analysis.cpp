// The exact expected cost of ALG, over all outcomes of tests and coins.
//
// A phase of ALG depends only on the instance that is left at its start, so runs that leave the
// same residual instance have the same future and can be merged. We keep the probability of each
// residual instance at the start of a phase, together with what its runs have cost so far, and push
// that distribution through one phase after another (alg_phase.hpp) until no run is unfinished.
// The work grows quickly with the number of distinct probabilities and of classes that are tested,
// but only polynomially with the number of equal variables.
#include <algorithm>
#include <ranges>

#include "src/algorithms/alg_phase.hpp"
#include "src/core/progress.hpp"
#include "src/core/recheck.hpp"

namespace mbt {
namespace {

using alg::ResidualClass;
using alg::ResidualState;
using alg::RunWeight;

struct RunsInState {
  RunWeight mass;
  /// For each residual class, its index in the original instance, on one of the merged runs.
  std::vector<int> origins;
};

using Distribution = std::map<ResidualState, RunsInState>;

/// Numbers the distinct probabilities of the instance from the largest down. The number of a
/// variable's probability is its level.
class DistinctProbabilities {
 public:
  DistinctProbabilities(const Instance& instance, TieOrder ties)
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
    ResidualState state;
    std::vector<int> origins;
    for (int j = 0; j < std::ssize(members_); ++j) {
      if (instance_.classes()[j].k == 0) continue;
      ResidualClass& whole = state.emplace_back(ResidualClass{instance_.classes()[j].k, {}});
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

  /// An assignment that leaves `state`. ALG tests equal variables in order, so the untested ones of
  /// each group are its last. Which tested variables were active is forgotten; we take the
  /// likeliest.
  Assignment example(const ResidualState& state, const std::vector<int>& origins) const {
    Assignment known = nothing_known(instance_);
    for (int j = 0; j < std::ssize(members_); ++j) {
      const auto origin = std::ranges::find(origins, j);
      const int k = instance_.classes()[j].k;
      if (origin == origins.end()) {
        for (int place = 0; place < k; ++place) known[members_[j][place]] = Value::One;
        continue;
      }
      const ResidualClass& remainder = state[origin - origins.begin()];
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
AlgPhase advance(Distribution& states, int number, const DistinctProbabilities& levels,
                 const AlgSettings& settings) {
  Progress progress("phase " + std::to_string(number) + " of ALG", states.size());
  AlgPhase phase;
  Distribution next;
  for (const auto& [state, runs] : states) {
    const alg::PhaseFromState step =
        alg::analyse_phase(state, levels.values(), budgets_of_phase(number, settings), settings);
    phase.states.push_back({levels.example(state, runs.origins), runs.mass.probability,
                            step.zero_certificate, step.one_certificate});
    phase.cost += runs.mass.probability * step.cost;
    phase.cost_of_runs_ending += runs.mass.cost;
    for (const auto& [after, successor] : step.successors) {
      const auto [entry, is_new] = next.try_emplace(after);
      entry->second.mass += runs.mass * successor.mass;
      if (!is_new) continue;
      for (const int place : successor.places) entry->second.origins.push_back(runs.origins[place]);
    }
    progress.advance();
  }
  // The cost of the runs that end here is that of all runs, less that of the runs that go on.
  phase.cost_of_runs_ending += phase.cost;
  for (const auto& [state, runs] : next) {
    phase.unfinished += runs.mass.probability;
    phase.cost_of_runs_ending -= runs.mass.cost;
  }
  states = std::move(next);
  return phase;
}

}  // namespace

AlgAnalysis analyse_alg(const Instance& instance, const AlgSettings& settings) {
  require_alg_input(instance, settings);
  Recheck::note_no_twin("the analysis of ALG");
  const DistinctProbabilities levels(instance, settings.ties.variables);
  AlgAnalysis analysis;
  Distribution states = levels.start();
  for (int number = 0; !states.empty(); ++number) {
    analysis.phases.push_back(advance(states, number, levels, settings));
    analysis.expected_cost += analysis.phases.back().cost;
  }
  return analysis;
}

}  // namespace mbt
