// A lower bound on the loss of a joint state, from the losses of its classes alone.
//
// This is Whittle's bound F, in the symbols of its proof in docs/performance.md. Cell g of the grid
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

/// With lower bounds on the losses that it leads to.
struct BoundedMove : JointMove {
  double on_zero;
  double on_one;
  /// With the cost of the test.
  double total;
};

class ClassBound {
 public:
  ClassBound(const Model& model, const ClassLosses& losses);

  /// The moves of an open state, the lowest total first.
  std::vector<BoundedMove> bounded_moves(const JointState& state);

 private:
  /// sigma_g(S) and F_g(S) for a set S of classes, on one block of cells.
  struct Terms {
    Lanes sigma;
    Lanes f;

    /// For S and a disjoint T. `a` is A(S). F_g(S + T) = F_g(S) sigma_g(T) + A(S) F_g(T) subtracts
    /// nothing, and holds in the limit of an endless cell too.
    Terms joined(double a, const Terms& other) const {
      return {each_lane([&](auto g) { return sigma[g] * other.sigma[g]; }),
              each_lane([&](auto g) { return f[g] * other.sigma[g] + a * other.f[g]; })};
    }
  };

  /// A_i.
  double satisfied(StateId state) const;
  Terms terms_of(StateId state, std::size_t block) const;
  MBT_VECTORISED void add_moves(const JointState& state, std::vector<BoundedMove>& moves);
  void join_later_classes(const JointState& state);
  /// Sets `q_steps_` for the class in `slot`, and returns F(O). `a_earlier` is A of the earlier
  /// slots.
  double fix_other_classes(std::size_t slot, double a_earlier);
  /// F once that class has gone on to `next`, less the allowance.
  double bound_at(StateId next, double f_of_others) const;

  const Model& model_;
  const ClassLosses& losses_;
  /// 1 / w_g, or 0 for a cell that is empty or endless.
  std::vector<Lanes> inverse_widths_;
  /// 8 (G + d) gamma n for G cells, d classes and n variables: more than rounding can add to F.
  double allowance_;

  // Scratch, block by block.
  /// For every slot: of the classes after it.
  std::vector<Terms> later_;
  /// Of the classes before the slot whose moves are being bounded.
  std::vector<Terms> earlier_;
  /// Q_g - Q_(g+1) for that slot.
  std::vector<Lanes> q_steps_;
};

}  // namespace mbt::tuned
