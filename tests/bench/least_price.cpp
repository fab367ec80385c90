#include "tests/bench/least_price.hpp"

#include <mbt/algorithms.hpp>
#include <stdexcept>

#include "src/core/random.hpp"

namespace mbt::bench {
namespace {

/// Each class needs half of its variables, so f is unlikely to be 1 and the first step is an
/// attempt. That is the slowest step of a run, since it needs a table for every class.
Instance shaky_system(int count, int size, int dearest) {
  Random random(1);
  std::vector<ClassSpec> classes(count, {size / 2 + 1, {}});
  for (ClassSpec& spec : classes) {
    for (int i = 0; i < size; ++i) {
      spec.variables.push_back({fraction(random.between(1, 99), 100), random.between(1, dearest)});
    }
  }
  Instance instance = Instance::partition(classes);
  if (probability_true(instance) * least_price_guarantee(instance) >= 1) {
    throw std::runtime_error("the first step would be a greedy one");
  }
  return instance;
}

Job first_least_price_step(const Instance& instance) {
  return [instance] { least_price_rule(instance)(nothing_known(instance)); };
}

/// Every test comes out active, so the run goes through all classes.
Job longest_least_price_run(const Instance& instance) {
  return [instance] {
    const Rule rule = least_price_rule(instance);
    Assignment known = nothing_known(instance);
    while (const std::optional<int> next = rule(known)) known[*next] = Value::One;
  };
}

}  // namespace

std::vector<Work> least_price_work() {
  return {{"least-price-step/1000-of-5",
           [] { return first_least_price_step(shaky_system(1000, 5, 1000)); }},
          {"least-price-step/5-of-100",
           [] { return first_least_price_step(shaky_system(5, 100, 1000)); }},
          {"least-price-step/5-of-100-unit-costs",
           [] { return first_least_price_step(shaky_system(5, 100, 1)); }},
          {"least-price-run/1000-of-5",
           [] { return longest_least_price_run(shaky_system(1000, 5, 1000)); }},
          {"least-price-run/5-of-100",
           [] { return longest_least_price_run(shaky_system(5, 100, 1000)); }}};
}

std::vector<Target> least_price_targets() {
  return {{"least-price-step/1000-of-5", 1}, {"least-price-step/5-of-100", 1}};
}

}  // namespace mbt::bench
