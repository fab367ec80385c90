#include "verify/claims/lemma4_ascent/ascent.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kBudget = "budget";
constexpr const char* kEqualSplit = "equal-split";

struct Piece {
  std::size_t owner;
  Rational cost;
  Rational chance_after;
  Rational slope;
};

std::vector<Piece> steepest_first(const std::vector<Curve>& curves, TieOrder ties) {
  std::vector<Piece> pieces;
  for (std::size_t owner = 0; owner < curves.size(); ++owner) {
    const std::vector<Corner>& corners = curves[owner].corners();
    for (std::size_t end = 1; end < corners.size(); ++end) {
      const Rational cost = corners[end].cost - corners[end - 1].cost;
      const Rational gain = corners[end].probability - corners[end - 1].probability;
      pieces.push_back({owner, cost, corners[end].probability, gain / cost});
    }
  }
  if (ties == TieOrder::LaterFirst) std::ranges::reverse(pieces);
  std::ranges::stable_sort(pieces, std::greater<>(), &Piece::slope);
  return pieces;
}

}  // namespace

AscentProfile::AscentProfile(const Instance& instance, const TieRules& ties, Solver solver) {
  require_partition(instance, "SteepestAscent");
  require_unit_costs(instance, "SteepestAscent");
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const Instance part = instance.only_class(index);
    curves_.push_back(pruning_function(part, inside_out(part, ties.variables),
                                       {.ties = ties.pruning, .solver = solver}));
  }
  breakpoints_.emplace_back(0);
  chances_at_breakpoints_.emplace_back(curves_.size());
  for (const Piece& piece : steepest_first(curves_, ties.classes)) {
    check_limits();
    const Rational spent = breakpoints_.back() + piece.cost;
    breakpoints_.push_back(spent);
    chances_at_breakpoints_.push_back(chances_at_breakpoints_.back());
    chances_at_breakpoints_.back()[piece.owner] = piece.chance_after;
  }
}

std::vector<Rational> AscentProfile::chances(const Rational& budget) const {
  const std::size_t next = std::ranges::upper_bound(breakpoints_, budget) - breakpoints_.begin();
  std::vector<Rational> chances = chances_at_breakpoints_[next - 1];
  if (next == breakpoints_.size()) return chances;
  const Rational share =
      (budget - breakpoints_[next - 1]) / (breakpoints_[next] - breakpoints_[next - 1]);
  for (std::size_t index = 0; index < chances.size(); ++index) {
    chances[index] += share * (chances_at_breakpoints_[next][index] - chances[index]);
  }
  return chances;
}

Rational AscentProfile::hardest_budget(const Curve& benchmark, const Rational& stretch) const {
  if (useful_budget() == 0) return 0;
  std::vector<Rational> candidates(breakpoints_.begin() + 1, breakpoints_.end());
  for (const Corner& corner : benchmark.corners()) {
    if (corner.cost > 0) candidates.emplace_back(stretch * corner.cost);
  }
  // Both functions start at 0, so their ratio is constant up to the first candidate.
  Rational hardest = std::ranges::min(candidates) / 2;
  const auto ratio_at = [&](const Rational& budget) -> Rational {
    return chance_of_any(chances(budget)) / benchmark.at(budget / stretch);
  };
  Rational least = ratio_at(hardest);
  for (const Rational& budget : candidates) {
    check_limits();
    if (budget >= useful_budget()) continue;
    if (const Rational ratio = ratio_at(budget); ratio < least) {
      least = ratio;
      hardest = budget;
    }
  }
  return hardest;
}

Rational sum_of(const std::vector<Rational>& values) {
  return std::accumulate(values.begin(), values.end(), Rational(0));
}

Rational chance_of_any(const std::vector<Rational>& chances) {
  Rational none = 1;
  for (const Rational& chance : chances) none *= 1 - chance;
  return 1 - none;
}

AscentRun run_ascent(const Instance& instance, const Rational& budget, const TieRules& ties,
                     const CheckSettings& settings) {
  AscentRun run;
  if (settings.mutant == kEqualSplit) {
    const std::size_t classes = instance.classes().size();
    run.budgets.assign(classes, budget / std::max<std::size_t>(classes, 1));
    run.strategy = inside_out_per_class(instance, run.budgets, ties, settings.solver);
  } else {
    run.budgets = steepest_ascent_budgets(instance, budget, ties, settings.solver);
    run.strategy = steepest_ascent(instance, budget, ties, settings.solver);
  }
  run.measured = evaluate(instance, run.strategy);
  return run;
}

Mutant equal_split_mutant() { return {kEqualSplit, "Gives every class the same budget."}; }

std::optional<Rational> pinned_budget(const Case& given) {
  const auto pinned = given.parameters.find(kBudget);
  if (pinned == given.parameters.end()) return std::nullopt;
  if (pinned->second < 0) {
    throw InputError(fmt::format("the parameter {} is {}, but must be at least 0", kBudget,
                                 to_display(pinned->second)));
  }
  return pinned->second;
}

void locate_at_budget(Violation* violation, const Rational& budget, const TieRules& ties) {
  if (violation == nullptr) return;
  locate(violation, fmt::format("at B = {}", to_display(budget)), ties);
  violation->parameters[kBudget] = budget;
}

Domain ascent_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 20,
          .binding_variables = 6,
          .max_classes = 10,
          .max_states = 1 << 10};
}

std::vector<Case> hard_splits() {
  return cases_of({
      // Only one of these eleven classes can be false, so it should get the whole budget.
      with_singles({class_of_groups(1, {{0}})}, {1, 10}),
      near_four(6),
      decoyed(1, 5, {fraction(37, 50), 5}),
      // Among the known instances of this size, SteepestAscent gets the least share of q* on this
      // one.
      decoyed(3, 12, {fraction(229, 250), 18}),
  });
}

}  // namespace mbt::paper
