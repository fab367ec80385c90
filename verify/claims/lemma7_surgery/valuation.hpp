// The expected utility and amortized cost of a case's strategies, as terms.
//
// What is not a real number is listed in full: the outcomes of x_b1 and x_b2, and how near each
// certificate is. Two rounds hold four tests, so needing five zeros or ones stands for any more.
#pragma once

#include "verify/claims/lemma7_surgery/cases.hpp"
#include "verify/claims/lemma7_surgery/obligation.hpp"

namespace mbt::paper {

struct Scenario {
  SurgeryCase which;
  /// Before the first round.
  Needs start;
  /// Empty if the list is too short to have the variable.
  std::optional<int> b1;
  std::optional<int> b2;
  /// The given strategy.
  Top top;

  Needs after_b1() const { return b1 ? start.after(*b1) : start; }
  /// After two rounds in which x_i and x_a1, in either order, had these values.
  Needs after_two_rounds(int first, int second) const;
  std::string in_words() const;
  Goal goal(Comparison comparison) const;
};

/// Every scenario in which the given strategy is an RC-pruning of pseudo-IO and falls under
/// `which`.
std::vector<Scenario> scenarios_of(SurgeryCase which);

/// Declares qi and qa, and assumes that x_a1 is in x_i's list and at least as near to 1/2.
ZeroChances<Term> chances_in_range(Side side, Premises& premises);

/// Assumes 0 < p < 1, as the paper does. Our own statements hold at 0 and 1 too.
void assume_uncertain(const ZeroChances<Term>& chances, Premises& premises);

enum class Measure { Utility, AmortizedCost };

/// Adds to `premises` each unknown that it uses, with what is known of it.
class Valuation {
 public:
  Valuation(const Scenario& scenario, Measure measure, Premises& premises);

  const ZeroChances<Term>& chances() const { return chances_; }

  // What single tests add to the measure: nothing to the utility.
  Term of_leader() const { return of_test(chances_.leader); }
  Term of_rival() const { return of_test(chances_.rival); }
  Term of_b1() const { return of_fixed_test(scenario_.b1); }
  Term of_b2() const { return of_fixed_test(scenario_.b2); }

  /// Tuv, where the given strategy has it.
  Term of_subtree(int leader_value, int rival_value);
  Term of_given();

  /// The paper's S' in Cases 1.4 and 2.4, which still starts with x_i.
  Term of_reduction(const Recipe& recipe);

  Replacement<Term> replacement(const RecipeBook& book) const;
  /// For any result of the induction hypothesis, which may add `allowance` to the cost.
  Term of_replacement(const RecipeBook& book, const Rational& allowance);
  /// If the induction hypothesis gains no utility and adds all of `allowance`.
  Term of_worst_replacement(const RecipeBook& book, const Rational& allowance);

 private:
  /// What is added to a second round, by the index of the part and the first round's outcome.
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
