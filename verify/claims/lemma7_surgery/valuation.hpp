// Writes the expected utility and amortized cost of a case's strategies as symbolic terms for Z3.
//
// The unknowns are qi and qa, the probabilities that x_i and x_a1 are 0, and each subtree's utility
// in [0, 1] and cost of at least 0. Everything discrete is listed as scenarios: the outcomes of
// x_b1 and x_b2, and how many zeros and ones a certificate still needs. Two rounds hold four tests,
// so needing five stands for needing any larger number, and the scenarios cover every k and n.
#pragma once

#include "verify/claims/lemma7_surgery/cases.hpp"
#include "verify/claims/lemma7_surgery/obligation.hpp"

namespace mbt::paper {

struct Scenario {
  SurgeryCase which;
  /// The zeros and ones needed before the first round.
  Needs start;
  /// The outcomes of x_b1 and x_b2. Each is empty if the list is too short to have the variable.
  std::optional<int> b1;
  std::optional<int> b2;
  /// The first two rounds of the given strategy.
  Top top;

  Needs after_b1() const { return b1 ? start.after(*b1) : start; }
  /// Returns what is still needed after two rounds in which x_i and x_a1 had these values.
  Needs after_two_rounds(int first, int second) const;
  std::string in_words() const;
  Goal goal(Comparison comparison) const;
};

/// Every scenario in which the given strategy is an RC-pruning of pseudo-IO and falls under
/// `which`.
std::vector<Scenario> scenarios_of(SurgeryCase which);

/// Declares qi and qa, and assumes that x_a1 is in x_i's list and at least as near to 1/2.
ZeroChances<Term> chances_in_range(Side side, Premises& premises);

/// Assumes 0 < p < 1, as the paper does. Our own statements do without this assumption.
void assume_uncertain(const ZeroChances<Term>& chances, Premises& premises);

enum class Measure { Utility, AmortizedCost };

/// Builds the terms for one scenario and one measure. Each unknown that a term uses is declared in
/// `premises`, together with its bounds.
class Valuation {
 public:
  Valuation(const Scenario& scenario, Measure measure, Premises& premises);

  const ZeroChances<Term>& chances() const { return chances_; }

  // These four return what a single test adds to the measure, which for the utility is 0.
  Term of_leader() const { return of_test(chances_.leader); }
  Term of_rival() const { return of_test(chances_.rival); }
  Term of_b1() const { return of_fixed_test(scenario_.b1); }
  Term of_b2() const { return of_fixed_test(scenario_.b2); }

  /// Returns the value of the given strategy's subtree after these outcomes of x_i and x_a1.
  Term of_subtree(int leader_value, int rival_value);
  Term of_given();

  /// Returns the value of the paper's S' in Cases 1.4 and 2.4, which still starts with x_i.
  Term of_reduction(const Recipe& recipe);

  Replacement<Term> replacement(const RecipeBook& book) const;
  /// Returns the value of the replacement. What the induction hypothesis does to each second round
  /// is an unknown: it loses no utility, and adds at most `allowance` to the cost.
  Term of_replacement(const RecipeBook& book, const Rational& allowance);
  /// Returns that value if the induction hypothesis gains no utility and adds all of `allowance`.
  Term of_worst_replacement(const RecipeBook& book, const Rational& allowance);

 private:
  /// Gives what the induction hypothesis adds to a second round, from the index of the
  /// replacement's part and the outcome of the first round.
  using Change = std::function<Term(std::size_t, int)>;

  Term of_test(const Term& zero_chance) const;
  Term of_fixed_test(std::optional<int> value) const;
  Term of_stop(Needs needs) const;
  Term of_placed(Subtree subtree, Needs needs);
  Term of_top(const Top& top, const Term& first, const Term& second,
              const std::function<Term(int)>& change);
  Term of_leader_first(const Top& top);
  Term of_parts(const RecipeBook& book, const Change& change);
  Term non_negative(const std::string& name);

  Scenario scenario_;
  Measure measure_;
  Premises& premises_;
  ZeroChances<Term> chances_;
};

}  // namespace mbt::paper
