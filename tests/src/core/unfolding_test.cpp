#include "src/core/unfolding.hpp"

#include <gtest/gtest.h>

#include <mbt/limits.hpp>
#include <mbt/strategy.hpp>

namespace mbt {
namespace {

TEST(Validation, LooksAtTheLimits) {
  const Instance instance = Instance::k_of_n(1, {1});
  Strategy strategy;
  strategy.add_test(0, Strategy::kStop, Strategy::kStop);
  const LimitScope scope({.time = std::chrono::seconds(0)});
  EXPECT_THROW(validate(instance, strategy), LimitError);
}

TEST(Unfolding, ForgetsWhichEdgeOfABundleWasActive) {
  constexpr int kBundle = 30;
  std::vector<Matroid::Edge> edges(kBundle, {0, 1});
  edges.push_back({1, 2});
  const Instance instance = Instance::general(
      Matroid::graphic(edges), std::vector<Variable>(edges.size(), {.p = fraction(1, 2)}));
  Strategy all_in_order;
  for (int edge = kBundle; edge >= 0; --edge) {
    all_in_order.add_test(edge, all_in_order.root(), all_in_order.root());
  }
  // At each node after the first, the bundle has an active edge or has none.
  EXPECT_EQ(unfold(instance, all_in_order).size(), 1 + 2 * (kBundle + 1));
}

}  // namespace
}  // namespace mbt
