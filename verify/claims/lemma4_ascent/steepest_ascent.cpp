// Checks Lemma 4: SteepestAscent keeps to its budget B, and gets at least 1 - 1/e of the best
// chance at the budget B/6.
//
// AscentProfile finds the budget at which that share is least. The verdict comes from building the
// real strategy there, and at two more budgets, and measuring it with the general evaluator.
#include <fmt/format.h>

#include <mbt/optimum.hpp>

#include "enumerators/reference/literal/grid.hpp"
#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr int kAscentFactor = 6;

Rational factor_of(const CheckSettings& settings) {
  return settings.constant.value_or(kAscentFactor);
}

/// Returns a copy of the instance that makes the evaluator report on one class. Only that class can
/// give a 0-certificate, and its tests cost 2 instead of 1. So a strategy's extra cost on the copy
/// is its expected number of tests in that class.
Instance spotlight(const Instance& instance, std::size_t index) {
  std::vector<ClassSpec> classes = classes_of(instance);
  for (std::size_t other = 0; other < classes.size(); ++other) {
    if (other != index) classes[other].k = 0;
  }
  for (Variable& variable : classes[index].variables) variable.cost = 2;
  return Instance::partition(classes);
}

/// Checks the lemma and the steps of its proof at one budget, under one set of tie rules.
class BudgetCheck {
 public:
  BudgetCheck(const Instance& instance, const CheckSettings& settings, const TieRules& ties,
              const AscentProfile& profile, const Rational& budget, Outcome& outcome)
      : instance_(instance),
        settings_(settings),
        ties_(ties),
        profile_(profile),
        budget_(budget),
        outcome_(outcome),
        run_(run_ascent(instance, budget, ties, settings)) {}

  const Rational& chance() const { return run_.measured.zero_certificate; }

  void require_lemma(const Rational& benchmark) {
    require({"the expected cost is within the budget",
             {"E[cost of SteepestAscent]", run_.measured.cost},
             Relation::AtMost,
             {"B", budget_}});
    explain(require_with_e(outcome_, [&](const Rational& e) {
      return Inequality{"SteepestAscent gets 1 - 1/e of the optimum at B/c",
                        {"Pr[SteepestAscent finds a 0-certificate]", chance()},
                        Relation::AtLeast,
                        {"(1 - 1/e) q*(B/c)", (1 - 1 / e) * benchmark}};
    }));
  }

  /// The profile stands in for runs at all other budgets, so it must predict this one exactly.
  void require_best_split() {
    require({"the split maximises the sum of the classes' chances",
             {"sum of q_j(B_j)", sum_of(promised_chances())},
             Relation::Equal,
             {"the greatest such sum", sum_of(profile_.chances(budget_))}});
    require({"the classes succeed independently",
             {"Pr[SteepestAscent finds a 0-certificate]", chance()},
             Relation::Equal,
             {"1 - product of (1 - q_j(B_j))", chance_of_any(promised_chances())}});
  }

  /// Checks each relation in the paper's equation (6), against a strategy that attains q*(B/c).
  void require_domination() {
    const Mixture rival = best_rival();
    const Evaluation overall = evaluate(instance_, rival);
    Rational found = 0;
    Rational at_rival_budgets = 0;
    Rational rival_found = 0;
    for (std::size_t index = 0; index < run_.budgets.size(); ++index) {
      const Evaluation in_class = evaluate(spotlight(instance_, index), rival);
      const Rational spent = in_class.cost - overall.cost;
      found += measured_chance(index);
      at_rival_budgets += profile_.curves()[index].at(factor_of(settings_) * spent);
      rival_found += in_class.zero_certificate;
    }
    const Quantity promised{"sum of q_j(B_j)", sum_of(promised_chances())};
    const Quantity stretched{"sum of q_j(c B'_j)", at_rival_budgets};
    require({"equation (6), the equality", {"sum of Pr[S_j]", found}, Relation::Equal, promised});
    require({"equation (6), the first inequality", promised, Relation::AtLeast, stretched});
    const Quantity rivals{"sum of Pr[T_j]", rival_found};
    require({"equation (6), the second inequality", stretched, Relation::AtLeast, rivals});
    require({"the union bound",
             rivals,
             Relation::AtLeast,
             {"Pr[OPT finds a 0-certificate]", overall.zero_certificate}});
    ++outcome_.tallies["chains of equation (6)"];
  }

 private:
  Mixture best_rival() const {
    return frontier_strategy(instance_, budget_ / factor_of(settings_), settings_.solver);
  }

  std::vector<Rational> promised_chances() const {
    std::vector<Rational> chances;
    chances.reserve(run_.budgets.size());
    for (const Curve& curve : profile_.curves()) {
      chances.push_back(curve.at(run_.budgets[chances.size()]));
    }
    return chances;
  }

