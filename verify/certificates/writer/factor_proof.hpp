// Picks a few prices that suffice to prove a budget factor c.
//
// The proof shows that q* lies below some lines, and that those lie below q_S(cB), the curve of the
// prunings at c times the budget. Each line takes a whole table, and q* can have hundreds of
// segments. But q_S(cB) comes close to q* only where the factor is tight, so a few of the segments'
// lines are enough.
#pragma once

#include <mbt/curve.hpp>
#include <vector>

namespace mbt::certificates {

/// The fields have the names and the meaning that docs/certificates.md gives them.
struct FactorProof {
  std::vector<Corner> ceiling;
  std::vector<Rational> line_prices;
  std::vector<Rational> pruning_prices;
  Rational rival_price;
};

/// `factor` is budget_factor(pruned, best).
FactorProof prove_factor(const Curve& pruned, const Curve& best, const BudgetFactor& factor);

}  // namespace mbt::certificates
