// Cases on all small matroids. OPT1 sees only the order of the probabilities, so the labelled
// matroids with one decreasing sequence cover every matroid under every order.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <vector>

#include "verify/claims/common/effort.hpp"
#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {

/// A case with this parameter asks for the empty partial assignment alone. A suite sets it where
/// what the other assignments leave is among its cases anyway.
inline constexpr const char* kNothingKnown = "nothing_known";

enum class Assignments { Every, OnlyEmpty };

/// The restrictions that a case asks for, from the root down. OPT1 is not defined on a
/// 0-certificate, where every strategy fails, so those are left out.
std::vector<int> restrictions_to_check(const Case& given, const Restrictions& restrictions);

/// Every labelled matroid on 1 to `most` elements, with decreasing probabilities.
void add_labelled_matroids(Suite& suite, int most, Assignments assignments = Assignments::Every);

/// Every labelled matroid on every non-empty subset of `size` variables: each problem that a
/// partial assignment leaves of a labelled matroid of that size, but only once.
void add_labelled_minors(Suite& suite, int size);

/// Every matroid of `size` elements up to isomorphism, under `orders` random orders of random
/// probabilities.
void add_sampled_orders(Suite& suite, int size, int orders, std::uint64_t seed,
                        Assignments assignments);

/// Every labelled matroid on 1 to `most` elements, with probabilities 0, 1/2 and 1 in every way.
void add_ties_and_certainties(Suite& suite, int most);

/// Every matroid on 1 to `most` elements, under every order of probabilities that are too close for
/// a double to tell apart. They increase with the index, so an order that takes them for ties is
/// wrong.
void add_close_probabilities(Suite& suite, int most, Assignments assignments);

/// The same for partition matroids given as classes, on which OPT1 counts instead of asking for
/// ranks. Every k is taken, from 0 on.
void add_partition_matroids(Suite& suite, int most, Assignments assignments);

/// Every labelled matroid up to 4, 5 or 6 elements, by effort.
Suite suite_of_step(Effort effort, std::uint64_t seed);

Domain small_matroids(int most);

/// For claims in which only the order of the probabilities matters: they are evenly spaced.
Domain small_ordered_matroids(int most);

}  // namespace mbt::paper
