// Instances for tests: the benchmark families, and generators for property tests.
#pragma once

#include <mbt/instance.hpp>

namespace mbt::test {

/// p_i = ((37 i + 11) mod 97 + 1) / 100 for i from 0, and k is half a class rounded up.
Instance consecutive_classes(int count, int size);
/// Three consecutive classes of n/3, with k half a class rounded up.
Instance ladder(int n);
/// One class, with k = n/2 rounded up.
Instance single(int n);

std::vector<Rational> repeated(const Rational& p, int count);

// For use inside a RapidCheck property. Probabilities lean toward 0, 1/2, 1 and ties.
enum class Costs { Unit, Any };
Rational any_probability();
Instance any_partition(int max_classes, int max_class_size, Costs costs = Costs::Unit);
/// The same instance with a few, many or all of its tests made free.
Instance with_free_tests(const Instance& instance);

}  // namespace mbt::test
