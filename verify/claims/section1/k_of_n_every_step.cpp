// Checks the overview's argument for the classical k-of-n strategy: after any number of tests, no
// strategy is likelier to hold a certificate. That is stronger than being optimal on average.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/section1/classical.hpp"

namespace mbt::paper {
namespace {

constexpr int kMostStepVariables = 8;

Evaluation first_tests(const Instance& instance, std::vector<int> order, int tests) {
  order.resize(tests);
  return evaluate(instance, fixed_order(instance, order));
}

Outcome check_k_of_n_every_step(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_k_of_n(instance, "k-of-n-every-step");
  const std::vector<Rational> stopped = stopped_within(
      instance, settings.mutant.empty() ? optimal_k_of_n(instance) : inside_out(instance));
  Outcome outcome;
  for (int tests = 0; tests <= instance.size(); ++tests) {
    const Quantity one{"best strategy", best_probability_within(instance, Certificate::One, tests)};
    const Quantity zero{"best strategy",
                        best_probability_within(instance, Certificate::Zero, tests)};
    const Evaluation down = first_tests(instance, decreasing_order(instance), tests);
    const Evaluation up = first_tests(instance, increasing_order(instance), tests);
    outcome.count_case(up.one_certificate < one.value || down.zero_certificate < zero.value);
    outcome.require({"1-certificate", {"decreasing", down.one_certificate}, Relation::Equal, one});
    outcome.require({"0-certificate", {"increasing", up.zero_certificate}, Relation::Equal, zero});
    // No strategy can have more than the best chances of the two kinds together.
    const Quantity either{"sum of the two best chances", one.value + zero.value};
    outcome.require({"any certificate", {"k-of-n", stopped[tests]}, Relation::Equal, either});
    if (either.value > 0) outcome.lower_figure(stopped[tests] / either.value);
    if (outcome.violation && outcome.violation->context.empty()) {
      outcome.violation->context = fmt::format("within {} tests", tests);
    }
  }
  return outcome;
}

Suite k_of_n_every_step_suite(Effort effort, std::uint64_t seed) {
  return grid_then_drawn("k-of-n instance", {.most_variables = by_effort(effort, 3, 5, 7)},
                         one_class_of(kMostStepVariables), seed, by_effort(effort, 5, 50, 500));
}

}  // namespace

Claim k_of_n_every_step() {
  return {
      .id = "k-of-n-every-step",
      .kind = Claim::Kind::Step,
      .paper = {"Section 1.1", "sec:techoverview"},
      .statement =
          "After any number of tests, the decreasing order has the best chance of a "
          "1-certificate, the increasing order of a 0-certificate, and the k-of-n strategy "
          "of either.",
      .method = "Each is compared with the exact optimum under every hard budget.",
      .binding_when = "one of the two orders is strictly worse for the other's certificate",
      .figure = {"the k-of-n strategy's chance over the best", Figure::Worse::Lower, "exactly 1"},
      .mutants = {{"inside-out", "InsideOut takes the place of the k-of-n strategy."}},
      .suite = k_of_n_every_step_suite,
      .domain = one_class_of(kMostStepVariables),
      .check = check_k_of_n_every_step,
  };
}

}  // namespace mbt::paper
