// A lower bound on the loss of a joint state, from the losses of its classes alone.
//
// This is Whittle's bound F, in the symbols of its proof in docs/bounds.md. Cell g of the grid
// runs from the price m_(g-1) to m_g and has the width w_g. For a class i, and for a set S of them:
//
//     A_i       its chance to be satisfied            A(S)        the product of the A_i
//     sigma_ig  A_i + (L_i(m_g) - L_i(m_(g-1))) / w_g   sigma_g(S)  the product of the sigma_ig
//     F_g(S)    w_g (sigma_g(S) - A(S))               F(S)        the sum of the F_g(S)
//
// A move changes one class i. With O for the others and Q_g = sigma_g(O), summing by parts gives
//
//     F = the sum over g of (Q_g - Q_(g+1)) L_i(m_g)  +  A_i F(O),
//
// so once Q is known, each move costs two dot products.
#pragma once

#include <vector>

#include "enumerators/partition/search/class_losses.hpp"

namespace mbt::tuned {

/// A move, with lower bounds on the loss after each of its outcomes.
struct BoundedMove : JointMove {
  double on_zero;
  double on_one;
  /// A lower bound on the loss of the move: its cost plus the expectation of the two bounds.
  double total;
};

class ClassBound {
 public:
  ClassBound(const Model& model, const ClassLosses& losses);

  /// The moves of a state without a certificate, by increasing `total`.
  std::vector<BoundedMove> bounded_moves(const JointState& state);

 private:
  /// sigma_g(S) and F_g(S) for a set S of classes, on one block of cells.
  struct Terms {
    Lanes sigma;
    Lanes f;

    /// The terms of the union of S, which is this set, and a disjoint set T. `a` is A(S). The
    /// formula F_g(S + T) = F_g(S) sigma_g(T) + A(S) F_g(T) subtracts nothing, and also holds for a
    /// cell that ends at an infinite price.
    Terms joined(double a, const Terms& other) const {
      return {each_lane([&](auto g) { return sigma[g] * other.sigma[g]; }),
              each_lane([&](auto g) { return f[g] * other.sigma[g] + a * other.f[g]; })};
    }
  };

  /// A_i: the chance that a class in this state ends up satisfied.
  double satisfied(StateId state) const;
  Terms terms_of(StateId state, std::size_t block) const;
  MBT_VECTORISED void add_moves(const JointState& state, std::vector<BoundedMove>& moves);
  void join_later_classes(const JointState& state);
  /// Sets `q_steps_` for the class in `slot`, and returns F(O) for the other classes. `a_earlier`
  /// is A of the classes in the earlier slots.
  double fix_other_classes(std::size_t slot, double a_earlier);
  /// F after the class of the last call to fix_other_classes() has moved to `next`, less
  /// `allowance_`.
  double bound_at(StateId next, double f_of_others) const;

  const Model& model_;
  const ClassLosses& losses_;
  /// For each cell, 1 / w_g; or 0 if the cell is empty or ends at an infinite price.
  std::vector<Lanes> inverse_widths_;
  /// More than rounding can add to F: 8 (G + d) gamma n for G cells, d classes and n variables. F
  /// subtracts, so its error is absolute. It is a sum of differences of losses times factors in [0,
  /// 1], and the losses of the classes add up to at most n. So their errors move F by at most 2 G
  /// gamma n directly, and as much again through sigma. The errors of A and the roundings of the
  /// sum add at most (G + 3d) gamma n.
  double allowance_;

  // For every slot and block of cells, the terms of the classes in the later slots.
  std::vector<Terms> later_;
  /// For every block, the terms of the classes before the slot whose moves are being bounded.
  std::vector<Terms> earlier_;
  /// For every block, Q_g - Q_(g+1) of the slot whose moves are being bounded.
  std::vector<Lanes> q_steps_;
};

}  // namespace mbt::tuned
