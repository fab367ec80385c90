#include "enumerators/partition/bounds/planning.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <limits>
#include <mbt/limits.hpp>
#include <set>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "src/core/assertion.hpp"

namespace mbt::bounds {
namespace {

using tuned::kFirstOpenState;
using tuned::StateId;

constexpr double kNever = std::numeric_limits<double>::infinity();

/// These floors keep a best response sensible in the stages that the present schedule never
/// reaches.
constexpr double kLeastSurvival = 1e-9;
constexpr double kLeastTurnChance = 1e-280;

/// For each stage and state of a group: which move it makes, or that it waits for the next stage.
class Decisions {
 public:
  Decisions(const ClassGroup& group, const std::vector<RoundedVariable>& variables, int stages)
      : graph_(group.graph),
        variables_(variables),
        stages_(stages),
        choices_(std::size_t{graph_.size()} * stages) {}

  /// Picks the best choice of every state in one stage. On entry `values` has each state's value of
  /// waiting, and on return the value of its best choice. The cost of a test counts `weight` times.
  void decide(int stage, double weight, std::vector<double>& values) {
    check_limits();
    std::uint8_t* const choices = &choices_[std::size_t{graph_.size()} * stage];
    for (StateId state = kFirstOpenState; state < graph_.size(); ++state) {
      double best = values[state];
      unsigned choice = kWait;
      unsigned index = 0;
      for (const tuned::Move& move : graph_.moves(state)) {
        const RoundedVariable& test = variables_[move.test];
        const double value =
            weight * test.cost + test.zero * values[move.on_zero] + test.one * values[move.on_one];
        choice = value < best ? index : choice;
        best = value < best ? value : best;
        ++index;
      }
      MBT_ASSERT(index <= kWait);
      values[state] = best;
      choices[state] = choice;
    }
  }

  /// The decisions as a plan, which lists only the steps that can be reached from the root.
  Plan plan() const {
    std::vector<StateInStage> places;
    for (std::set<StateInStage> pending{acting_from(graph_.size() - 1, 0)}; !pending.empty();) {
      const StateInStage place = places.emplace_back(pending.extract(--pending.end()).value());
      for (const StateId next : {move_at(place).on_zero, move_at(place).on_one}) {
        if (next >= kFirstOpenState) pending.insert(acting_from(next, place.second));
      }
    }
    const auto step_of = [&](StateId next, int stage) {
      if (next == tuned::kZeroState) return PlanStep::kFailed;
      if (next == tuned::kOneState) return PlanStep::kSatisfied;
      return static_cast<int>(
          std::ranges::lower_bound(places, acting_from(next, stage), std::greater{}) -
          places.begin());
    };
    Plan steps;
    for (const StateInStage& place : places) {
      const tuned::Move& move = move_at(place);
      steps.push_back({static_cast<int>(move.test), place.second,
                       step_of(move.on_zero, place.second), step_of(move.on_one, place.second)});
    }
    return steps;
  }

 private:
  /// A state, and a stage in which that state makes a move.
  using StateInStage = std::pair<StateId, int>;

  static constexpr std::uint8_t kWait = 255;

  std::uint8_t choice_at(const StateInStage& place) const {
    return choices_[std::size_t{graph_.size()} * place.second + place.first];
  }
  const tuned::Move& move_at(const StateInStage& place) const {
    return graph_.moves(place.first)[choice_at(place)];
  }
  StateInStage acting_from(StateId state, int stage) const {
    while (stage < stages_ && choice_at({state, stage}) == kWait) ++stage;
    MBT_ASSERT(stage < stages_);
    return {state, stage};
  }

