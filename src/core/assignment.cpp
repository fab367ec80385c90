// What a partial assignment says about f, and how likely f is to be 1.
#include "src/core/assignment.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

#include "src/core/matroid_forms.hpp"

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

/// The probability that the class has at least k active variables. It tracks the number of ones or
/// of zeros, whichever decides the class sooner, in integers over the product of the denominators.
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

/// The probability that the active elements span `minor`, whose elements are the first variables of
/// the instance. It branches on the last of them, which is deleted if inactive and contracted if
/// active.
Rational probability_spanning(const Instance& instance, Matroid minor) {
  Rational probability = 0;
  Rational all_active = 1;
  while (minor.rank() > 0 && minor.rank() < minor.size()) {
    check_limits();
    const ElementSet last{minor.size() - 1};
    Matroid deletion = minor.minor({}, last);
    if (minor.rank(last) == 0) {
      minor = std::move(deletion);
      continue;
    }
    const Rational& p = instance.variable(last.front()).p;
    if (deletion.rank() == minor.rank()) {
      probability += all_active * (1 - p) * probability_spanning(instance, std::move(deletion));
    }
    all_active *= p;
    minor = minor.minor(last, {});
  }
  for (int needed = 0; needed < minor.rank(); ++needed) all_active *= instance.variable(needed).p;
  return probability + all_active;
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

Assignment with_spanned_active(const Instance& instance, Assignment known) {
  for (const int spanned : forms::closure(instance.matroid(), with_value(known, Value::One))) {
    known[spanned] = Value::One;
  }
  return known;
}

Residual all_untested(const Instance& instance, const Assignment& known) {
  ElementSet open = with_value(known, Value::Unknown);
  std::vector<Variable> variables;
  for (const int i : open) variables.push_back(instance.variable(i));
  Matroid minor =
      instance.matroid().minor(with_value(known, Value::One), with_value(known, Value::Zero));
  return {Instance::general(std::move(minor), std::move(variables)), std::move(open)};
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
  if (std::ssize(elements) >= matroid.rank() && matroid.rank(elements) == matroid.rank()) {
    return Certificate::One;
  }
  for (const int open : with_value(known, Value::Unknown)) elements.push_back(open);
  return matroid.rank(elements) < matroid.rank() ? Certificate::Zero : Certificate::None;
}

Residual residual(const Instance& instance, const Assignment& known) {
  if (certificate_of(instance, known) == Certificate::Zero) {
    throw InputError("the known values already show that f is 0, so no instance is left");
  }
  if (instance.is_partition()) return partition_residual(instance, known);
  return all_untested(instance, known);
}

Rational probability_true(const Instance& instance) {
  if (!instance.is_partition()) return probability_spanning(instance, instance.matroid());
  Rational probability = 1;
  for (const PartitionClass& each : instance.classes()) {
    probability *= probability_satisfied(instance, each);
  }
  return probability;
}

}  // namespace mbt
