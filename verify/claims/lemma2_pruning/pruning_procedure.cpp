// Checks the two-phase procedure by which the proof of Lemma 2 solves its induction step.
//
// The procedure adjusts three numbers: the budget y_z of each child z, and the probability p of
// stopping at the root. The text starts from p = 1 and our repair from p = 0, and both are checked.
// Misprints with only one sensible reading are corrected: a and b stand for y_0 and y_1, and the
// "right" derivative is the left one.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kSteeperChild = "steeper-child-first";

struct Child {
  Rational probability;
  const Curve* curve;
  /// The child's budget, which the proof calls y_z.
  Rational budget;

  /// Returns the last corner of the child's curve below its budget, which must be positive.
  const Corner& breakpoint() const {
    return *std::prev(std::ranges::lower_bound(curve->corners(), budget, {}, &Corner::cost));
  }
  Rational left_slope() const {
    return (curve->at(budget) - breakpoint().probability) / (budget - breakpoint().cost);
  }
};

using Children = std::array<Child, 2>;

/// Returns the expected cost and utility if the root's test is made.
Corner going_on(const Children& children) {
  Corner total{1, 0};
  for (const Child& child : children) {
    total.cost += child.probability * child.budget;
    total.probability += child.probability * child.curve->at(child.budget);
  }
  return total;
}

/// Picks the child whose budget is lowered next: the one with the smaller slope, or under the
/// mutant the steeper one. Returns null if both budgets are 0.
Child* next_to_lower(Children& children, bool steeper) {
  Child* chosen = nullptr;
  for (Child& child : children) {
    if (child.budget == 0) continue;
    if (chosen == nullptr || (child.left_slope() < chosen->left_slope()) != steeper)
      chosen = &child;
  }
  return chosen;
}

/// Runs the procedure and returns the utility at which it ends. As in the text, it aims for a cost
/// exactly equal to the budget.
Rational follow_procedure(Children children, const Rational& budget, int first_p, bool steeper) {
  while (true) {
    const Corner total = going_on(children);
    const Rational excess = (1 - first_p) * total.cost - budget;
    Child* child = next_to_lower(children, steeper);
    if (excess == 0 || child == nullptr) break;
    if (total.probability / total.cost <= child->left_slope()) break;
    Rational step = child->budget - child->breakpoint().cost;
    if (excess > 0 && child->probability * step > excess) step = excess / child->probability;
    child->budget -= step;
  }
  // Phase 2 moves p, as far as it can go, toward the value that meets the constraint.
  const Corner total = going_on(children);
  return std::min<Rational>(1, budget / total.cost) * total.probability;
}

void check_procedure_on(const Instance& instance, const NamedStrategy& base, int first_p,
                        bool steeper, Outcome& outcome) {
  const std::vector<Situation> situations = unfold(instance, base.strategy);
  const Situation& root = situations.front();
  if (root.node == Strategy::kStop) return;
  const std::vector<PrunedSubtree> subtrees =
      hulls_of_subtrees(instance, base.strategy, situations, Goal::ZeroCertificate);
  const Rational& p = probability_of_one(instance, base.strategy, root.node);
  const PrunedSubtree& on_zero = subtrees[root.on_zero];
  const PrunedSubtree& on_one = subtrees[root.on_one];
  const Children children = {Child{1 - p, &on_zero.prunings, on_zero.full_cost},
                             Child{p, &on_one.prunings, on_one.full_cost}};
  const Curve& hull = subtrees.front().prunings;
  const std::vector<Corner>& corners = hull.corners();
  outcome.count_case(corners.size() > 2);
  for (std::size_t end = 1; end < corners.size(); ++end) {
    const Rational middle = (corners[end - 1].cost + corners[end].cost) / 2;
    for (const Rational& budget : {corners[end].cost, middle}) {
      const Rational utility = follow_procedure(children, budget, first_p, steeper);
      outcome.lower_figure(utility / hull.at(budget));
      if (Violation* violation = outcome.require({"the procedure ends at the optimum",
                                                  {"the utility at which it ends", utility},
                                                  Relation::Equal,
                                                  {"q_S(B)", hull.at(budget)}})) {
        violation->context = fmt::format("for {}, at B = {}", base.label, to_display(budget));
        violation->strategies = {base};
        violation->input_strategy = base.strategy;
      }
    }
  }
}

Claim claim_with_first_p(int first_p) {
  return {.kind = Claim::Kind::Step,
          .paper = {"Proof of Lemma 2", "lem:prune"},
          .method =
              "Follows the procedure at the root of several strategies, with L = {0}, at "
              "each corner of q_S and between them. The curves come from the hull of all "
              "prunings.",
          .binding_when = "The curve has an inner corner.",
          .figure = {"share of q_S(B) reached", Figure::Worse::Lower, "exactly 1"},
          .suite =
              [](Effort effort, std::uint64_t seed) {
                return pruning_suite(by_effort(effort, 3, 4, 6), seed + 1,
                                     by_effort(effort, 3, 40, 400));
              },
          .domain = pruning_domain(),
          .check =
              [first_p](const Case& given, const CheckSettings& settings) {
                Outcome outcome;
                for (const NamedStrategy& base : strategies_to_prune(given)) {
                  check_procedure_on(given.instance, base, first_p,
                                     settings.mutant == kSteeperChild, outcome);
                }
                return outcome;
              }};
}

}  // namespace

Claim pruning_procedure_claim() {
  Claim claim = claim_with_first_p(1);
  claim.id = "pruning-procedure";
  claim.statement =
      "Starting from p = 1, lowering the children's budgets and then p gives the best pruning for "
      "budget B. Here p is the probability of stopping at the root.";
  claim.finding = {
      .paper_says =
          "The proof defines p as the probability of stopping at once. It starts from "
          "p = 1, lowers the children's budgets in Phase 1, and lowers p in Phase 2.",
      .what_happens =
          "The probability of stopping starts at 1 where it should start at 0. The cost is then 0 "
          "all through Phase 1, which cuts the children back to the first corner of q_S whatever B "
          "is. For a larger B, Phase 2 cannot win that back. The text reads as if p were the "
          "probability of going on.",
      .repair = "Start from p = 0 and raise it in Phase 2, as ComputePrunedStrategy does.",
      .survives_if = {"optimal-pruning", "pruning-procedure-repaired"},
      .weight = Finding::Weight::Minor,
      .title = "The probability of stopping starts at 1, not at 0"};
  return claim;
}

Claim pruning_procedure_repaired_claim() {
  Claim claim = claim_with_first_p(0);
  claim.id = "pruning-procedure-repaired";
  claim.origin = Claim::Origin::Repair;
  claim.statement =
      "Starting from p = 0, lowering the children's budgets and then raising p gives the best "
      "pruning for budget B.";
  claim.mutants = {
      {kSteeperChild, "Phase 1 lowers the budget of the child with the larger slope."}};
  return claim;
}

}  // namespace mbt::paper
