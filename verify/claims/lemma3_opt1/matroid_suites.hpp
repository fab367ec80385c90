// Builds suites that cover all small matroids. OPT1 depends only on the order of the probabilities,
// so one decreasing sequence on every labelled matroid covers every matroid under every order.
#pragma once

#include <cstdint>
#include <mbt/claim.hpp>
#include <vector>

#include "verify/claims/common/effort.hpp"
#include "verify/claims/lemma3_opt1/restrictions.hpp"

namespace mbt::paper {

/// A case with this parameter is checked only from the start, with no variable known. A suite sets
/// it when the instances that other partial assignments leave are among its cases anyway.
inline constexpr const char* kNothingKnown = "nothing_known";

enum class Assignments { Every, OnlyEmpty };

/// Returns the ids of the restrictions to check for a case, from the root down. 0-certificates are
/// left out: OPT1 is not defined there, and every strategy fails.
std::vector<int> restrictions_to_check(const Case& given, const Restrictions& restrictions);

/// Adds every labelled matroid on 1 to `most` elements, with decreasing probabilities.
void add_labelled_matroids(Suite& suite, int most, Assignments assignments = Assignments::Every);

/// Adds every labelled matroid on every non-empty subset of `size` variables. That covers, once
/// each, the problems that partial assignments leave of the labelled matroids on `size` elements.
void add_labelled_minors(Suite& suite, int size);

/// Adds every matroid on `size` elements up to isomorphism, each with `orders` draws of distinct
/// random probabilities.
void add_sampled_orders(Suite& suite, int size, int orders, std::uint64_t seed,
                        Assignments assignments);

/// Adds every labelled matroid on 1 to `most` elements, with every choice of p from 0, 1/2 and 1.
void add_ties_and_certainties(Suite& suite, int most);

/// Adds every labelled matroid on 1 to `most` elements, with probabilities too close for a double
/// to tell apart. They increase with the index, so code that takes them for ties sorts them
/// wrongly.
void add_close_probabilities(Suite& suite, int most, Assignments assignments);

/// Adds every partition matroid on 1 to `most` elements, with every k from 0 on and with equally
/// close probabilities. They are given as classes, which is the form that ALG uses, and on which
/// OPT1 counts active variables instead of asking for ranks.
void add_partition_matroids(Suite& suite, int most, Assignments assignments);

/// Returns the suite for steps of a proof: every labelled matroid on up to 4, 5 or 6 elements,
/// depending on the effort.
Suite suite_of_step(Effort effort, std::uint64_t seed);

Domain small_matroids(int most);

/// Draws small matroids with evenly spaced probabilities, for claims that depend only on their
/// order.
Domain small_ordered_matroids(int most);

}  // namespace mbt::paper
