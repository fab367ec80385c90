// Computes the best profit of a round robin, as in our proof that Lemma 6 holds with the factor 4
// (docs/factor-four.md).
//
// The proof replaces the budget by a price: a 0-certificate earns m, and each round costs 1. W(A,
// B, z) is the best expected profit of the round robin on the lists A and B, when z zeros are still
// needed and it may stop between any two rounds.
#pragma once

#include <mbt/rational.hpp>
#include <vector>

namespace mbt::paper {

/// A list of variables, each given by its probability of being 0.
using ZeroChances = std::vector<Rational>;

/// Returns W(first, second, z) for z = 0, 1, ..., `most_zeros`.
std::vector<Rational> best_profits(const ZeroChances& first, const ZeroChances& second,
                                   int most_zeros, const Rational& price);

/// Takes the profit for each number of zeros still needed, and returns the expected profits if one
/// more variable, which is 0 with probability `zero_chance`, is first revealed for free.
std::vector<Rational> after_seeing(const Rational& zero_chance, std::vector<Rational> profits);

}  // namespace mbt::paper
