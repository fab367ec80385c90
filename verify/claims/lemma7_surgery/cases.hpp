// The 14 cases of Lemma 7, written once for any type of number.
//
// A case sees only the first two rounds of a deterministic strategy, with x_b1 and x_b2 fixed. It
// answers with a mixture of such tops in which x_a1 and x_i have changed places. transform.cpp runs
// this code on rationals and hangs real subtrees under the answer; valuation.cpp runs it on terms
// and hangs unknowns there. So what Z3 proves is about the code that edits the trees.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "verify/claims/lemma7_surgery/rounds.hpp"

namespace mbt::paper {

/// What the strategy does after the first round if x_i = 0, then if x_i = 1. Numbered as printed.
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
  /// The list of x_i: Low is the paper's Case 1.
  Side side;
  Pattern pattern;

  /// "1.2".
  std::string number() const;
  /// "Continue-Abort".
  std::string title() const;

  bool operator==(const SurgeryCase&) const = default;
};

std::vector<SurgeryCase> all_cases();

/// Tuv follows x_i = u and x_a1 = v in the given strategy. Cut1v is T1v for a start with one more
/// zero, so it stops a zero earlier: the paper's T'.
enum class Subtree : std::uint8_t { Stop, T00, T01, T10, T11, Cut10, Cut11 };

/// The outcomes of x_i and x_a1 that lead to a subtree in the given strategy.
struct Origin {
  int leader_value;
  int rival_value;
  bool cut;
};

/// Not for Subtree::Stop.
Origin origin_of(Subtree subtree);

/// A second round, as the subtree for each outcome of its test from x_i's list. Empty to stop.
using Branch = std::optional<std::array<Subtree, 2>>;
/// The branch for each outcome of the first round's test from x_i's list.
using Top = std::array<Branch, 2>;

/// The top of a given strategy that runs a second round after these values of x_i.
Top given_top(bool continues_on_zero, bool continues_on_one);

/// `needs` are those after x_b1. Empty for the two combinations that the paper rules out.
std::optional<Pattern> pattern_of(const Top& top, Needs needs);

/// The chance of a recipe's `heads`.
enum class Alpha : std::uint8_t { One, Zero, MakeUpLoss, GiveBackGain, MoveToZero, KeepRate };

/// What is left to do with a recipe's strategies.
enum class Then : std::uint8_t {
  /// x_a1 is in the first round now; the induction hypothesis sorts each second round.
  Induction,
  /// The same, but the second round stays as it is.
  Nothing,
  /// x_i is still in the first round, and other cases apply.
  OtherCases
};

/// The paper's S'' with probability alpha, and otherwise its S'' with a tilde.
struct Recipe {
  Top heads;
  Alpha alpha = Alpha::One;
  Top tails{};
  Then then = Then::Induction;
};

/// The recipe for a case, given the needs after x_b1. Readings and mutants differ only in this.
using RecipeBook = std::function<Recipe(SurgeryCase, Needs)>;

Recipe printed_recipe(SurgeryCase which, Needs needs);
/// As printed, but Case 1.2 does not go on after a 1-certificate.
Recipe recipe_stopping_at_certificates(SurgeryCase which, Needs needs);
/// That, and Case 1.6 applies the induction hypothesis to its second round.
Recipe repaired_recipe(SurgeryCase which, Needs needs);

/// The repaired recipes with `alpha` in place of each formula for it.
RecipeBook recipes_with_alpha(Alpha alpha);

/// The probabilities of a zero: the paper's p-bar for x_i and for x_a1.
template <typename Number>
struct ZeroChances {
  Number leader;
  Number rival;
};

/// 0 over 0 is 0. That needs p = 0 or 1, and then the coin is on a branch that is never taken.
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
    /// Tests x_a1 in its first round and x_i in its second.
    Top top;
    bool by_induction;
  };

  std::vector<Part> parts;
  /// Every alpha that went into the weights, the case's own first.
  std::vector<Number> alphas;
};

/// `top` with each Tuv replaced by what `given` does after those outcomes.
Top substitute(Top top, const Top& given);

/// The case that `given` falls under. It must not go on after a 0-certificate.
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