  Rational measured_chance(std::size_t index) const {
    const Instance part = instance_.only_class(static_cast<int>(index));
    return evaluate(part,
                    inside_out_per_class(part, {run_.budgets[index]}, ties_, settings_.solver))
        .zero_certificate;
  }

  void require(Inequality inequality) { explain(outcome_.require(std::move(inequality))); }

  void explain(Violation* violation) const {
    if (violation == nullptr) return;
    locate_at_budget(violation, budget_, ties_);
    violation->strategies = {{"SteepestAscent at B", run_.strategy},
                             {"the best strategy at B/c", flatten(best_rival())}};
  }

  const Instance& instance_;
  const CheckSettings& settings_;
  const TieRules& ties_;
  const AscentProfile& profile_;
  const Rational& budget_;
  Outcome& outcome_;
  AscentRun run_;
};

Outcome check_steepest_ascent(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const Rational factor = factor_of(settings);
  const std::optional<Rational> pinned = pinned_budget(given);
  const std::vector<TieRules> all_ties = tie_rules_for(given);
  std::optional<Curve> best;
  Outcome outcome;
  for (const TieRules& ties : all_ties) {
    const bool first_rules = !best;
    const AscentProfile profile(instance, ties, settings.solver);
    if (first_rules) best = frontier(instance, settings.solver);
    std::vector<Rational> budgets = {pinned ? *pinned : profile.hardest_budget(*best, factor)};
    if (first_rules && !pinned) {
      budgets.emplace_back(profile.useful_budget() * 2 / 3);
      budgets.emplace_back(profile.useful_budget() + 1);
      outcome.tallies["breakpoints of SteepestAscent"] = profile.breakpoints().size() - 1;
    }
    for (const Rational& budget : budgets) {
      const Rational benchmark = best->at(budget / factor);
      const bool binding = budget < profile.useful_budget() && benchmark > 0;
      outcome.count_case(binding);
      BudgetCheck at_budget(instance, settings, ties, profile, budget, outcome);
      if (binding && first_rules) outcome.lower_figure(at_budget.chance() / benchmark);
      at_budget.require_lemma(benchmark);
      at_budget.require_best_split();
      if (first_rules && &budget == &budgets.front()) at_budget.require_domination();
    }
  }
  return outcome;
}

Suite steepest_ascent_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 3, 4, 6);
  const std::size_t drawn = by_effort(effort, 30, 500, 9000);
  const InstanceGrid grid = partition_grid({fraction(1, 10), fraction(1, 2), fraction(9, 10)},
                                           {.most_variables = most, .most_classes = most});
  Suite cases{.scope = fmt::format(
                  "All budgets on: instances built against the split; every partition instance of "
                  "up to {} variables with p in {{1/10, 1/2, 9/10}}; {} drawn instances of up to "
                  "{} variables. A partial assignment is covered as the instance that it leaves.",
                  most, drawn, ascent_domain().max_variables)};
  cases.add(hard_splits());
  cases.add(grid.size, [grid](std::size_t index) { return Case{grid.at(index)}; });
  add_drawn_instances(cases, ascent_domain(), seed, drawn);
  return cases;
}

std::vector<CertificateRequest> certificates(const Case& given, const CheckSettings& settings) {
  const Rational factor = factor_of(settings);
  std::optional<Rational> budget = pinned_budget(given);
  if (!budget) {
    budget = AscentProfile(given.instance, tie_rules_for(given).front(), settings.solver)
                 .hardest_budget(frontier(given.instance, settings.solver), factor);
  }
  return {{.kind = CertificateRequest::Kind::BestProbability, .budget = *budget / factor}};
}

}  // namespace

Claim steepest_ascent_claim() {
  return {.id = "steepest-ascent",
          .paper = {"Lemma 4", "TableKeyLemma"},
          .statement =
              "On a partition matroid, SteepestAscent with budget B costs at most B in "
              "expectation, and finds a 0-certificate at least 1 - 1/e times as often as any "
              "strategy of expected cost B/6.",
          .method =
              "Computes q* over all strategies, which may switch classes freely. Both sides are "
              "piecewise linear in B, so their breakpoints give the hardest budget. Builds "
              "SteepestAscent there under three sets of tie rules, and at two more budgets, and "
              "measures it. Also checks that its split is optimal, and each link of equation (6).",
          .binding_when = "B is too small to buy all useful tests, and q*(B/6) > 0.",
          .rests_on = {"optimal-pruning", "inside-out-6b", "correlation-gap"},
          .figure = {"share of q*(B/6)", Figure::Worse::Lower, "at least 1 - 1/e = 0.632..."},
          .constant = kAscentFactor,
          .constant_is_positive = true,
          .mutants = {equal_split_mutant(), {"factor-2", "Compares with B/2 in place of B/6.", 2}},
          .suite = steepest_ascent_suite,
          .domain = ascent_domain(),
          .check = check_steepest_ascent,
          .certificates = certificates};
}

}  // namespace mbt::paper
