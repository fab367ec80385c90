// Checks Lemma 6: with six times the budget, some pruning of InsideOut is as likely to find a
// 0-certificate as any strategy.
//
// Both sides are exact curves. The curve of the prunings is concave and q* is straight between its
// corners, so a comparison at the corners of q* decides every budget.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "enumerators/reference/literal/grid.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/factor_four/tight_family.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr int kInsideOutFactor = 6;
constexpr int kTightFactor = 4;

/// A strategy to compare with q*, and the way in which it may be pruned.
struct Contender {
  std::string prunings;
  NamedStrategy base;
  PruningSettings pruning{};
  /// This contender is allowed at least this factor, even if the user asks for a lower constant.
  int least_factor = 0;
};

NamedStrategy base_strategy(const Instance& instance, const std::string& mutant) {
  if (mutant == "increasing") return {mutant, fixed_order(instance, increasing_order(instance))};
  if (mutant == "decreasing") return {mutant, fixed_order(instance, decreasing_order(instance))};
  if (mutant == "k-of-n") return {mutant, optimal_k_of_n(instance)};
  return {"inside-out", inside_out(instance)};
}

Contender any_pruning(const Instance& instance, const CheckSettings& settings) {
  return {"pruning", base_strategy(instance, settings.mutant), {.solver = settings.solver}};
}

Contender whole_rounds(const Instance& instance, const CheckSettings& settings) {
  return {"RC-pruning",
          base_strategy(instance, settings.mutant),
          {.stop_at = StopAt::EndOfRound, .solver = settings.solver}};
}

Contender reversed_ties(const Instance& instance, const CheckSettings& settings) {
  const InsideOutLists lists = inside_out_lists(instance, TieOrder::LaterFirst);
  return {"pruning with all ties reversed",
          {"inside-out, L1 first", round_robin(instance, lists.high, lists.low)},
          {.ties = TieOrder::LaterFirst, .solver = settings.solver}};
}

Curve curve_of(const Instance& instance, const Contender& contender) {
  return pruning_function(instance, contender.base.strategy, contender.pruning);
}

/// Requires that the contender matches `best` with `factor` times the budget. Returns the least
/// factor that would be enough, if there is one.
std::optional<BudgetFactor> compare(const Instance& instance, const Contender& contender,
                                    const Curve& best, const Rational& factor, Outcome& outcome) {
  const Curve curve = curve_of(instance, contender);
  for (const Corner& corner : best.corners()) {
    const Rational budget = factor * corner.cost;
    Violation* violation = outcome.require(
        {fmt::format("the best {} at c B is as good as any strategy at B", contender.prunings),
         {fmt::format("the best {} of {} at c B", contender.prunings, contender.base.label),
          curve.at(budget)},
         Relation::AtLeast,
         {"q*(B)", corner.probability}});
    if (violation == nullptr) continue;
    violation->context =
        fmt::format("at B = {}, with c = {}", to_display(corner.cost), to_display(factor));
    violation->strategies = {
        {fmt::format("{}, pruned to c B", contender.base.label),
         pruned_strategy(instance, contender.base.strategy, budget, contender.pruning)},
        {"the best strategy at B",
         flatten(frontier_strategy(instance, corner.cost, contender.pruning.solver))}};
  }
  return budget_factor(curve, best);
}

/// Checks every contender, and reports the least sufficient factor of the first as the figure.
Outcome check_contenders(const Instance& instance, const CheckSettings& settings,
                         const std::vector<Contender>& contenders) {
  const Rational factor = settings.constant.value_or(kInsideOutFactor);
  const Curve best = frontier(instance, settings.solver);
  Outcome outcome;
  outcome.count_case(std::ranges::any_of(best.corners(), [&](const Corner& corner) {
    return corner.cost > 0 && instance.size() > factor * corner.cost;
  }));
  outcome.tallies["corners of q*"] = best.corners().size() - 1;
  for (const Contender& contender : contenders) {
    const std::optional<BudgetFactor> least = compare(
        instance, contender, best, std::max(factor, Rational(contender.least_factor)), outcome);
    if (least && &contender == &contenders.front()) outcome.raise_figure(least->value);
  }
  return outcome;
}

Outcome check_with_variants(const Case& given, const CheckSettings& settings, int stated_factor) {
  const Instance& instance = given.instance;
  require_k_of_n(instance, "Lemma 6");
  std::vector<Contender> contenders = {any_pruning(instance, settings)};
  if (contenders.front().base.label == "inside-out") {
    // The variants keep the stated factor, so that a lower constant is refuted only by a
    // counterexample to the lemma itself.
    for (const auto variant : {whole_rounds, reversed_ties}) {
      contenders.emplace_back(variant(instance, settings)).least_factor = stated_factor;
    }
  }
  return check_contenders(instance, settings, contenders);
}

