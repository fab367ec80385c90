// After the first round a strategy continues, aborts or holds a 0-certificate, for each value of
// x_i. This checks what the proof of Lemma 7 says about these nine combinations, of which it treats
// seven.
//
// Certificates are decided from the matroid here, independently of the counts that the surgery
// keeps.
#include <mbt/algorithms.hpp>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

enum class Ending { Continue, Abort, Certificate };

struct FirstRound {
  const Instance& instance;
  const PseudoLists& lists;
  const Round& round;
  bool any_certificate_counts;

  int b1() const { return round.variable(opposite(lists.side)); }

  Ending ending(int leader_value, int b1_value) const {
    if (round.after(lists.side, leader_value, b1_value)) return Ending::Continue;
    Assignment known = nothing_known(instance);
    known[lists.leader] = leader_value == 0 ? Value::Zero : Value::One;
    if (b1() != kAbsent) known[b1()] = b1_value == 0 ? Value::Zero : Value::One;
    const Certificate held = certificate_of(instance, known);
    const bool counts =
        any_certificate_counts ? held != Certificate::None : held == Certificate::Zero;
    return counts ? Ending::Certificate : Ending::Abort;
  }
};

void check_first_round(Outcome& outcome, const FirstRound& first, int b1_value) {
  const Ending on_zero = first.ending(0, b1_value);
  const Ending on_one = first.ending(1, b1_value);
  outcome.count_case(on_zero != Ending::Continue || on_one != Ending::Continue);
  const Needs needs = needs_of(first.instance);
  const Quantity missing{"zeros missing after x_b1", needs.after(first.b1(), b1_value).zeros};
  if (on_one == Ending::Certificate) {
    outcome.require({"a certificate after x_i = 1 means one after x_i = 0",
                     {"certificates after x_i = 0", on_zero == Ending::Certificate ? 1 : 0},
                     Relation::Equal,
                     {"after x_i = 1", 1}});
    outcome.require({"two certificates mean that x_b1 was the last zero",
                     missing,
                     Relation::Equal,
                     {"none", 0}});
  } else if (on_zero == Ending::Certificate) {
    outcome.require(
        {"one certificate means that one zero is missing", missing, Relation::Equal, {"one", 1}});
  } else if (on_zero == Ending::Continue && on_one == Ending::Abort) {
    outcome.require({"Continue-Abort needs two zeros",
                     {"zeros in a 0-certificate", needs.zeros},
                     Relation::AtLeast,
                     {"two", 2}});
  }
}

Outcome check_seven_cases(const Case& given, const CheckSettings& settings) {
  return sweep_prunings(given, pseudo_inside_out, [&](Outcome& outcome, const GivenPruning& each) {
    if (!each.needs_surgery()) return;
    const Tree tree = to_tree(given.instance, each.strategy);
    const FirstRound first{given.instance, each.lists, *tree, !settings.mutant.empty()};
    for (const int value : values_of(first.b1())) check_first_round(outcome, first, value);
  });
}

}  // namespace

Claim seven_cases_step() {
  return {.id = "surgery-seven-cases",
          .kind = Claim::Kind::Step,
          .paper = {"Lemma 7, the case distinction", "sec:IOtechnicallemma"},
          .statement =
              "Of the nine ways to go on after the first round, the two with a "
              "0-certificate after x_i = 1 alone cannot occur, and each other one implies "
              "what its case says about the number of zeros still missing.",
          .method = "Classifies the first round of each pruning by the certificates that it holds.",
          .binding_when = "the pruning stops after some value of x_i",
          .mutants = {{"any-certificate", "a 1-certificate counts as Certificate, not as Abort"}},
          .suite =
              [](Effort effort, std::uint64_t) {
                Suite suite;
                add_grid(suite, "every deterministic RC-pruning", 2, by_effort(effort, 4, 5, 5),
                         {fraction(1, 3), fraction(2, 3)});
                return suite;
              },
          .domain = k_of_n_domain(8, 3),
          .check = check_seven_cases};
}

}  // namespace mbt::paper
