// Checks the first line of the proof of Lemma 3: after some variables are fixed, what remains of f
// is again the function of a matroid.
#include <fmt/format.h>

#include "src/core/assignment.hpp"
#include "verify/claims/common/describe.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"

namespace mbt::paper {
namespace {

enum class Reach { EveryAssignment, NoZeroCertificate };
enum class Inactive { Deleted, Contracted };

/// Requires that f, restricted by `known`, has the truth table of `minor`. Element i of the minor
/// stands for `elements[i]` of the original matroid.
void compare(const Instance& instance, const std::vector<std::uint8_t>& ranks,
             const Assignment& known, const Matroid& minor, const ElementSet& elements,
             Outcome& outcome) {
  const std::vector<std::uint8_t> minor_ranks = minor.rank_table();
  const ElementSet untested = with_value(known, Value::Unknown);
  ElementMask known_active = 0;
  for (const int variable : with_value(known, Value::One)) {
    known_active |= ElementMask{1} << variable;
  }
  ElementMask free = 0;
  for (const int variable : untested) free |= ElementMask{1} << variable;

  for (ElementMask active = free;; active = (active - 1) & free) {
    ElementMask in_minor = 0;
    for (std::size_t element = 0; element < elements.size(); ++element) {
      in_minor |= (active >> elements[element] & 1) << element;
    }
    const int restricted = ranks[known_active | active] == ranks.back() ? 1 : 0;
    const int of_minor = minor_ranks[in_minor] == minor.rank() ? 1 : 0;
    if (restricted != of_minor && !outcome.violation) {
      Violation* violation = outcome.require(
          {"value of f", {"f_sigma", restricted}, Relation::Equal, {"f of the minor", of_minor}});
      Assignment input = known;
      for (const int variable : untested) {
        input[variable] = (active >> variable & 1) != 0 ? Value::One : Value::Zero;
      }
      violation->context = fmt::format("with {}, on the input {}", describe(instance, known),
                                       describe(instance, input));
    }
    if (active == 0) break;
  }
}

Outcome check_induced_matroid(const Instance& instance, Reach reach, Inactive inactive) {
  require_small(instance.size());
  const std::vector<std::uint8_t> ranks = instance.matroid().rank_table();
  Outcome outcome;
  Assignment known(instance.size(), Value::Zero);
  do {
    check_limits();
    if (reach == Reach::NoZeroCertificate) {
      if (certificate_of(instance, known) == Certificate::Zero) continue;
      const Residual rest = residual(instance, known);
      compare(instance, ranks, known, rest.instance.matroid(), rest.original, outcome);
    }
    ElementSet contracted = with_value(known, Value::One);
    ElementSet deleted = with_value(known, Value::Zero);
    if (inactive == Inactive::Contracted) std::swap(contracted, deleted);
    const ElementSet untested = with_value(known, Value::Unknown);
    compare(instance, ranks, known, instance.matroid().minor(contracted, deleted), untested,
            outcome);
    outcome.count_case(std::ssize(untested) < instance.size() && instance.matroid().rank() > 0);
  } while (next_assignment(known));
  return outcome;
}

Claim step_on_minors(std::string id) {
  return {.id = std::move(id),
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Lemma 3", "OPT1BOptimal"},
          .method = "The truth tables of the two functions are compared, for every sigma.",
          .binding_when = "sigma fixes a variable and f is not constant",
          .suite = suite_of_step,
          .domain = small_ordered_matroids(6)};
}

}  // namespace

Claim induced_matroid() {
  Claim claim = step_on_minors("induced-matroid");
  claim.statement =
      "For every partial assignment sigma, f_sigma is the function of the minor that contracts the "
      "active variables and deletes the inactive ones.";
  claim.check = [](const Case& given, const CheckSettings&) {
    return check_induced_matroid(given.instance, Reach::EveryAssignment, Inactive::Deleted);
  };
  claim.finding = {
      .paper_says =
          "f_sigma is the function of the matroid that sigma induces, so the proof may "
          "assume that nothing is known.",
      .what_happens =
          "If sigma is a 0-certificate, f_sigma is always 0. No matroid has that "
          "function, as every matroid has a basis: deleting the inactive variables "
          "lowers the rank, and a basis of the minor is no basis of the matroid. The "
          "induction meets this case when the first test is on an inactive coloop.",
      .repair =
          "Set 0-certificates aside first. No strategy finds a 1-certificate after one, so "
          "the lemma is trivial there.",
      .survives_if = {"opt1-optimal", "induced-matroid-repaired"},
      .weight = Finding::Weight::CornerCase,
      .title = "A constant f"};
  return claim;
}

Claim induced_matroid_repaired() {
  Claim claim = step_on_minors("induced-matroid-repaired");
  claim.origin = Claim::Origin::Repair;
  claim.statement =
      "Unless sigma is a 0-certificate, f_sigma is the function of that minor, and of the residual "
      "instance on which the audit runs OPT1.";
  claim.mutants = {{"dual-minor", "Contracts the inactive variables and deletes the active ones."}};
  claim.check = [](const Case& given, const CheckSettings& settings) {
    return check_induced_matroid(
        given.instance, Reach::NoZeroCertificate,
        settings.mutant.empty() ? Inactive::Deleted : Inactive::Contracted);
  };
  return claim;
}

}  // namespace mbt::paper
