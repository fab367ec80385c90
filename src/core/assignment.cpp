// What a partial assignment says about f, and how likely f is to be 1.
#include "src/core/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

namespace mbt {
namespace {

Residual partition_residual(const Instance& instance, const Assignment& known) {
  std::vector<ClassSpec> classes;
  std::vector<int> original;
  for (const PartitionClass& whole : instance.classes()) {
    const auto ones =
        std::count(known.begin() + whole.first, known.begin() + whole.end(), Value::One);
    if (ones >= whole.k) continue;
    classes.push_back({whole.k - static_cast<int>(ones), {}, whole.name});
    for (int i = whole.first; i < whole.end(); ++i) {
      if (known[i] != Value::Unknown) continue;
      classes.back().variables.push_back(instance.variable(i));
      original.push_back(i);
    }
  }
  return {Instance::partition(classes), std::move(original)};
}

/// Counts whichever outcome decides the class sooner, in integers over the product of denominators.
Rational probability_satisfied(const Instance& instance, const PartitionClass& counted) {
  if (counted.k == 0) return 1;
  const bool count_ones = counted.k <= counted.zeros_needed();
  std::vector<Integer> exactly(count_ones ? counted.k : counted.zeros_needed());
  exactly[0] = 1;
  Integer denominator = 1;
  for (int i = counted.first; i < counted.end(); ++i) {
    check_limits();
    const Rational& p = instance.variable(i).p;
    const Integer hit = count_ones ? p.get_num() : Integer(p.get_den() - p.get_num());
    const Integer miss = p.get_den() - hit;
    for (std::size_t hits = exactly.size(); hits-- > 0;) {
      exactly[hits] *= miss;
      if (hits > 0) exactly[hits] += exactly[hits - 1] * hit;
    }
    denominator *= p.get_den();
  }
  Integer too_few = 0;
  for (const Integer& weight : exactly) too_few += weight;
  return fraction(count_ones ? Integer(denominator - too_few) : too_few, denominator);
}

Rational probability_true_given(const Instance& instance, Assignment& known, int next) {
  check_limits();
  const Certificate held = certificate_of(instance, known);
  if (held != Certificate::None) return held == Certificate::One ? 1 : 0;
  const Rational& p = instance.variable(next).p;
  known[next] = Value::Zero;
  Rational probability = (1 - p) * probability_true_given(instance, known, next + 1);
  known[next] = Value::One;
  probability += p * probability_true_given(instance, known, next + 1);
  known[next] = Value::Unknown;
  return probability;
}

}  // namespace

ElementSet with_value(const Assignment& known, Value value, const PartitionClass& within) {
  ElementSet variables;
  variables.reserve(within.size);
  for (int variable = within.first; variable < within.end(); ++variable) {
    if (known[variable] == value) variables.push_back(variable);
  }
  return variables;
}

ElementSet with_value(const Assignment& known, Value value) {
  return with_value(known, value,
                    {.first = 0, .size = static_cast<int>(known.size()), .k = 0, .name = {}});
}

Assignment nothing_known(const Instance& instance) {
  return Assignment(instance.size(), Value::Unknown);
}

Certificate certificate_of(const Instance& instance, const Assignment& known) {
  if (std::ssize(known) != instance.size()) {
    throw InputError(fmt::format("the assignment has {} values, but the instance has {} variables",
                                 known.size(), instance.size()));
  }
  const Matroid& matroid = instance.matroid();
  ElementSet elements = with_value(known, Value::One);
  if (matroid.rank(elements) == matroid.rank()) return Certificate::One;
  for (const int open : with_value(known, Value::Unknown)) elements.push_back(open);
  return matroid.rank(elements) < matroid.rank() ? Certificate::Zero : Certificate::None;
}

Residual residual(const Instance& instance, const Assignment& known) {
  if (certificate_of(instance, known) == Certificate::Zero) {
    throw InputError("the known values already show that f is 0, so no instance is left");
  }
  if (instance.is_partition()) return partition_residual(instance, known);
  ElementSet open = with_value(known, Value::Unknown);
  std::vector<Variable> variables;
  for (const int i : open) variables.push_back(instance.variable(i));
  Matroid minor =
      instance.matroid().minor(with_value(known, Value::One), with_value(known, Value::Zero));
  return {Instance::general(std::move(minor), std::move(variables)), std::move(open)};
}

Rational probability_true(const Instance& instance) {
  if (!instance.is_partition()) {
    Assignment known = nothing_known(instance);
    return probability_true_given(instance, known, 0);
  }
  Rational probability = 1;
  for (const PartitionClass& each : instance.classes()) {
    probability *= probability_satisfied(instance, each);
  }
  return probability;
}

}  // namespace mbt
