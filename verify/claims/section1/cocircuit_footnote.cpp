// Checks the footnote to the paper's definition of f: f is 0 exactly when all elements of some
// cocircuit are inactive. The cocircuits are found as the complements of the hyperplanes.
#include <fmt/format.h>

#include <algorithm>

#include "verify/claims/common/describe.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"

namespace mbt::paper {
namespace {

/// The complements of the closed sets whose rank is `corank` below the matroid's.
std::vector<ElementMask> complements_of_flats(const Matroid& matroid, int corank) {
  const std::vector<std::uint8_t> ranks = matroid.rank_table();
  const ElementMask all = ranks.size() - 1;
  std::vector<ElementMask> complements;
  for (ElementMask set = 0; set <= all; ++set) {
    bool is_flat = ranks[set] + corank == matroid.rank();
    for (ElementMask element = 1; element <= all; element <<= 1) {
      if ((set & element) == 0 && ranks[set | element] == ranks[set]) is_flat = false;
    }
    if (is_flat) complements.push_back(all & ~set);
  }
  return complements;
}

Outcome check_cocircuit_footnote(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  require_small(instance.size());
  const std::vector<ElementMask> cocircuits =
      complements_of_flats(instance.matroid(), settings.mutant.empty() ? 1 : 2);
  Outcome outcome;
  Assignment input = nothing_known(instance);
  for (ElementMask active = 0; active < ElementMask{1} << instance.size(); ++active) {
    for (int variable = 0; variable < instance.size(); ++variable) {
      input[variable] = (active >> variable & 1) != 0 ? Value::One : Value::Zero;
    }
    const bool is_false = certificate_of(instance, input) == Certificate::Zero;
    const bool has_inactive_cocircuit = std::ranges::any_of(
        cocircuits, [&](ElementMask cocircuit) { return (cocircuit & active) == 0; });
    outcome.count_case(instance.matroid().rank() > 0);
    if (Violation* violation =
            outcome.require({"f is 0 exactly on an inactive cocircuit",
                             {"f is 0", is_false ? 1 : 0},
                             Relation::Equal,
                             {"some cocircuit is inactive", has_inactive_cocircuit ? 1 : 0}})) {
      violation->context = fmt::format("on the input {}", describe(instance, input));
    }
  }
  return outcome;
}

}  // namespace

Claim cocircuit_footnote() {
  return {
      .id = "cocircuit-footnote",
      .kind = Claim::Kind::Step,
      .paper = {"Section 1", "sec:Intro"},
      .statement = "f is 0 exactly when all the elements of some cocircuit are inactive.",
      .method =
          "The cocircuits are listed, as complements of hyperplanes, and every input is tried.",
      .binding_when = "f is not constant",
      .mutants = {{"corank-2", "Takes the complements of the flats below the hyperplanes."}},
      .suite = suite_of_step,
      .domain = small_matroids(6),
      .check = check_cocircuit_footnote,
  };
}

}  // namespace mbt::paper
