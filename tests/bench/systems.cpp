#include "tests/bench/systems.hpp"

#include <fmt/format.h>

#include <array>
#include <mbt/bounds.hpp>
#include <mbt/limits.hpp>
#include <mbt/optimum.hpp>
#include <stdexcept>

#include "src/core/random.hpp"

namespace mbt::bench {
namespace {

constexpr int kSeeds = 3;

struct Shape {
  int classes;
  int size;
  int least_percent = 70;

  std::string name() const { return fmt::format("{}-of-{}", classes, size); }
};

/// How many variables a class needs: half of them, as many as it can expect, or any number.
enum class Need { Half, Expected, Any };

Instance drawn_system(const Shape& shape, Need need, int seed) {
  Random random(seed);
  std::vector<ClassSpec> classes;
  for (int index = 0; index < shape.classes; ++index) {
    const int k = need == Need::Half       ? (shape.size + 1) / 2
                  : need == Need::Expected ? shape.size * (shape.least_percent + 99) / 200
                                           : random.between(1, shape.size);
    classes.push_back({k, {}});
    for (int i = 0; i < shape.size; ++i) {
      classes.back().variables.push_back(
          {fraction(random.between(shape.least_percent, 99), 100), random.between(1, 20)});
    }
  }
  return Instance::partition(classes);
}

/// Nine systems, one after the other.
Job proved_gap(const Shape& shape, const Rational& gap) {
  std::vector<Instance> instances;
  for (const Need need : {Need::Half, Need::Expected, Need::Any}) {
    for (int seed = 1; seed <= kSeeds; ++seed) instances.push_back(drawn_system(shape, need, seed));
  }
  return [instances, gap] {
    const LimitScope scope({std::chrono::seconds(120), std::size_t{4} << 30});
    for (const Instance& instance : instances) {
      const CostBounds found = bound_optimal_cost(instance, {gap});
      if (found.is_within(gap)) continue;
      throw std::runtime_error("the gap stayed at " + to_decimal(found.upper / found.lower - 1));
    }
  };
}

constexpr std::array<Shape, 6> kShapes{
    {{30, 3}, {20, 5}, {100, 5}, {1000, 5}, {40, 6, 30}, {5, 30}}};

}  // namespace

std::vector<Work> system_work() {
  std::vector<Work> work;
  for (const int size : {200, 1000}) {
    work.push_back({fmt::format("solve/one-class-{}", size), [size] {
                      return Job([instance = drawn_system({1, size}, Need::Half, 1)] {
                        optimal_cost(instance);
                      });
                    }});
  }
  for (const Shape& shape : kShapes) {
    work.push_back(
        {"gap-0.2%/" + shape.name(), [shape] { return proved_gap(shape, fraction(2, 1000)); }});
  }
  work.push_back({"gap-2%/5-of-30", [] { return proved_gap({5, 30}, fraction(2, 100)); }});
  work.push_back({"gap-5%/5-of-100", [] { return proved_gap({5, 100}, fraction(5, 100)); }});
  return work;
}

std::vector<Target> system_targets() {
  return {{"solve/one-class-200", 0.1},
          {"solve/one-class-1000", 5},
          {"gap-0.2%/30-of-3", 10, "", 4096},
          {"gap-0.2%/20-of-5", 10, "", 4096},
          {"gap-0.2%/100-of-5", 10, "", 4096},
          {"gap-0.2%/40-of-6", 10, "", 4096},
          {"gap-0.2%/1000-of-5", 12, "gap-0.2%/100-of-5", 4096},
          {"gap-2%/5-of-30", 10, "", 4096}};
}

}  // namespace mbt::bench
