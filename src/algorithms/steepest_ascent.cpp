// The paper's SteepestAscent, which looks for a 0-certificate within an expected budget.
//
// Each class has a pruning function: the best chance that a pruning of InsideOut finds the class
// false, for each budget. SteepestAscent hands out the budget piece by piece, always to the class
// whose function is steepest, and then runs each class's pruning. The functions are concave, so
// this division maximises the sum of the chances. listed_division() follows the paper's listing;
// tuned_division() gets the same result from the one slope at which the budget runs out.
#include "src/algorithms/steepest_ascent.hpp"

#include <algorithm>
#include <cmath>
#include <list>
#include <numeric>

#include "src/algorithms/tuned_pruning.hpp"
#include "src/core/recheck.hpp"
#include "src/core/requirements.hpp"

namespace mbt {
namespace {

// Both divisions are given the undecided classes in the order that breaks ties, and return a budget
// for each. They hand out nothing where the slope is 0, so some of the budget may be left over.

std::vector<Rational> listed_division(const std::vector<Instance>& classes, Rational left,
                                      const TieRules& ties) {
  std::vector<Curve> curves;
  curves.reserve(classes.size());
  for (const Instance& each : classes) {
    curves.push_back(
        pruning_function(each, inside_out(each, ties.variables), {.solver = Solver::Plain}));
  }
  std::vector<Rational> budgets(classes.size());
  std::vector<std::size_t> corner_reached(classes.size());
  while (left > 0) {
    std::size_t steepest = 0;
    Rational steepest_slope = 0;
    Rational step;
    for (std::size_t j = 0; j < classes.size(); ++j) {
      if (corner_reached[j] + 1 == curves[j].corners().size()) continue;
      const Corner& from = curves[j].corners()[corner_reached[j]];
      const Corner& to = curves[j].corners()[corner_reached[j] + 1];
      const Rational slope = (to.probability - from.probability) / (to.cost - from.cost);
      if (slope <= steepest_slope) continue;
      steepest = j;
      steepest_slope = slope;
      step = std::min<Rational>(left, to.cost - from.cost);
    }
    if (steepest_slope == 0) break;
    budgets[steepest] += step;
    left -= step;
    ++corner_reached[steepest];
  }
  return budgets;
}

/// A class that may get some of the budget.
struct Contender {
  Contender(const Instance& one_class, TieOrder ties, std::size_t index)
      : place(index),
        strategy(inside_out(one_class, ties)),
        dag(one_class, strategy, {}),
        scaled(dag) {}

  std::size_t place;
  Strategy strategy;
  Prunable dag;
  ScaledDag scaled;
};

BudgetBracket bracket_among(std::list<Contender>& contenders, const Rational& budget) {
  std::vector<ScaledDag*> strategies;
  strategies.reserve(contenders.size());
  for (Contender& contender : contenders) strategies.push_back(&contender.scaled);
  return bracket(strategies, budget);
}

// Adding classes can only raise the slope at which the budget runs out. So a class whose first
// slope is below the slope found so far will get nothing, and dropping it keeps few classes in
// memory.
std::vector<Rational> tuned_division(const std::vector<Instance>& classes, Rational left,
                                     const TieRules& ties) {
  std::list<Contender> contenders;
  Rational price = 0;
  const auto is_out = [&](Contender& contender) {
    return !starts_at_least(contender.scaled, price);
  };
  std::size_t next_review = 3;
  for (std::size_t j = 0; j < classes.size(); ++j) {
    if (is_out(contenders.emplace_back(classes[j], ties.variables, j))) contenders.pop_back();
    if (contenders.size() < next_review || j + 1 == classes.size()) continue;
    price = bracket_among(contenders, left).price;
    contenders.remove_if(is_out);
    next_review = 2 * contenders.size() + 2;
  }

  const BudgetBracket ends = bracket_among(contenders, left);
  for (const Corner& corner : ends.below) left -= corner.cost;
  std::vector<Rational> budgets(classes.size());
  for (std::size_t i = 0; const Contender& contender : contenders) {
    const Rational step = std::min<Rational>(left, ends.above[i].cost - ends.below[i].cost);
    budgets[contender.place] = ends.below[i++].cost + step;
    left -= step;
  }
  return budgets;
}

std::vector<Rational> division(const std::vector<Instance>& classes, const Rational& budget,
                               const TieRules& ties, Solver solver) {
  const auto listed = [&] { return listed_division(classes, budget, ties); };
  if (solver == Solver::Plain) return listed();
  const auto work = [&] {
    // InsideOut has a node for each count of ones and of zeros, and pruning it is quadratic.
    double sum = 0;
    for (const Instance& each : classes) {
      sum += std::pow((each.classes()[0].k + 1.0) * (each.classes()[0].zeros_needed() + 1), 2);
    }
    return sum;
  };
  return rechecked("SteepestAscent's budgets", tuned_division(classes, budget, ties), work, listed);
}

}  // namespace

std::vector<Rational> steepest_ascent_budgets(const Instance& instance, const Rational& budget,
                                              const TieRules& ties, Solver solver) {
  require_partition(instance, "steepest-ascent");
  require_unit_costs(instance, "steepest-ascent");
  require_budget(budget);
  std::vector<int> undecided;
  for (int j = 0; j < std::ssize(instance.classes()); ++j) {
    if (instance.classes()[j].k > 0) undecided.push_back(j);
  }
  if (ties.classes == TieOrder::LaterFirst) std::ranges::reverse(undecided);
  std::vector<Rational> budgets(instance.classes().size());
  if (undecided.empty()) return budgets;

  // The first class gets whatever the others leave, so a single class needs no division.
  budgets[undecided[0]] = budget;
  if (undecided.size() == 1 || budget == 0) return budgets;
  std::vector<Instance> classes;
  classes.reserve(undecided.size());
  for (const int j : undecided) classes.push_back(instance.only_class(j));
  const std::vector<Rational> shares = division(classes, budget, ties, solver);
  for (std::size_t place = 1; place < undecided.size(); ++place) {
    budgets[undecided[place]] = shares[place];
    budgets[undecided[0]] -= shares[place];
  }
  return budgets;
}

Strategy pruned_inside_out(const Instance& one_class, const Rational& budget, const TieRules& ties,
                           Solver solver) {
  if (budget == 0) return {};
  return pruned_strategy(one_class, inside_out(one_class, ties.variables), budget,
                         {.ties = ties.pruning, .solver = solver});
}

Strategy inside_out_per_class(const Instance& instance, const std::vector<Rational>& budgets,
                              const TieRules& ties, Solver solver) {
  require_partition(instance, "steepest-ascent");
  if (budgets.size() != instance.classes().size()) {
    throw InputError("steepest-ascent needs one budget for each class");
  }
  Strategy all;
  for (int j = static_cast<int>(budgets.size()) - 1; j >= 0; --j) {
    if (budgets[j] == 0) continue;
    std::vector<int> members(instance.classes()[j].size);
    std::iota(members.begin(), members.end(), instance.classes()[j].first);
    all.add_copy(pruned_inside_out(instance.only_class(j), budgets[j], ties, solver), all.root(),
                 members);
  }
  return all;
}

Strategy steepest_ascent(const Instance& instance, const Rational& budget, const TieRules& ties,
                         Solver solver) {
  return inside_out_per_class(instance, steepest_ascent_budgets(instance, budget, ties, solver),
                              ties, solver);
}

}  // namespace mbt
