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

}  // namespace
}  // namespace mbt
