// The paper's running example. With epsilon = 1/m, a class has m variables x that are never active,
// one y that is inactive with probability epsilon, and m^3 variables z that are inactive with
// probability epsilon^2. It needs m^3 + 1 active ones, and the paper takes m^2 classes.
//
// With m^5 variables no general solver fits, so the costs come from the structure: a class is false
// exactly when its y or one of its z is inactive, and m + 1 zeros certify that. The tests hold each
// formula to the general solvers, on members with fewer classes.
#pragma once

#include <mbt/strategy.hpp>

#include "src/core/euler.hpp"
#include "verify/claims/common/members.hpp"

namespace mbt::paper {

class RunningExample {
 public:
  RunningExample(int m, int classes);

  /// Builds the instance. In each class the x come first, then y, then the z.
  Instance instance() const;

  /// Builds the strategy that tests every y and then every z. At the first zero it tests the x of
  /// that class and stops.
  Strategy described_strategy() const;

  // These return expected costs. They are exact for up to four classes, and otherwise intervals
  // whose relative width is about e^(-2m).
  Enclosure optimal_cost() const;
  Enclosure best_depth_first_cost() const;
  /// This interval is wide: it runs from a lower bound on all fixed orders to the cost of one
  /// order.
  Enclosure best_non_adaptive_cost() const;

 private:
  /// Returns the greatest chance of a 0-certificate per test, over all sets of tests in one class.
  Rational best_fixed_rate() const;
  /// The probability that some z is inactive.
  Enclosure some_z_inactive() const;

  int m_;
  int classes_;
  int z_count_;
  Rational epsilon_;
  /// The probabilities that all y of the instance, and all z of one class, are active.
  Rational all_y_;
  Rational all_z_;
};

/// Returns the family, numbered by m. A member is too large to store, so its case holds only one of
/// its m^2 equal classes.
Members running_example_members();

/// Widens an interval to multiples of 10^-12, since its exact ends have thousands of digits.
Enclosure shortened(const Enclosure& value);

}  // namespace mbt::paper
