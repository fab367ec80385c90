// Picks the few prices that prove a budget factor.
//
// Each line above q* costs a whole table, and q* can have hundreds of segments. But the stretched
// curve of the prunings touches q* only where the factor is tight, so a few of its lines will do.
#pragma once

#include <mbt/curve.hpp>
#include <vector>

namespace mbt::certificates {

/// Named as in docs/certificates.md.
struct FactorProof {
  std::vector<Corner> ceiling;
  std::vector<Rational> line_prices;
  std::vector<Rational> pruning_prices;
  Rational rival_price;
};

/// `factor` is budget_factor(pruned, best).
FactorProof prove_factor(const Curve& pruned, const Curve& best, const BudgetFactor& factor);

}  // namespace mbt::certificates
