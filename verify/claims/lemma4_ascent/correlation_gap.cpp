// Checks step (*) in the proof of Lemma 4: the chance that some class gives a 0-certificate is at
// least 1 - 1/e times the sum of the classes' chances, capped at 1. The paper's overview says the
// same without the cap, and that version is checked too.
#include <fmt/format.h>

#include <algorithm>

#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/claims/lemma4_ascent/ascent.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kTwoThirds = "two-thirds";

enum class Cap { AtOne, None };

Outcome check_correlation_gap(const Case& given, const CheckSettings& settings, Cap cap) {
  const TieRules ties = tie_rules_for(given).front();
  const AscentProfile profile(given.instance, ties, settings.solver);
  const std::optional<Rational> pinned = pinned_budget(given);
  const bool mutated = settings.mutant == kTwoThirds;
  const std::string label = fmt::format("{} times {}", mutated ? "2/3" : "1 - 1/e",
                                        cap == Cap::AtOne ? "min(1, their sum)" : "their sum");
  Outcome outcome;
  for (const Rational& budget : pinned ? std::vector{*pinned} : profile.breakpoints()) {
    const std::vector<Rational> chances = profile.chances(budget);
    Rational sum = sum_of(chances);
    if (sum == 0) continue;
    if (cap == Cap::AtOne && sum > 1) sum = 1;
    const Quantity any{"the chance that some class has a 0-certificate", chance_of_any(chances)};
    outcome.count_case(std::ranges::count(chances, 0) + 1 < std::ssize(chances));
    outcome.lower_figure(any.value / sum);
    const auto gap = [&](const Rational& e) {
      const Rational share = mutated ? fraction(2, 3) : Rational(1 - 1 / e);
      return Inequality{"independent chances lose at most 1/e of their sum",
                        any,
                        Relation::AtLeast,
                        {label, share * sum}};
    };
    locate_at_budget(require_with_e(outcome, gap), budget, ties);
  }
  return outcome;
}

Domain correlation_gap_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 24,
          .binding_variables = 8,
          .max_classes = 12,
          .max_states = 1 << 24};
}

Suite correlation_gap_suite(Effort effort, std::uint64_t seed) {
  const int most_classes = by_effort(effort, 12, 40, 150);
  const std::size_t drawn = by_effort(effort, 10, 150, 2000);
  Suite cases{.scope = fmt::format("Every breakpoint of SteepestAscent on: 2 d classes that each "
                                   "fail with chance 1/d, for d up to {}; {} drawn instances.",
                                   most_classes, drawn)};
  cases.add(most_classes, [](std::size_t index) {
    const int classes = static_cast<int>(index) + 1;
    return Case{with_singles({}, {1 - fraction(1, classes), 2 * classes})};
  });
  add_drawn_instances(cases, correlation_gap_domain(), seed, drawn);
  return cases;
}

}  // namespace

Claim correlation_gap_claim() {
  return {
      .id = "correlation-gap",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Lemma 4", "TableKeyLemma"},
      .statement =
          "The chance that some class yields a 0-certificate is at least 1 - 1/e "
          "times the sum of the classes' chances, or times 1 if the sum is larger.",
      .method = "Takes the classes' chances at each breakpoint of SteepestAscent's split.",
      .binding_when = "At least two classes have a chance above 0.",
      .figure = {"share of the capped sum", Figure::Worse::Lower, "at least 1 - 1/e = 0.632..."},
      .mutants = {{kTwoThirds, "Has 2/3 in place of 1 - 1/e."}},
      .suite = correlation_gap_suite,
      .domain = correlation_gap_domain(),
      .check = [](const Case& given, const CheckSettings& settings) {
        return check_correlation_gap(given, settings, Cap::AtOne);
      }};
}

Claim overview_sum_claim() {
  return {.id = "overview-sum",
          .kind = Claim::Kind::Step,
          .paper = {"Section 1.1", "sec:techoverview"},
          .statement =
              "The sum of the classes' chances of a 0-certificate is within a factor of "
              "1 - 1/e of the chance that one is found.",
          .method = "Takes the classes' chances at each breakpoint of SteepestAscent's split.",
          .binding_when = "At least two classes have a chance above 0.",
          .figure = {"share of the sum", Figure::Worse::Lower, "at least 1 - 1/e = 0.632..."},
          .suite = correlation_gap_suite,
          .domain = correlation_gap_domain(),
          .check =
              [](const Case& given, const CheckSettings& settings) {
                return check_correlation_gap(given, settings, Cap::None);
              },
          .finding = Finding{
              .paper_says = "The informal overview has the sum that SteepestAscent maximises "
                            "within a factor of 1 - 1/e of the chance of a 0-certificate.",
              .what_happens = "The sum of the classes' chances can be as large as their number, "
                              "and a chance is at most 1. Only the overview's wording is affected.",
              .repair = "Cap the sum at 1, as the proof of Lemma 4 does.",
              .survives_if = {"steepest-ascent", "correlation-gap"},
              .weight = Finding::Weight::Minor,
              .title = "The sum of the classes' chances can exceed 1"}};
}

}  // namespace mbt::paper
