// Exact expectations as integers over one denominator, which spares every gcd.
//
// The denominator is a multiple of those of all variables. What follows a test does not depend on
// the tested variable, so its numerator still has that factor, and the division in mix() is exact.
#pragma once

#include <mbt/rational.hpp>
#include <vector>

#include "enumerators/partition/search/model.hpp"

namespace mbt::tuned {

class IntegerScale {
 public:
  /// The common denominator is also made a multiple of `also`.
  explicit IntegerScale(const Model& model, const Integer& also = 1);

  /// The numerator that stands for 1, which is the common denominator.
  const Integer& one() const { return one_; }
  Integer numerator_of(const Rational& value) const;
  Rational value_of(const Integer& numerator) const { return fraction(numerator, one_); }

  const Integer& cost(TestId test) const { return tests_[test].cost; }

  /// result = (1 - p) on_zero + p on_one. `result` may be `on_zero`, but not `on_one`.
  void mix(Integer& result, TestId test, const Integer& on_zero, const Integer& on_one) const;

 private:
  struct Test {
    const Rational* p;
    /// The numerator of 1 - p.
    Integer zero_weight;
    Integer cost;
  };

  Integer one_;
  std::vector<Test> tests_;
};

}  // namespace mbt::tuned