Outcome check_rounds(const Case& given, const CheckSettings& settings) {
  require_k_of_n(given.instance, "Lemma 6");
  return check_contenders(given.instance, settings, {whole_rounds(given.instance, settings)});
}

Instance hidden_zero(int pairs) { return Instance::partition({hidden_zeros(1, pairs)}); }

/// Returns an instance like that of Lemma 8, on which pruning the optimal evaluation strategy does
/// badly: two zeros make f false, and one variable is far likelier to be 0 than the others.
Instance one_doubtful(int pairs) {
  const Rational doubt = fraction(1, 2 * pairs);
  return one_class(2 * pairs, {{1 - doubt}, {1 - doubt * doubt, 2 * pairs}});
}

std::vector<Case> known_hard_cases(Effort effort) {
  std::vector<Instance> instances = {near_four(8), hidden_zero(12), one_doubtful(12), near_four(12),
                                     tight_member(20)};
  for (int pairs = 1; pairs <= by_effort(effort, 4, 7, 20); ++pairs) {
    instances.insert(instances.end(), {near_four(pairs), hidden_zero(pairs), one_doubtful(pairs)});
  }
  return cases_of(std::move(instances));
}

Suite inside_out_6b_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 5, 8, 12);
  const std::size_t drawn = by_effort(effort, 60, 400, 15000);
  const InstanceGrid grid =
      partition_grid({0, fraction(1, 2), fraction(3, 5), fraction(99, 100), 1},
                     {.most_variables = most, .most_classes = 1});
  Suite cases{.scope = fmt::format(
                  "All budgets on: three hard families; every k-of-n instance of up to {} "
                  "variables with p in {{0, 1/2, 3/5, 99/100, 1}}; {} drawn instances of up to {} "
                  "variables.",
                  most, drawn, one_class_domain().max_variables)};
  cases.add(known_hard_cases(effort));
  cases.add(grid.size, [grid](std::size_t index) { return Case{grid.at(index)}; });
  add_drawn_instances(cases, one_class_domain(), seed, drawn);
  return cases;
}

Suite rounds_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 10, 100, 1000);
  Suite cases{.scope = fmt::format("All budgets on three hard families and on {} drawn instances "
                                   "of up to {} variables.",
                                   drawn, one_class_domain().max_variables)};
  cases.add(known_hard_cases(effort));
  add_drawn_instances(cases, one_class_domain(), seed + 1, drawn);
  return cases;
}

Chart::Series series_of(std::string label, const Curve& curve, const Rational& stretch,
                        const Rational& last_budget) {
  Chart::Series series{.label = std::move(label), .points = {}};
  for (const Corner& corner : curve.corners()) {
    series.points.push_back({stretch * corner.cost, corner.probability});
  }
  if (series.points.back().x < last_budget) {
    series.points.push_back({last_budget, curve.corners().back().probability});
  }
  return series;
}

Exhibit curves_at(const Instance& instance) {
  const Curve best = frontier(instance);
  const Curve pruned = pruning_function(instance, inside_out(instance));
  const Rational last = (kInsideOutFactor + 1) * best.corners().back().cost;
  Chart chart{.x = {"expected budget B"},
              .y = {"probability of a 0-certificate"},
              .series = {series_of("q*, the best strategy", best, 1, last),
                         series_of("the best pruning of InsideOut", pruned, 1, last),
                         series_of("q*(B/6), the lemma's floor", best, kInsideOutFactor, last)}};
  chart.series.back().role = Chart::Role::Bound;
  return {"InsideOut against the best strategy",
          "At the instance with the worst factor. InsideOut's curve must not fall below the floor.",
          std::move(chart)};
}

Rational worst_factor_of_families(int pairs, const std::string& strategy) {
  Rational worst = 0;
  for (const Instance& instance : {near_four(pairs), hidden_zero(pairs), one_doubtful(pairs)}) {
    const Curve curve = curve_of(instance, any_pruning(instance, {.mutant = strategy}));
    worst = std::max(worst, budget_factor(curve, frontier(instance))->value);
  }
  return worst;
}

