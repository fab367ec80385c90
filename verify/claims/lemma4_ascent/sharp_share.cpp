// Checks our sharper form of Lemma 4, which explains why no instance comes near 1 - 1/e. Lemma 6
// holds with 4 in place of 6, and then SteepestAscent with the budget B gets 1 - r/e of q*(B/c),
// where r = 4/c. For c = 6 that is 0.7547... The argument, which is not formalised, follows.
//
// Let s be the slope at which the budget runs out; if it is 0, nothing is left to find. Put t = sB.
// For class j, with the curve q_j and the budget B_j, let v_j be the greatest value of q_j(x) - sx,
// which x = B_j attains. Let W be the product of the 1 - v_j.
//  - SteepestAscent fails with the product of the 1 - v_j - s B_j, which is at most W e^-t.
//  - By the factor 4, no strategy on class j has a chance above v_j + 4 s times its cost. Whittle's
//    bound with a single price (docs/bounds.md#whittles-bound) extends that to all classes
//    together, with 1 - W in place of v_j. So q*(B/c) <= min(1, 1 - W + r t).
// Now 1 - W e^-t is concave and rises in t. It is at least 1 - r/e times that minimum at t = 0, and
// at t = W/r since W e^(-W/r) <= r/e, and so everywhere. Equality needs W = r and t = 1, and the
// instances of near_sharp() tend to that.
#include <fmt/format.h>

#include <mbt/optimum.hpp>
#include <numeric>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr int kPapersFactor = 6;
constexpr const char* kSixSevenths = "six-sevenths";

/// Returns an instance near the bound, with a rival strategy. The rival tests one variable that is
/// 0 a third of the time, and then the hidden zeros, so it always finds a 0-certificate.
/// SteepestAscent tests that variable too, and spends the rest on the decoys (see decoyed()).
Case near_sharp(int zeros) {
  const int pairs = 3 * zeros;
  const Instance instance =
      with_singles({hidden_zeros(zeros, pairs), class_of_groups(1, {{fraction(2, 3)}})},
                   {1 - fraction(1, 4 * zeros - 3), 4 * zeros + kPapersFactor});
  std::vector<int> order(zeros);
  std::iota(order.begin(), order.end(), pairs);
  order.insert(order.begin(), instance.classes()[1].first);
  return {.instance = instance, .strategy = fixed_order(instance, order)};
}

/// Returns the cost and chance that SteepestAscent is compared with: those of the case's own
/// strategy if it has one, and otherwise the point of q* that is hardest to match.
Corner rival_of(const Case& given, const Rational& factor, const TieRules& ties, Solver solver) {
  if (given.strategy) {
    const Evaluation measured = evaluate(given.instance, *given.strategy);
    return {measured.cost, measured.zero_certificate};
  }
  const Curve best = frontier(given.instance, solver);
  const Rational cost =
      AscentProfile(given.instance, ties, solver).hardest_budget(best, factor) / factor;
  return {cost, best.at(cost)};
}

Outcome check_sharp_share(const Case& given, const CheckSettings& settings) {
  const Rational factor = settings.constant.value_or(kPapersFactor);
  const TieRules ties = tie_rules_for(given).front();
  const Corner rival = rival_of(given, factor, ties, settings.solver);
  const Rational budget = factor * rival.cost;
  const Rational chance =
      run_ascent(given.instance, budget, ties, settings).measured.zero_certificate;
  Outcome outcome;
  outcome.count_case(rival.probability > 0 && budget < given.instance.size());
  if (rival.probability > 0) outcome.lower_figure(chance / rival.probability);
  Violation* violation = require_with_e(outcome, [&](const Rational& e) {
    const Rational share =
        settings.mutant == kSixSevenths ? fraction(6, 7) : Rational(1 - 4 / (factor * e));
    return Inequality{"SteepestAscent gets its share of what a strategy of cost B/c gets",
                      {"Pr[SteepestAscent finds a 0-certificate]", chance},
                      Relation::AtLeast,
                      {"that share of the strategy's chance", share * rival.probability}};
  });
  locate(violation, fmt::format("at B = {}", to_display(budget)), ties);
  return outcome;
}

Suite sharp_share_suite(Effort effort, std::uint64_t seed) {
  const std::vector<int> members = {by_effort(effort, 8, 24, 100), by_effort(effort, 24, 100, 300)};
  const std::size_t drawn = by_effort(effort, 8, 40, 1000);
  Suite cases{.scope = fmt::format(
                  "{} members of a family that tends to the bound, each against one strategy; "
                  "all budgets on instances built against the split and on {} drawn ones of up to "
                  "{} variables.",
                  members.size(), drawn, ascent_domain().max_variables)};
  cases.add(hard_splits());
  cases.add(members.size(), [members](std::size_t index) { return near_sharp(members[index]); });
  add_drawn_instances(cases, ascent_domain(), seed + 2, drawn);
  return cases;
}

}  // namespace

Claim sharp_share_claim() {
  return {.id = "steepest-ascent-share",
          .paper = {"Lemma 4 with 1 - 2/(3e)", "TableKeyLemma"},
          .statement =
              "SteepestAscent with budget B gets 1 - 2/(3e) of what any strategy of expected cost "
              "B/6 gets, "
              "which is why no instance comes near 1 - 1/e. In general it gets 1 - 4/(c e) against "
              "B/c.",
          .method =
              "Follows on paper from Lemma 6 with the factor 4. Measures the algorithm at the "
              "hardest of all budgets, "
              "or at c times the cost of a strategy that the case gives.",
          .binding_when = "B < n, and the other strategy can find a 0-certificate.",
          .figure = {"share of the other strategy's chance", Figure::Worse::Lower,
                     "at least 1 - 2/(3e) = 0.754..."},
          .constant = kPapersFactor,
          .constant_is_positive = true,
          .mutants = {{kSixSevenths, "Has 6/7 for the share."}, equal_split_mutant()},
          .suite = sharp_share_suite,
          .domain = ascent_domain(),
          .check = check_sharp_share,
          .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