  const tuned::StateGraph& graph_;
  const std::vector<RoundedVariable>& variables_;
  int stages_;
  std::vector<std::uint8_t> choices_;
};

/// The plan of least total cost for one group. For each stage, `turn_chances` is the chance that
/// the group gets its turn, and `others_spend` is what the other groups spend until its next turn
/// if it has not failed.
Plan best_response(const ClassGroup& group, const std::vector<RoundedVariable>& variables,
                   const std::vector<double>& turn_chances,
                   const std::vector<double>& others_spend) {
  const auto stages = static_cast<int>(turn_chances.size());
  Decisions decisions(group, variables, stages);
  std::vector<double> values(group.graph.size(), kNever);
  values[tuned::kZeroState] = values[tuned::kOneState] = 0;
  for (int stage = stages - 1; stage >= 0; --stage) {
    for (StateId state = tuned::kOneState; state < values.size(); ++state) {
      values[state] += others_spend[stage];
    }
    decisions.decide(stage, std::max(turn_chances[stage], kLeastTurnChance), values);
  }
  return decisions.plan();
}

/// The schedule with best responses for the groups first, first + stride, first + 2 stride, and so
/// on.
Schedule best_responses(const Schedule& schedule, const std::vector<ClassGroup>& groups,
                        const std::vector<RoundedVariable>& variables, std::size_t first,
                        std::size_t stride) {
  const int stages = schedule.stages;
  std::vector<StageTotals<double>> all_totals;
  std::size_t moves = 0;
  for (std::size_t group = 0; group < groups.size(); ++group) {
    all_totals.push_back(totals_of(schedule.plans[group], stages, variables));
    for (double& survival : all_totals.back().survival)
      survival = std::max(survival, kLeastSurvival);
    moves += groups[group].graph.move_count() * stages;
  }
  const std::vector<std::vector<double>> chances = chances_of_turns(all_totals);

  // Between two turns of a group come the later groups in one stage, and the earlier in the next.
  std::vector<std::vector<double>> between(groups.size());
  std::vector<double> sum(stages + 1);
  const auto add_spending = [&](std::size_t group) {
    for (int stage = 0; stage < stages; ++stage) {
      sum[stage] += all_totals[group].spent[stage] * chances[group][stage];
    }
  };
  for (std::size_t group = 0; group < groups.size(); add_spending(group++)) {
    between[group].assign(sum.begin() + 1, sum.end());
  }
  std::ranges::fill(sum, 0);
  for (std::size_t group = groups.size(); group-- > 0; add_spending(group)) {
    for (int stage = 0; stage < stages; ++stage) {
      between[group][stage] =
          (between[group][stage] + sum[stage]) / all_totals[group].survival[stage + 1];
    }
  }

  Schedule better = schedule;
  const std::size_t count = (groups.size() - first + stride - 1) / stride;
  for_each_task(count, moves / stride, [&](std::size_t index) {
    const std::size_t group = first + index * stride;
    better.plans[group] = best_response(groups[group], variables, chances[group], between[group]);
  });
  return better;
}

}  // namespace

SolvedAlone solve_alone(const ClassGroup& group, const std::vector<RoundedVariable>& variables,
                        const std::vector<double>& prices) {
  const int stages = static_cast<int>(prices.size()) + 1;
  Decisions decisions(group, variables, stages);
  std::vector<double> values(group.graph.size());
  std::vector<double> losses;
  for (int stage = 0; stage < stages; ++stage) {
    for (StateId state = kFirstOpenState; state < values.size(); ++state) {
      values[state] = stage + 1 < stages ? prices[stage] * group.graph.zero_chance(state) : kNever;
    }
    decisions.decide(stage, 1, values);
    losses.push_back(values.back());
  }
  if (group.true_optimum) losses.back() = *group.true_optimum;
  return {std::move(losses), decisions.plan()};
}

// If all groups respond at once, they can all make the same change and overshoot together. That is
// tried one time, as it uses all threads; then the groups respond in batches.
Schedule improved(Schedule schedule, const std::vector<ClassGroup>& groups,
                  const std::vector<RoundedVariable>& variables) {
  constexpr std::size_t kBatches = 6;
  double cost = schedule.cost(variables);
  for (const std::size_t batches : {std::size_t{1}, std::min(kBatches, groups.size())}) {
    for (std::size_t batch = 0; batch < batches; ++batch) {
      Schedule next = best_responses(schedule, groups, variables, batch, batches);
      if (const double next_cost = next.cost(variables); next_cost < cost) {
        schedule = std::move(next);
        cost = next_cost;
      }
    }
  }
  return schedule;
}

}  // namespace mbt::bounds
