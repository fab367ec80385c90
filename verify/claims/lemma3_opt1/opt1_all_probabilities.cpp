// Proves Lemma 3 for all real probabilities on small matroids, by induction on the number of
// elements.
//
// A best strategy makes some first test and then plays best on a minor, where by induction OPT1 is
// best. So it is enough that OPT1 is no worse than "that test, then OPT1", for each first test and
// budget. The order of the probabilities fixes both strategies, and with them the outcomes on which
// each succeeds. The difference of their chances is a polynomial, and it is never negative if
// OrderedPolynomial finds no negative coefficient. A negative coefficient refutes nothing by
// itself: the check then seeks rational probabilities at which OPT1 loses, and gives no verdict if
// it finds none.
#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "src/core/integers.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"
#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"
#include "verify/claims/lemma3_opt1/ordered_polynomial.hpp"
#include "verify/claims/lemma3_opt1/orders.hpp"

namespace mbt::paper {
namespace {

std::string probabilities_in_words(const Instance& instance) {
  std::string text;
  for (const Variable& variable : instance.variables()) {
    text +=
        fmt::format("{}p({}) = {}", text.empty() ? "" : ", ", variable.name, to_string(variable.p));
  }
  return text;
}

/// Checks the induction step on the instance that one partial assignment leaves.
class InductionStep {
 public:
  InductionStep(const Instance& whole, const Assignment& known, std::string_view mutant,
                Outcome& outcome)
      : rest_(residual(whole, known)),
        known_(describe(whole, known)),
        mutant_(mutant),
        order_(decreasing_order(rest_.instance)),
        ranks_(rest_.instance.matroid().rank_table()),
        outcome_(outcome) {}

  /// Returns false if some polynomial has a negative coefficient but no negative value was found.
  bool decide() {
    const Instance& instance = rest_.instance;
    std::vector<FirstTest> first_tests;
    first_tests.reserve(order_.size());
    for (const int variable : order_) first_tests.emplace_back(instance, variable);
    bool decided = true;
    std::uint64_t polynomials = 0;
    for (int budget = 0; budget <= instance.size() && !outcome_.violation; ++budget) {
      check_limits();
      const Strategy strategy = opt1_or_mutant(instance, budget, mutant_);
      if (Violation* violation = outcome_.require(within_budget(strategy, budget))) {
        violation->context = fmt::format("B = {}, with {}", budget, known_);
        violation->strategies = {{"OPT1", lifted(strategy, rest_)}};
      }
      // No strategy can find a basis in fewer tests than its size.
      if (budget < std::max(instance.matroid().rank(), 1)) continue;
      const std::vector<int> own = successes(strategy, ranks_);
      for (const FirstTest& first_test : first_tests) {
        const Strategy rival = first_test.then(
            [&](const Instance& minor) { return opt1_or_mutant(minor, budget - 1, mutant_); });
        const OrderedPolynomial advantage(difference(own, successes(rival, ranks_)));
        const std::int64_t least = advantage.least_coefficient();
        if (!advantage.is_zero()) ++polynomials;
        outcome_.lower_figure(Rational(to_integer(least)));
        if (least < 0 && !outcome_.violation && !refute(advantage, budget, rival)) decided = false;
      }
    }
    outcome_.count_case(polynomials > 0);
    outcome_.tallies["polynomials other than zero"] += polynomials;
    return decided;
  }

 private:
  /// Returns OPT1's success minus the rival's, for each set of active variables. In the result's
  /// index, bit i stands for the variable with the i-th greatest probability.
  std::vector<int> difference(const std::vector<int>& own, const std::vector<int>& rival) const {
    std::vector<int> payoff(own.size());
    std::vector<ElementMask> active(own.size());
    for (ElementMask places = 0; places < own.size(); ++places) {
      if (places != 0) {
        active[places] = active[places & (places - 1)] | ElementMask{1}
                                                             << order_[std::countr_zero(places)];
      }
      payoff[places] = own[active[places]] - rival[active[places]];
    }
    return payoff;
  }

