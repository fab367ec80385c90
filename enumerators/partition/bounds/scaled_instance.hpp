// The probabilities and costs of an instance as doubles, with the largest cost as the unit.
#pragma once

#include <algorithm>
#include <mbt/instance.hpp>
#include <vector>

#include "enumerators/common/rounding.hpp"
#include "src/algorithms/k_of_n_rule.hpp"

namespace mbt::bounds {

class ScaledInstance {
 public:
  explicit ScaledInstance(const Instance& instance) {
    for (const Variable& each : instance.variables()) unit_ = std::max(unit_, each.cost);
    if (unit_ == 0) unit_ = 1;
    for (const Variable& each : instance.variables()) {
      variables_.push_back({Rational(1 - each.p).get_d(), each.p.get_d(), in_units(each.cost)});
    }
  }

  const std::vector<RoundedVariable>& variables() const { return variables_; }
  double in_units(const Rational& cost) const { return Rational(cost / unit_).get_d(); }

  // Proved bounds on a cost that was computed as `value`, with so many rounded operations.
  Rational lower_bound(double value, double roundings) const {
    return tuned::Rounding::of_operations(roundings).cost_below(value, unit_);
  }
  Rational upper_bound(double value, double roundings) const {
    return tuned::Rounding::of_operations(roundings).cost_above(value, unit_);
  }

 private:
  Rational unit_ = 0;
  std::vector<RoundedVariable> variables_;
};

}  // namespace mbt::bounds
