// Support for claims that a gap, the ratio of two quantities, grows without bound along a family.
//
// No finite computation shows that. So each claim states a rate of growth, which is ours, and
// checks it on some members of the family. Where a quantity is known only to lie in an interval,
// the claim passes if the gap's lower end is large enough and fails if its upper end is too small.
// In between there is no verdict.
#pragma once

#include <functional>
#include <mbt/claim.hpp>
#include <string>
#include <vector>

#include "src/core/euler.hpp"
#include "verify/claims/common/members.hpp"

namespace mbt::paper {

Enclosure exactly(const Rational& value);

/// The gap is `larger` over `smaller`. Both are positive.
struct Sides {
  Enclosure larger;
  Enclosure smaller;
  /// Further relations to check, such as values that the paper states for the two sides.
  std::vector<Inequality> stated{};
};

struct Gap {
  Members members;
  std::string larger;
  std::string smaller;
  std::function<Sides(int member, const Instance&, const CheckSettings&)> measure;
  /// The gap is claimed to be at least `constant` times `growth`.
  Rational constant;
  /// A constant for which the claim is false. The mutant `larger-constant` uses it.
  Rational wrong_constant;
  /// The growth as a function of the member's number. If unset, it is that number itself.
  std::function<Rational(int)> growth{};
  std::string growth_in_words{};
};

/// Gives the claim its suite, check, constant, figure and exhibits, and one more mutant.
Claim with_gap(Claim claim, Gap gap);

}  // namespace mbt::paper