  /// Looks for probabilities at which OPT1 is not optimal, and returns whether it found some. The
  /// polynomial only proposes them; the evaluator and the exact solver decide.
  bool refute(const OrderedPolynomial& advantage, int budget, const Strategy& rival) {
    const std::optional<std::vector<Rational>> point = advantage.negative_point();
    if (!point) return false;
    const Instance witness = with_probabilities(rest_.instance, order_, *point);
    const Strategy strategy = opt1_or_mutant(witness, budget, mutant_);
    Violation* violation = outcome_.require(
        {"chance of a 1-certificate",
         {"OPT1", evaluate(witness, strategy).one_certificate},
         Relation::AtLeast,
         {"best strategy", best_probability_within(witness, Certificate::One, budget)}});
    if (violation == nullptr) return false;
    violation->context = fmt::format("B = {}, with {}, at the probabilities {}", budget, known_,
                                     probabilities_in_words(witness));
    violation->strategies = {{"OPT1", lifted(strategy, rest_)},
                             {"a better strategy", lifted(rival, rest_)}};
    return true;
  }

  Residual rest_;
  std::string known_;
  std::string_view mutant_;
  std::vector<int> order_;
  std::vector<std::uint8_t> ranks_;
  Outcome& outcome_;
};

Outcome check_opt1_all_probabilities(const Case& given, const CheckSettings& settings) {
  require_unit_costs(given.instance, "Lemma 3");
  const Restrictions restrictions(given.instance.matroid());
  // Only the order of the given probabilities matters. Making them distinct ensures that no tie can
  // change that order in a minor.
  const Instance instance = evenly_spaced(given.instance);
  Outcome outcome;
  const bool alike = opt1(given.instance, instance.size()) == opt1(instance, instance.size());
  outcome.require({"OPT1 sees only the order of the probabilities",
                   {"strategies for the given and for evenly spaced ones", alike ? 1 : 2},
                   Relation::Equal,
                   {"one", 1}});
  bool decided = true;
  for (const int id : restrictions_to_check(given, restrictions)) {
    if (!InductionStep(instance, restrictions[id].example, settings.mutant, outcome).decide()) {
      decided = false;
    }
  }
  if (!decided && !outcome.violation) {
    throw LimitError(
        "undecided: an advantage has a negative coefficient, but no negative value was found");
  }
  return outcome;
}

Suite opt1_all_probabilities_suite(Effort effort, std::uint64_t /*seed*/) {
  const int most = by_effort(effort, 5, 6, 7);
  Suite cases{.scope = fmt::format("all real probabilities, every B and every partial assignment, "
                                   "on every matroid of up to {} elements",
                                   most)};
  // The minors that the induction needs are labelled matroids too, and so are among the cases.
  add_labelled_matroids(cases, most, Assignments::OnlyEmpty);
  // These cases add no new matroid. They exercise OPT1's code for classes and for near ties.
  add_partition_matroids(cases, most - 1, Assignments::OnlyEmpty);
  add_close_probabilities(cases, most - 1, Assignments::OnlyEmpty);
  return cases;
}

}  // namespace

Claim opt1_all_probabilities() {
  return {
      .id = "opt1-all-probabilities",
      .evidence = Claim::Evidence::Symbolic,
      .paper = {"Lemma 3", "OPT1BOptimal"},
      .statement = "On every small matroid, OPT1 is optimal whatever the real probabilities are.",
      .method =
          "Induction over minors. For each order of the probabilities, budget and first test, "
          "OPT1's advantage over that test followed by OPT1 is a polynomial, read off the two "
          "strategies. In barycentric coordinates of the simplex of that order it has no "
          "negative coefficient. This uses that OPT1 sees only the order, which is tested too. A "
          "single instance "
          "stands for all probabilities in the order of its own.",
      .binding_when = "some advantage is not the zero polynomial",
      .figure = {"least coefficient of an advantage", Figure::Worse::Lower, "at least 0"},
      .mutants = opt1_mutants(),
      .suite = opt1_all_probabilities_suite,
      .domain = small_ordered_matroids(6),
      .check = check_opt1_all_probabilities,
  };
}

}  // namespace mbt::paper
