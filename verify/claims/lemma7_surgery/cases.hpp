// The 14 cases in the proof of Lemma 7, written once for any type of number.
//
// Pseudo-IO is InsideOut with one variable, the leader x_i, moved to the front of its list. Behind
// x_i come its rival x_a1, then x_a2, and so on; the other list is x_b1, x_b2, and so on. The
// proof, which we call the surgery, moves x_i back one round at a time. A case sees only the top of
// a deterministic strategy, which is its first two rounds with the values of x_b1 and x_b2 fixed.
// It replaces that top by a mixture of tops in which x_a1 and x_i have changed places.
//
// transform.cpp runs this code on rationals and attaches real subtrees below the new tops.
// valuation.cpp runs it on symbolic terms and attaches unknowns. So what Z3 proves is about the
// code that edits the trees.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "verify/claims/lemma7_surgery/rounds.hpp"

namespace mbt::paper {

/// What the strategy does after the first round if x_i = 0, and what if x_i = 1. It continues,
/// stops with a 0-certificate, or aborts without one. The values are the paper's numbers for the
/// subcases.
enum class Pattern : std::uint8_t {
  ContinueContinue = 1,
  ContinueAbort,
  CertificateContinue,
  AbortContinue,
  AbortAbort,
  CertificateAbort,
  CertificateCertificate
};

struct SurgeryCase {
  /// The list that holds x_i. Low is the paper's Case 1, and High its Case 2.
  Side side;
  Pattern pattern;

  /// Returns the paper's number for the case, such as "1.2".
  std::string number() const;
  /// Returns the paper's name for the case, such as "Continue-Abort".
  std::string title() const;

  bool operator==(const SurgeryCase&) const = default;
};

std::vector<SurgeryCase> all_cases();

/// Names what follows the second round. Tuv is the given strategy's subtree after x_i = u and x_a1
/// = v. Cut1v, the paper's T', is T1v entered with one more zero and cut off at its certificates.
enum class Subtree : std::uint8_t { Stop, T00, T01, T10, T11, Cut10, Cut11 };

/// The outcomes of x_i and x_a1 that lead to a subtree in the given strategy.
struct Origin {
  int leader_value;
  int rival_value;
  bool cut;
};

/// `subtree` must not be Subtree::Stop.
Origin origin_of(Subtree subtree);

/// A second round, given by the subtree that follows each outcome of its test from x_i's list. It
/// is empty if the strategy stops after the first round.
using Branch = std::optional<std::array<Subtree, 2>>;
/// The first two rounds of a strategy: a Branch for each outcome of the first test from x_i's list.
using Top = std::array<Branch, 2>;

/// Returns the top of a given strategy, from whether it runs a second round after each value of
/// x_i.
Top given_top(bool continues_on_zero, bool continues_on_one);

/// Classifies a top, given the zeros and ones that are still needed after x_b1. Returns nothing for
/// the two combinations that the paper rules out.
std::optional<Pattern> pattern_of(const Top& top, Needs needs);

/// Names the formula for alpha, the probability of a recipe's `heads`. value_of() has the formulas.
enum class Alpha : std::uint8_t { One, Zero, MakeUpLoss, GiveBackGain, MoveToZero, KeepRate };

/// What remains to be done after a recipe has been applied.
enum class Then : std::uint8_t {
  /// x_a1 is in the first round now; the induction hypothesis sorts each second round.
  Induction,
  /// x_a1 is in the first round now, and the second round stays as it is.
  Nothing,
  /// x_i is still in the first round, and other cases apply.
  OtherCases
};

/// How one case replaces a top: by `heads`, the paper's S'', with probability alpha, and otherwise
/// by `tails`, the paper's S'' with a tilde.
struct Recipe {
  Top heads;
  Alpha alpha = Alpha::One;
  Top tails{};
  Then then = Then::Induction;
};

/// Gives the recipe for each case, from the zeros and ones needed after x_b1. The printed proof,
/// our repairs and the mutants differ only in this function.
using RecipeBook = std::function<Recipe(SurgeryCase, Needs)>;

Recipe printed_recipe(SurgeryCase which, Needs needs);
/// Returns the printed recipe, except that Case 1.2 does not go on after a 1-certificate.
Recipe recipe_stopping_at_certificates(SurgeryCase which, Needs needs);
/// Repairs Case 1.2 likewise, and has Case 1.6 apply the induction hypothesis to its second round.
Recipe repaired_recipe(SurgeryCase which, Needs needs);

/// Returns a mutant: the repaired recipes, with `alpha` as the probability of every coin.
RecipeBook recipes_with_alpha(Alpha alpha);

/// The probabilities that x_i and x_a1 are 0, which the paper writes as p with a bar.
template <typename Number>
struct ZeroChances {
  Number leader;
  Number rival;
};

/// Divides, and gives 0 if the denominator is 0. That happens only with p = 0 or 1, and then the
/// coin is on a branch that is never taken.
Rational quotient(const Rational& numerator, const Rational& denominator);

template <typename Number>
Number value_of(Alpha alpha, const ZeroChances<Number>& chances) {
  const auto& [qi, qa] = chances;
  switch (alpha) {
    case Alpha::One:
      return 1;
    case Alpha::Zero:
      return 0;
    case Alpha::MakeUpLoss:
      return quotient(qi - qa, qi * (1 - qa));
    case Alpha::GiveBackGain:
      return quotient(qi * (1 - qa), qa * (1 - qi));
    case Alpha::MoveToZero:
      return quotient(1 - qi, qi);
    case Alpha::KeepRate:
      return quotient(1 - 2 * qi, 1 - qi);
  }
  return 0;
}

template <typename Number>
struct Replacement {
  struct Part {
    Number weight;
    /// This top tests x_a1 in its first round and x_i in its second.
    Top top;
    bool by_induction;
  };

  std::vector<Part> parts;
  /// Every alpha that went into the weights, the case's own first.
  std::vector<Number> alphas;
};

/// Returns `top` with each Tuv replaced by what `given` does after x_i = u and x_a1 = v.
Top substitute(Top top, const Top& given);

/// Returns the case that `given` falls under. `given` must not go on after a 0-certificate.
SurgeryCase case_of(const Top& given, Side side, Needs needs);

template <typename Number>
Replacement<Number> replace(const Top& given, Side side, Needs needs,
                            const ZeroChances<Number>& chances, const RecipeBook& book) {
  const Recipe recipe = book(case_of(given, side, needs), needs);
  const Number alpha = value_of(recipe.alpha, chances);
  Replacement<Number> result{{}, {alpha}};
  const auto add = [&](const Number& weight, const Top& top) {
    if (recipe.then != Then::OtherCases) {
      result.parts.push_back({weight, substitute(top, given), recipe.then == Then::Induction});
      return;
    }
    const Replacement<Number> inner = replace(substitute(top, given), side, needs, chances, book);
    for (const auto& part : inner.parts) {
      result.parts.push_back({weight * part.weight, part.top, part.by_induction});
    }
    result.alphas.insert(result.alphas.end(), inner.alphas.begin(), inner.alphas.end());
  };
  if (recipe.alpha != Alpha::Zero) add(alpha, recipe.heads);
  if (recipe.alpha != Alpha::One) add(1 - alpha, recipe.tails);
  return result;
}

}  // namespace mbt::paper
