// Building blocks for the suites of Lemmas 6 and 7. Each function that adds cases to a suite also
// describes them in the suite's scope.
#pragma once

#include <mbt/claim.hpp>
#include <string_view>
#include <vector>

#include "verify/claims/common/effort.hpp"

namespace mbt::paper {

/// Returns probabilities below, at and above 1/2. Like the paper, it leaves out 0 and 1.
std::vector<Rational> inner_probabilities();
std::vector<Rational> probabilities_with_ends();

/// Is k_of_n_domain() with 0 < p < 1, so that a counterexample is an instance that the paper
/// allows.
Domain inner_k_of_n_domain(int max_variables, int binding_variables);

/// Adds every k-of-n instance of these sizes with 1 <= k <= n, the small ones first. On them the
/// check lists all trees instead of sampling. `objects` names those trees in the scope.
void add_grid(Suite& suite, std::string_view objects, int least_variables, int most_variables,
              const std::vector<Rational>& probabilities);

void add_samples(Suite& suite, const Domain& domain, std::uint64_t seed, std::size_t count);

void add_cases(Suite& suite, std::string_view description, std::vector<Case> cases);

/// Returns an AND on which the surgery must add nearly 1, so Lemma 7's constant cannot be lowered.
/// x_i has p = 0, and InsideOut puts it behind `fair` variables with p = 1/2. The other list has p
/// = 1 and is charged in every round. To find a 0-certificate for sure, pseudo-IO pays the
/// amortized cost 2, and InsideOut pays 3 - 2^-fair. The paper has 0 < p < 1, so for it this is a
/// limit of instances.
Instance costly_instance(int fair);

/// Adds a large costly_instance(). That family is the worst that `mbt search` finds, both for the
/// surgery and for the construction of Lemma 6.
void add_costliest_instance(Suite& suite);

}  // namespace mbt::paper
