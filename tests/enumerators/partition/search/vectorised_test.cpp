// A limit that is reached inside vectorised code must come out as an exception.
#include <gtest/gtest.h>

#include <mbt/limits.hpp>

#include "enumerators/partition/search/price_filter.hpp"
#include "tests/support/instances.hpp"

namespace mbt::tuned {
namespace {

TEST(VectorisedCode, LetsALimitThrough) {
  const Instance instance = test::single(4);
  const Model model(instance, StateCounts(instance));
  const LimitScope scope({.time = std::chrono::seconds(0)});
  EXPECT_THROW(PriceFilter(model, model.class_graph(), in_all_lanes(1)), LimitError);
}

}  // namespace
}  // namespace mbt::tuned
