// Checks the overview's statement that h(B) >= q*(c B) "for some constant c", where h(B) is the
// best chance of a pruning of InsideOut at the budget B.
//
// Everywhere else the paper's constants multiply the algorithm's budget. This one multiplies the
// optimum's, so the statement holds only for some c below 1, and Lemma 6 gives c = 1/6.
#include <fmt/format.h>

#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

Rational sixth() { return fraction(1, 6); }

Outcome check_overview_curve(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_k_of_n(instance, "the overview's h");
  const Rational scale = settings.constant.value_or(sixth());
  const Curve h = pruning_function(instance, inside_out(instance), {.solver = settings.solver});
  const Curve best = frontier(instance, settings.solver);
  Outcome outcome;
  bool binding = false;
  for (const Corner& corner : best.corners()) {
    if (corner.cost == 0) continue;
    const Rational budget = corner.cost / scale;
    binding = binding || budget < instance.size();
    if (const std::optional<Rational> needed = h.least_budget(corner.probability)) {
      outcome.lower_figure(corner.cost / *needed);
    }
    if (Violation* violation = outcome.require({"h(B) is at least what c B can buy",
                                                {"h(B)", h.at(budget)},
                                                Relation::AtLeast,
                                                {"q*(c B)", corner.probability}})) {
      violation->context = fmt::format("at B = {}", to_display(budget));
    }
  }
  outcome.count_case(binding);
  return outcome;
}

Suite overview_curve_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 5, 50, 500);
  Suite cases{.scope = fmt::format("All budgets on one hard instance and on {} drawn ones of up "
                                   "to {} variables.",
                                   drawn, one_class_domain().max_variables)};
  cases.add(cases_of({near_four(8)}));
  add_drawn_instances(cases, one_class_domain(), seed + 2, drawn);
  return cases;
}

}  // namespace

Claim overview_curve_claim() {
  return {.id = "overview-curve",
          .kind = Claim::Kind::Step,
          .paper = {"Section 1.1", "sec:techoverview"},
          .statement =
              "For some constant c, the computed curve h(B) is at least the best chance "
              "at budget c B. The paper leaves c open; it must be below 1, and is 1/6 "
              "here.",
          .method = "Compares InsideOut's exact curve with q* at every corner of q*.",
          .binding_when = "Some corner of q* is at c B with 0 < B < n.",
          .rests_on = {"inside-out-6b", "optimal-pruning"},
          .figure = {"greatest c", Figure::Worse::Lower, "at least 1/6"},
          .constant = sixth(),
          .constant_is_positive = true,
          .mutants = {{"constant-1", "Reads c as a factor of at least 1.", 1}},
          .suite = overview_curve_suite,
          .domain = one_class_domain(),
          .check = check_overview_curve};
}

}  // namespace mbt::paper
