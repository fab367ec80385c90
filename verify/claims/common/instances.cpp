#include "verify/claims/common/instances.hpp"

#include <algorithm>
#include <utility>

namespace mbt::paper {
namespace {

// Moves the k of each large class near 1 or near the size of the class. The analysis of ALG has a
// state for each count of zeros and of ones, so one of the two counts must stay small.
Instance with_short_certificates(const Instance& instance) {
  constexpr int kAnyKUpTo = 14;
  constexpr int kShort = 3;
  std::vector<ClassSpec> classes = classes_of(instance);
  for (ClassSpec& spec : classes) {
    const int size = static_cast<int>(spec.variables.size());
    spec.k = std::min(std::max(spec.k, 1), size);
    if (size <= kAnyKUpTo) continue;
    spec.k = 2 * spec.k <= size ? std::min(spec.k, kShort) : std::max(spec.k, size + 1 - kShort);
  }
  return Instance::partition(classes);
}

// Changes the first class so that a single test settles f, except with probability at most `miss`.
void add_quick_exit(std::vector<ClassSpec>& classes, const Rational& miss) {
  ClassSpec& first = classes.front();
  const int size = static_cast<int>(first.variables.size());
  const auto [least, most] = std::ranges::minmax_element(first.variables, {}, &Variable::p);
  if (classes.size() == 1 && 2 * first.k <= size) {
    first.k = 1;
    most->p = std::max<Rational>(most->p, 1 - miss);
  } else {
    first.k = size;
    least->p = std::min(least->p, miss);
  }
}

// Makes the outcome that would decide the class early rare. Only the variable that is likeliest to
// have that outcome keeps its probability.
void prolong(ClassSpec& spec) {
  const Rational rare = fraction(1, 100);
  const bool ones_end_it = 2 * spec.k <= std::ssize(spec.variables);
  const auto [least, most] = std::ranges::minmax_element(spec.variables, {}, &Variable::p);
  for (Variable& variable : spec.variables) {
    if (&variable == &*(ones_end_it ? most : least)) continue;
    variable.p =
        ones_end_it ? std::min(variable.p, rare) : std::max<Rational>(variable.p, 1 - rare);
  }
}

// The next two functions plant no deciding test in an instance that is too small to refute the
// claim anyway. Otherwise they would undo the steps by which a counterexample is shrunk.

Instance with_long_tail(const Instance& instance) {
  constexpr int kLeastBinding = 20;
  if (instance.size() < kLeastBinding) return with_short_certificates(instance);
  std::vector<ClassSpec> classes = classes_of(with_short_certificates(instance));
  add_quick_exit(classes, fraction(1, 2));
  prolong(*std::ranges::max_element(classes, {},
                                    [](const ClassSpec& spec) { return spec.variables.size(); }));
  return Instance::partition(classes);
}

Instance with_cheap_optimum(const Instance& instance) {
  constexpr int kLeastBinding = 121;
  if (instance.size() < kLeastBinding) return with_short_certificates(instance);
  std::vector<ClassSpec> classes = classes_of(with_short_certificates(instance));
  add_quick_exit(classes, fraction(1, 1000));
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

ClassSpec hidden_zeros(int zeros, int pairs) {
  return class_of_groups(2 * pairs + 1, {{fraction(1, 2), pairs}, {0, zeros}, {1, pairs}});
}

Instance decoyed(int zeros, int pairs, const Group& decoys) {
  return with_singles({hidden_zeros(zeros, pairs)}, decoys);
}

Instance long_tail(int size) {
  return one_class(1, {{fraction(9, 10)}, {fraction(1, 1000), size - 1}});
}

std::vector<Case> long_runs(Effort effort) {
  const Rational half = fraction(1, 2);
  std::vector<Instance> instances = {
      // One test settles f, and OPT1 gets to it last.
      one_class(40, {{1, 39}, {0}}),
      Instance::partition({hidden_zeros(3, 8)}),
      long_tail(20),
      long_tail(60),
      one_class(10, {{half, 20}}),
      Instance::partition({class_of_groups(1, {{half}}), class_of_groups(1, {{0, 64}})}),
      Instance::partition({class_of_groups(1, {{fraction(3, 4)}, {0, 30}}),
                           class_of_groups(24, {{fraction(99, 100), 24}})}),
      decoyed(1, 8, {fraction(37, 50), 11}),
      // The worst that `mbt search` has found for E[ALG] / E[OPT], and for Lemma 5 at l = 2.
      decoyed(1, 16, {fraction(7499, 10000), 41}),
      decoyed(3, 16, {fraction(229, 250), 42}),
  };
  if (effort != Effort::Quick) {
    instances.push_back(decoyed(7, 30, {fraction(24, 25), 90}));
    instances.push_back(long_tail(130));
    instances.push_back(one_class(2, {{fraction(9, 10), 2}, {fraction(1, 100), 70}}));
  }
  if (effort == Effort::Deep) {
    instances.push_back(long_tail(260));
    instances.push_back(one_class(20, {{half, 40}}));
  }
  return cases_of(std::move(instances));
}

Domain k_of_n_domain(int max_variables, int binding_variables, double max_states) {
  return {.shape = Domain::Shape::OneClass,
          .max_variables = max_variables,
          .binding_variables = binding_variables,
          .max_classes = 1,
          .max_states = max_states};
}

Domain one_class_domain() { return k_of_n_domain(24, 12, 1 << 8); }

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

Domain long_tail_domain() {
  Domain domain = long_run_domain();
  domain.binding_variables = 32;
  domain.adjust = with_long_tail;
  return domain;
}

Domain cheap_optimum_domain() {
  return {.shape = Domain::Shape::Partition,
          .max_variables = 180,
          .binding_variables = 145,
          .max_classes = 6,
          .max_states = 1 << 10,
          .adjust = with_cheap_optimum};
}

}  // namespace mbt::paper