Exhibit growth(Effort effort) {
  const int most_pairs = by_effort(effort, 13, 17, 25);
  Chart chart{.x = {"variables"}, .y = {"least factor that works"}, .series = {}};
  for (const std::string strategy : {"inside-out", "increasing", "decreasing", "k-of-n"}) {
    chart.series.push_back({.label = strategy, .points = {}});
    for (int pairs = 1; pairs <= most_pairs; pairs += 2) {
      chart.series.back().points.push_back(
          {2 * pairs + 1, worst_factor_of_families(pairs, strategy)});
    }
  }
  chart.series.push_back({"the lemma's 6",
                          {{3, kInsideOutFactor}, {2 * most_pairs + 1, kInsideOutFactor}},
                          Chart::Role::Bound});
  return {"The factor as instances grow",
          "For each strategy, the worst of the suite's three hard families at each size.",
          std::move(chart)};
}

}  // namespace

Claim inside_out_6b_claim() {
  return {
      .id = "inside-out-6b",
      .paper = {"Lemma 6", "lem:IOapprox"},
      .statement =
          "On a k-of-n function, whatever chance of a 0-certificate some strategy has "
          "for an expected cost of B, a pruning of InsideOut has for at most 6 B.",
      .method =
          "Computes q*, the optimum over all strategies, and the curve of InsideOut's "
          "prunings, both exactly, and compares them for all B. Does so again for "
          "RC-prunings only, and with all ties reversed, the order within a round included.",
      .binding_when = "n > 6 B at some corner B > 0 of q*; otherwise testing everything would do.",
      .rests_on = {"six-b-construction", "surgery", "amortized-cost"},
      .figure = {"least budget factor", Figure::Worse::Higher, "at most 6"},
      .constant = kInsideOutFactor,
      .constant_is_positive = true,
      .mutants = {{"increasing", "Prunes the order of increasing probability."},
                  {"decreasing", "Prunes the order of decreasing probability."},
                  {"k-of-n", "Prunes the optimal evaluation strategy."},
                  {"factor-3.9", "Allows 3.9 B in place of 6 B.", fraction(39, 10)}},
      .suite = inside_out_6b_suite,
      .domain = one_class_domain(),
      .check =
          [](const Case& given, const CheckSettings& settings) {
            return check_with_variants(given, settings, kInsideOutFactor);
          },
      .exhibits =
          [](const Case& worst, Effort effort) {
            return std::vector<Exhibit>{curves_at(worst.instance), growth(effort)};
          },
      .certificates =
          [](const Case& given, const CheckSettings& settings) {
            return std::vector<CertificateRequest>{
                {.kind = CertificateRequest::Kind::BudgetFactor,
                 .strategy = base_strategy(given.instance, settings.mutant)}};
          }};
}

Claim inside_out_4b_claim() {
  Claim claim = inside_out_6b_claim();
  claim.id = "inside-out-4b";
  claim.paper = {"Lemma 6 with 4"};
  claim.statement =
      "On a k-of-n function, whatever chance of a 0-certificate some strategy has for an expected "
      "cost of B, a pruning of InsideOut has for at most 4 B.";
  claim.binding_when = "n > 4 B at some corner B > 0 of q*; otherwise testing everything would do.";
  claim.rests_on = {"shift-in-rounds", "surgery-in-rounds"};
  claim.figure.bound = "at most 4";
  claim.constant = kTightFactor;
  claim.mutants.back().description = "Allows 3.9 B in place of 4 B.";
  claim.suite = rounds_suite;
  claim.check = [](const Case& given, const CheckSettings& settings) {
    return check_with_variants(given, settings, kTightFactor);
  };
  claim.exhibits = [](const Case&, Effort) { return tight_family_exhibits(); };
  claim.result = PaperResult::Lemma6;
  claim.origin = Claim::Origin::Ours;
  return claim;
}

Claim inside_out_rounds_claim() {
  return {.id = "inside-out-rounds",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Lemma 6", "lem:IOapprox"},
          .statement =
              "The factor 6 is enough even if the pruning must finish each round that it "
              "starts, as the proof's induction has it.",
          .method = "As inside-out-6b, with RC-prunings only, so that they get their own figure.",
          .binding_when = "n > 6 B at some corner B > 0 of q*.",
          .figure = {"least budget factor of RC-prunings", Figure::Worse::Higher, "at most 6"},
          .constant = kInsideOutFactor,
          .constant_is_positive = true,
          .mutants = {{"factor-3.9", "Allows 3.9 B in place of 6 B.", fraction(39, 10)}},
          .suite = rounds_suite,
          .domain = one_class_domain(),
          .check = check_rounds};
}

}  // namespace mbt::paper
