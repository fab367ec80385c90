// Checks Lemma 8: every pruning of the optimal evaluation strategy S can be worse than another
// strategy R by any factor M, in chance and in cost. S is taken from the exact solver, so the check
// does not rely on the proof's description of it.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/lemma8_gap/lemma8_family.hpp"

namespace mbt::paper {
namespace {

struct GapFigures {
  Evaluation r;
  Curve prunings;

  /// Returns the best chance of a 0-certificate among the prunings that cost no more than R.
  Rational chance() const { return prunings.at(r.cost); }
  /// Returns the least cost of a pruning with R's chance. S evaluates f, so such a pruning exists.
  Rational cost() const { return prunings.least_budget(r.zero_certificate).value(); }
  Rational chance_factor() const { return r.zero_certificate / chance(); }
  Rational cost_factor() const { return cost() / r.cost; }
};

GapFigures compare(int m, const Instance& instance, const CheckSettings& settings) {
  const Strategy s = settings.mutant.empty() ? optimal_strategy(instance, settings.solver)
                                             : fixed_order(instance, increasing_order(instance));
  return {evaluate(instance, lemma8_r(m)),
          pruning_function(instance, s, {.solver = settings.solver})};
}

void require_bound(Outcome& outcome, const char* name, const Rational& value, Relation relation,
                   const Rational& bound) {
  outcome.require({fmt::format("proof: {}", name), {name, value}, relation, {"its bound", bound}});
}

/// Checks the proof's bounds on the prunings that stop after a given number of ones. It is enough
/// to check the cheapest, which also stops at the first zero, and the most useful, which goes on.
void check_bounds_on_prunings(int m, const Instance& instance, Outcome& outcome) {
  const Rational epsilon = fraction(1, m);
  for (int ones = 1; ones <= m; ++ones) {
    const Rational least_cost = evaluate(instance, lemma8_s(m, ones, AfterFirstZero::Stop)).cost;
    const Rational most_chance =
        evaluate(instance, lemma8_s(m, ones, AfterFirstZero::GoOn)).zero_certificate;
    const Rational first_bound = ones * power(1 - epsilon * epsilon, ones - 1);
    require_bound(outcome, "cost of a pruning", least_cost, Relation::AtLeast, first_bound);
    require_bound(outcome, "bound on the cost of a pruning", first_bound, Relation::AtLeast,
                  ones * (1 - ones * epsilon * epsilon));
    require_bound(outcome, "chance of a pruning", most_chance, Relation::AtMost,
                  2 * ones * power(epsilon, 3));
  }
}

void check_bounds(int factor, const GapFigures& found, Outcome& outcome) {
  using enum Relation;
  const int m = inverse_epsilon(factor);
  const Rational epsilon = fraction(1, m);
  const Rational cube = power(epsilon, 3);
  const Rational kept = 1 - epsilon;
  require_bound(outcome, "cost of R", found.r.cost, AtMost, 2);
  require_bound(outcome, "chance of the last leaf of R", cube * power(1 - epsilon * epsilon, m - 1),
                AtLeast, cube * kept);
  require_bound(outcome, "chance of R", found.r.zero_certificate, AtLeast,
                epsilon * epsilon * kept);
  // The curve is concave, so its first piece has the best ratio of all randomized prunings.
  const Corner& steepest = found.prunings.corners().at(1);
  require_bound(outcome, "cost per chance of a pruning", steepest.cost / steepest.probability,
                AtLeast, kept / (2 * cube));
  require_bound(outcome, "chance at cost 2", found.prunings.at(2), AtMost, 4 * cube / kept);
  const Rational cost_bound = kept * kept / (2 * epsilon);
  require_bound(outcome, "factor in chance", found.chance_factor(), AtLeast, cost_bound / 2);
  require_bound(outcome, "cost of matching R", found.cost(), AtLeast, cost_bound);
  require_bound(outcome, "bound on the cost of matching R", cost_bound, AtLeast, 2 * factor);
}

Outcome check_evaluation_pruning_gap(int factor, const Instance& instance,
                                     const CheckSettings& settings) {
  const int m = inverse_epsilon(factor);
  const GapFigures found = compare(m, instance, settings);
  Outcome outcome;
  outcome.lower_figure(std::min(found.chance_factor(), found.cost_factor()) / factor);
  outcome.require({"part 1: chance at the cost of R",
                   {"best pruning of S", found.chance()},
                   Relation::AtMost,
                   {"chance of R over M", found.r.zero_certificate / factor}});
  outcome.require({"part 2: cost of the chance of R",
                   {"cheapest pruning of S", found.cost()},
                   Relation::AtLeast,
                   {"M times the cost of R", factor * found.r.cost}});
  check_bounds(factor, found, outcome);
  check_bounds_on_prunings(m, instance, outcome);
  return outcome;
}

std::vector<Exhibit> evaluation_pruning_gap_exhibits(const Case& /*worst*/, Effort effort) {
  Table table{{"M", "variables", "cost of R", "chance of R", "factor in chance", "factor in cost"},
              {}};
  Chart::Series measured{"the smaller of the two factors", {}};
  Chart::Series stated{"M", {}, Chart::Role::Bound};
  for (const int factor : lemma8_members().at(effort)) {
    const int m = inverse_epsilon(factor);
    const GapFigures found = compare(m, lemma8_instance(m), {});
    table.rows.push_back({Rational(factor), Rational(m + 1), found.r.cost, found.r.zero_certificate,
                          found.chance_factor(), found.cost_factor()});
    measured.points.push_back({factor, std::min(found.chance_factor(), found.cost_factor())});
    stated.points.push_back({factor, factor});
  }
  const char* const caption =
      "By how much R beats every pruning of the optimal evaluation strategy.";
  const Chart chart{
      {"M", Chart::Scale::Logarithmic}, {"factor", Chart::Scale::Logarithmic}, {measured, stated}};
  return {{"The gap grows", caption, chart}, {"The gap on each member", caption, table}};
}

}  // namespace

Claim evaluation_pruning_gap() {
  return over_members(
      {.id = "evaluation-pruning-gap",
       .paper = {"Lemma 8"},
       .statement =
           "For each M there are a k-of-n instance and a strategy R such that a pruning of "
           "the optimal evaluation strategy has at most 1/M of R's chance if it costs no "
           "more than R, and costs M times as much if it has R's chance.",
       .method = "R is evaluated exactly and set against the exact curve of best prunings of the "
                 "solver's optimal strategy. Each bound in the proof is checked as well.",
       .rests_on = {"evaluation-pruning-strategies"},
       .figure = {"the smaller factor over M", Figure::Worse::Lower, "at least 1"},
       .mutants = {{"increasing", "Prunes the increasing order, which starts as R does."}},
       .exhibits = evaluation_pruning_gap_exhibits},
      lemma8_members(), check_evaluation_pruning_gap);
}

}  // namespace mbt::paper
