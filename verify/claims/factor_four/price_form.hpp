// Round robins in price form, as in our proof that Lemma 6 holds with 4 (docs/factor-four.md).
//
// A 0-certificate earns a price m and each round costs 1. W(A, B, z) is the best expected profit of
// an RC-pruning of the round robin on the lists A and B, when z zeros are still needed.
#pragma once

#include <mbt/rational.hpp>
#include <vector>

namespace mbt::paper {

/// A list of variables, as their chances of a zero.
using ZeroChances = std::vector<Rational>;

/// W(first, second, z) for z = 0, 1, ..., `most_zeros`.
std::vector<Rational> best_profits(const ZeroChances& first, const ZeroChances& second,
                                   int most_zeros, const Rational& price);

/// The mean of `profits` if one more variable, with that chance of a zero, is seen for free.
std::vector<Rational> after_seeing(const Rational& zero_chance, std::vector<Rational> profits);

}  // namespace mbt::paper
