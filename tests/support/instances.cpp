#include "tests/support/instances.hpp"

#include <rapidcheck.h>

namespace mbt::test {
namespace {

int any_between(int least, int most) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

}  // namespace

Instance consecutive_classes(int count, int size) {
  std::vector<ClassSpec> classes(count, {(size + 1) / 2, {}});
  for (int i = 0; i < count * size; ++i) {
    classes[i / size].variables.push_back({fraction((37 * i + 11) % 97 + 1, 100)});
  }
  return Instance::partition(classes);
}

Instance ladder(int n) { return consecutive_classes(3, n / 3); }
Instance single(int n) { return consecutive_classes(1, n); }

std::vector<Rational> repeated(const Rational& p, int count) {
  return std::vector<Rational>(count, p);
}

Rational any_probability() {
  const int denominator = *rc::gen::element(2, 3, 4, 4, 10, 100);
  return fraction(any_between(0, denominator), denominator);
}

Instance any_partition(int max_classes, int max_class_size, Costs costs) {
  std::vector<ClassSpec> classes(any_between(1, max_classes));
  Variable variable{any_probability()};
  for (ClassSpec& spec : classes) {
    const int size = any_between(1, max_class_size);
    spec.k = any_between(0, 9) == 9 ? 0 : any_between(1, size);
    for (int i = 0; i < size; ++i) {
      if (any_between(0, 2) > 0) variable.p = any_probability();
      if (costs == Costs::Any) variable.cost = fraction(any_between(1, 5), any_between(1, 3));
      spec.variables.push_back(variable);
    }
  }
  return Instance::partition(classes);
}

Instance with_free_tests(const Instance& instance) {
  std::vector<Variable> variables = instance.variables();
  const int one_in = *rc::gen::element(1, 2, 2, 3, 3, 5);
  for (Variable& each : variables) {
    if (any_between(1, one_in) == 1) each.cost = 0;
  }
  return Instance::general(instance.matroid(), variables);
}

}  // namespace mbt::test
