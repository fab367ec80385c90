#include "verify/algorithm/instances.hpp"

#include <algorithm>
#include <utility>

namespace mbt::algorithm {
namespace {

// ALG has a state for each count of zeros and of ones, so one of the two must stay small.
Instance with_short_certificates(const Instance& instance) {
  constexpr int kAnyKUpTo = 8;
  constexpr int kShort = 2;
  std::vector<ClassSpec> classes = classes_of(instance);
  for (ClassSpec& spec : classes) {
    const int size = static_cast<int>(spec.variables.size());
    spec.k = std::min(std::max(spec.k, 1), size);
    if (size <= kAnyKUpTo) continue;
    spec.k = 2 * spec.k <= size ? std::min(spec.k, kShort) : std::max(spec.k, size + 1 - kShort);
  }
  return Instance::partition(classes);
}

// Lets one test nearly always settle f. Shorter instances cannot be binding and are left alone.
Instance with_cheap_optimum(const Instance& instance) {
  constexpr int kLeastBinding = 121;
  if (instance.size() < kLeastBinding) return with_short_certificates(instance);
  std::vector<ClassSpec> classes = classes_of(with_short_certificates(instance));
  ClassSpec& first = classes.front();
  const int size = static_cast<int>(first.variables.size());
  const auto [least, most] = std::ranges::minmax_element(first.variables, {}, &Variable::p);
  if (classes.size() == 1 && 2 * first.k <= size) {
    first.k = 1;
    most->p = std::max(most->p, fraction(999, 1000));
  } else {
    first.k = size;
    least->p = std::min(least->p, fraction(1, 1000));
  }
  return Instance::partition(classes);
}

}  // namespace

ClassSpec class_of_groups(int k, const std::vector<Group>& groups) {
  ClassSpec spec{.k = k, .variables = {}};
  for (const Group& group : groups) {
    spec.variables.insert(spec.variables.end(), group.count, Variable{.p = group.p});
  }
  return spec;
}

Instance one_class(int k, const std::vector<Group>& groups) {
  return Instance::partition({class_of_groups(k, groups)});
}

Instance with_singles(std::vector<ClassSpec> classes, const Group& singles) {
  classes.insert(classes.end(), singles.count, class_of_groups(1, {{singles.p}}));
  return Instance::partition(classes);
}

std::vector<ClassSpec> classes_of(const Instance& instance) {
  std::vector<ClassSpec> classes;
  for (const PartitionClass& part : instance.classes()) {
    const auto first = instance.variables().begin() + part.first;
    classes.push_back({.k = part.k, .variables = {first, first + part.size}, .name = part.name});
  }
  return classes;
}

std::vector<Case> cases_of(std::vector<Instance> instances) {
  std::vector<Case> cases;
  cases.reserve(instances.size());
  for (Instance& instance : instances) cases.push_back({.instance = std::move(instance)});
  return cases;
}

Instance near_four(int pairs) {
  return one_class(
      1, {{fraction(1, 1000), pairs}, {fraction(501, 1000), pairs}, {fraction(999, 1000)}});
}

Instance long_tail(int size) {
  return one_class(1, {{fraction(9, 10)}, {fraction(1, 1000), size - 1}});
}

std::vector<Case> long_runs(Effort effort) {
  const Rational half = fraction(1, 2);
  std::vector<Instance> instances = {
      // One test settles f, and OPT1 gets to it last.
      one_class(40, {{1, 39}, {0}}),
      // InsideOut needs four times the optimum's tests for these zeros.
      one_class(15, {{half, 6}, {0, 2}, {1, 8}}),
      long_tail(20),
      long_tail(60),
      one_class(10, {{half, 20}}),
      Instance::partition({class_of_groups(1, {{half}}), class_of_groups(1, {{0, 64}})}),
      Instance::partition({class_of_groups(1, {{fraction(3, 4)}, {0, 30}}),
                           class_of_groups(24, {{fraction(99, 100), 24}})}),
  };
  if (effort != Effort::Quick) {
    instances.push_back(long_tail(130));
    instances.push_back(one_class(2, {{fraction(9, 10), 2}, {fraction(1, 100), 70}}));
  }
  if (effort == Effort::Deep) {
    instances.push_back(long_tail(260));
    instances.push_back(one_class(20, {{half, 40}}));
  }
  return cases_of(std::move(instances));
}

Domain one_class_domain() {
  return {.shape = Domain::Shape::OneClass,
          .max_variables = 24,
          .binding_variables = 12,
          .max_classes = 1,
          .max_states = 1 << 8};
}

Domain optimum_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 16,
          .binding_variables = 3,
          .max_classes = 4,
          .max_states = 1 << 8,
          .adjust = with_short_certificates};
}

Domain long_run_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 64,
          .binding_variables = 24,
          .max_classes = 3,
          .max_states = 1 << 8,
          .adjust = with_short_certificates};
}

Domain cheap_optimum_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 180,
          .binding_variables = 145,
          .max_classes = 3,
          .max_states = 1 << 10,
          .adjust = with_cheap_optimum};
}

}  // namespace mbt::algorithm
