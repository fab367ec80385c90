// Claims that the ratio of two quantities grows without bound along a family.
//
// No finite computation shows that. What can fail is a stated rate: on each member that is
// computed, the gap is at least a constant times a given growth. Where a side is only enclosed, the
// gap's lower end must pass and its upper end must fail; in between there is no verdict.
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
  /// Values that the paper gives for them.
  std::vector<Inequality> stated{};
};

struct Gap {
  Members members;
  std::string larger;
  std::string smaller;
  std::function<Sides(int member, const Instance&, const CheckSettings&)> measure;
  /// The gap is claimed to be at least `constant` times `growth`.
  Rational constant;
  /// A constant for which that is false: the mutant `larger-constant`.
  Rational wrong_constant;
  /// Unset, it is the member's number.
  std::function<Rational(int)> growth{};
  std::string growth_in_words{};
};

/// Gives the claim its suite, check, constant, figure and exhibits, and one more mutant.
Claim with_gap(Claim claim, Gap gap);

}  // namespace mbt::paper
