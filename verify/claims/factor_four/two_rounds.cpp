// Checks on instances the two steps of our proof that Lemma 6 holds with the factor 4.
//
// Suppose that InsideOut is shown one variable for free. The shift makes it test that variable at
// the front of its list instead, and the surgery moves the variable back to its sorted place. Each
// step lowers the best profit (see price_form.hpp) by at most the cost of one round.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>

#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/factor_four/price_form.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

enum class ProofStep { Shift, Surgery };

constexpr int kHighestPrice = 1024;
constexpr const char* kOutsideIn = "outside-in";

ZeroChances zero_chances(const Instance& instance, const std::vector<int>& list,
                         const CheckSettings& settings) {
  ZeroChances chances;
  for (const int variable : list) chances.emplace_back(1 - instance.variable(variable).p);
  if (settings.mutant == kOutsideIn) std::ranges::reverse(chances);
  return chances;
}

/// Returns by how much the step lowers the best profit, when it moves the variable `own[place]`.
Rational rounds_lost(ProofStep step, const ZeroChances& own, const ZeroChances& other,
                     std::size_t place, int zeros, const Rational& price) {
  ZeroChances moved = own;
  std::rotate(moved.begin(), moved.begin() + place, moved.begin() + place + 1);
  const Rational in_front = best_profits(moved, other, zeros, price).back();
  if (step == ProofStep::Surgery) return in_front - best_profits(own, other, zeros, price).back();
  moved.erase(moved.begin());
  return after_seeing(own[place], best_profits(moved, other, zeros, price)).back() - in_front;
}

Outcome check_proof_step(ProofStep step, const Instance& instance, const CheckSettings& settings) {
  require_k_of_n(instance, "the factor 4");
  const InsideOutLists lists = inside_out_lists(instance);
  const ZeroChances low = zero_chances(instance, lists.low, settings);
  const ZeroChances high = zero_chances(instance, lists.high, settings);
  const int zeros = instance.size() - instance.classes().front().k + 1;
  Outcome outcome;
  for (const bool in_low : {true, false}) {
    const ZeroChances& own = in_low ? low : high;
    for (std::size_t place = 0; place < own.size(); ++place) {
      if (place > 0 && own[place] == own[place - 1]) continue;
      check_limits();
      for (int price = 2; price <= kHighestPrice; price *= 2) {
        const Rational lost = rounds_lost(step, own, in_low ? high : low, place, zeros, price);
        outcome.count_case(lost > 0);
        outcome.raise_figure(lost);
        Violation* violation = outcome.require({"the step costs at most c rounds",
                                                {"the profit lost", lost},
                                                Relation::AtMost,
                                                {"c", settings.constant.value_or(1)}});
        if (violation == nullptr) continue;
        violation->context = fmt::format("for a variable with p = {}, at the price {}",
                                         to_display(1 - own[place]), price);
      }
    }
  }
  return outcome;
}

Suite two_rounds_suite(Effort effort, std::uint64_t seed) {
  const std::size_t drawn = by_effort(effort, 10, 100, 2000);
  Suite cases{.scope =
                  fmt::format("Each variable at the prices 2, 4, ..., {}, on three hard instances "
                              "and on {} drawn instances of up to {} variables.",
                              kHighestPrice, drawn, one_class_domain().max_variables)};
  // On the AND, the variable with p = 0 ends the run in one round from the front of its list, and
  // in two rounds on average from its sorted place.
  cases.add(cases_of({near_four(2), one_class(13, {{fraction(1, 2), 12}, {0}})}));
  // This instance refutes the mutant `outside-in`, which puts the only variable that can be 0 four
  // rounds from the front.
  cases.add(cases_of({one_class(5, {{1, 4}, {fraction(3, 5)}})}));
  add_drawn_instances(cases, one_class_domain(), seed, drawn);
  return cases;
}

Claim proof_step_claim(ProofStep step, std::string id, std::string statement) {
  return {.id = std::move(id),
          .paper = {"Lemma 6 with 4"},
          .statement = std::move(statement),
          .method =
              "Pays a price for a 0-certificate, charges 1 for each round, and computes the "
              "best profit of an RC-pruning before and after the step, exactly.",
          .binding_when = "The step lowers the best profit.",
          .figure = {"rounds lost", Figure::Worse::Higher, "at most 1"},
          .constant = 1,
          .mutants = {{"half-a-round", "Allows half a round in place of one.", fraction(1, 2)}},
          .suite = two_rounds_suite,
          .domain = one_class_domain(),
          .check =
              [step](const Case& given, const CheckSettings& settings) {
                return check_proof_step(step, given.instance, settings);
              },
          .result = PaperResult::Lemma6,
          .origin = Claim::Origin::Ours};
}

}  // namespace

Claim shift_in_rounds_claim() {
  return proof_step_claim(ProofStep::Shift, "shift-in-rounds",
                          "Testing a variable at the front of its list, instead of seeing it for "
                          "free, costs InsideOut at most one round.");
}

Claim surgery_in_rounds_claim() {
  Claim claim = proof_step_claim(ProofStep::Surgery, "surgery-in-rounds",
                                 "Moving a variable from the front of its list to its place costs "
                                 "InsideOut at most one round.");
  claim.mutants.push_back({kOutsideIn, "Sorts both lists the other way, away from 1/2 first."});
  return claim;
}

}  // namespace mbt::paper
