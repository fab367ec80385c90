// The pieces that the suites of this folder are made of. Each adds its own words to the scope.
#pragma once

#include <mbt/claim.hpp>
#include <string_view>
#include <vector>

#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

/// Probabilities on both sides of 1/2, with 1/2 itself. The paper has no p = 0 or 1.
std::vector<Rational> inner_probabilities();
std::vector<Rational> probabilities_with_ends();

/// k_of_n_domain() with 0 < p < 1, so that a slip is shown on an instance that the paper allows.
Domain inner_k_of_n_domain(int max_variables, int binding_variables);

/// Every instance of these sizes with 1 <= k <= n, the small ones first. The check lists all of
/// its `objects` on them, however many.
void add_grid(Suite& suite, std::string_view objects, int least_variables, int most_variables,
              const std::vector<Rational>& probabilities);

void add_samples(Suite& suite, const Domain& domain, std::uint64_t seed, std::size_t count);

void add_cases(Suite& suite, std::string_view description, std::vector<Case> cases);

/// An AND whose leader is a zero for sure, behind `fair` variables of p = 1/2, while the other list
/// is charged in every round. Pseudo-IO pays 2, and InsideOut pays 3 - 2^-fair for its certificate.
Instance costly_instance(int fair);

/// A member of that family, on which `mbt search` ends for the surgery and for the construction.
void add_costliest_instance(Suite& suite);

}  // namespace mbt::paper
