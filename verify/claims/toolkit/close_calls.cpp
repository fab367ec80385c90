// Checks the curves and the evaluator on what random instances seldom have: corners that a double
// cannot tell apart, denominators beyond 32 bits, and more variables than a machine word has bits.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "verify/claims/common/instances.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kRounded = "rounded";
constexpr int kMostForAllCurves = 7;

void require_equal(Outcome& outcome, const std::string& what, const Rational& found,
                   const Rational& expected) {
  outcome.raise_figure(abs(found - expected));
  outcome.require({what, {"found", found}, Relation::Equal, {"expected", expected}});
}

void require_same_curve(Outcome& outcome, const std::string& what, const Curve& tuned,
                        const Curve& plain) {
  for (const Curve* curve : {&tuned, &plain}) {
    for (const Corner& corner : curve->corners()) {
      require_equal(outcome, what, tuned.at(corner.cost), plain.at(corner.cost));
    }
  }
}

void check_curves(const Instance& instance, const CheckSettings& settings, Outcome& outcome) {
  const Curve best = frontier(instance, Solver::Plain);
  require_same_curve(outcome, "the tuned q* is the plain one", frontier(instance), best);
  for (const std::vector<int>& order : {increasing_order(instance), decreasing_order(instance)}) {
    const Strategy strategy = fixed_order(instance, order);
    const Curve pruned = pruning_function(instance, strategy, {.solver = Solver::Plain});
    for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
      require_same_curve(outcome, "the tuned pruning is the listed one",
                         pruning_function(instance, strategy, {.ties = ties}), pruned);
    }
    const Rational& end = best.corners().back().probability;
    require_equal(outcome, "q* ends at the chance that f is 0",
                  settings.mutant == kRounded ? Rational(end.get_d()) : end,
                  evaluate(instance, strategy).zero_certificate);
    const Rational factor = budget_factor(pruned, best).value().value;
    for (const Corner& corner : best.corners()) {
      outcome.require({"the budget factor is enough at every corner",
                       {"the best pruning", pruned.at(factor * corner.cost)},
                       Relation::AtLeast,
                       {"q*(B)", corner.probability}});
    }
  }
}

/// The evaluator drops a class's counts once no later node tests that class. This checks, with
/// tests of variables that are far apart, that it does not drop them too soon.
void check_far_apart_tests(const Instance& instance, Outcome& outcome) {
  const std::vector<int> order = {0, instance.size() - 10, instance.size() - 5};
  Assignment all_active = nothing_known(instance);
  Rational chance = 1;
  for (const int variable : order) {
    all_active[variable] = Value::One;
    chance *= instance.variable(variable).p;
  }
  if (certificate_of(instance, all_active) != Certificate::One) return;
  const Rational found = evaluate(instance, fixed_order(instance, order)).one_certificate;
  outcome.require({"the evaluator counts the run that sees only ones",
                   {"its chance of a 1-certificate", found},
                   Relation::AtLeast,
                   {"the chance of that run", chance}});
}

Outcome check_close_calls(const Case& given, const CheckSettings& settings) {
  Outcome outcome;
  const int size = given.instance.size();
  if (size <= kMostForAllCurves) check_curves(given.instance, settings, outcome);
  if (size > 10) check_far_apart_tests(given.instance, outcome);
  outcome.count_case(size <= kMostForAllCurves || size > 10);
  return outcome;
}

Suite close_calls_suite(Effort /*effort*/, std::uint64_t /*seed*/) {
  const Rational half = fraction(1, 2);
  std::vector<Rational> sevenths;
  for (int ones = 1; ones < 7; ++ones) sevenths.push_back(fraction(ones, 7));
  std::vector<Instance> instances = {
      Instance::k_of_n(3, sevenths),
      Instance::partition({class_of_groups(1, {{fraction(1, 3)}, {fraction(3, 4)}}),
                           class_of_groups(1, {{fraction(1, 5)}})}),
      Instance::partition({class_of_groups(1, {{half, 60}}), class_of_groups(2, {{half, 10}})})};
  for (const unsigned long digits : {10, 13, 20, 400}) {
    const Rational little = 1 / (power(10, digits) + 1);
    instances.insert(
        instances.end(),
        {Instance::k_of_n(2, {half, half + little}), Instance::k_of_n(2, {half, half - little}),
         Instance::k_of_n(3, {half, half + little, half + 3 * little}),
         Instance::k_of_n(2, {half, 1 - little}),
         Instance::k_of_n(2, {little, half, fraction(1, 3)})});
  }
  Suite cases{.scope = fmt::format("{} built instances.", instances.size())};
  cases.add(cases_of(std::move(instances)));
  return cases;
}

}  // namespace

Claim close_calls_claim() {
  return {
      .id = "close-calls",
      .statement =
          "The curves, the budget factor and the evaluator stay exact on near ties, "
          "long numbers and long classes.",
      .method = "Compares the tuned curves with the plain ones, and both with their definitions.",
      .binding_when = "The instance has at most 7 variables, or more than 10.",
      .figure = {"greatest difference", Figure::Worse::Higher, "exactly 0"},
      .mutants = {{kRounded, "Keeps the last probability of q* in a double."}},
      .suite = close_calls_suite,
      .check = check_close_calls,
      .origin = Claim::Origin::Ours};
}

}  // namespace mbt::paper
