#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <mbt/instance.hpp>
#include <mbt/limits.hpp>

#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

Matroid complete_graph_on_four() {
  return Matroid::graphic({{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
}

Matroid by_bases(const Matroid& matroid) {
  const std::vector<std::uint8_t> ranks = matroid.rank_table();
  std::vector<ElementMask> bases;
  for (ElementMask mask = 0; mask < ranks.size(); ++mask) {
    if (ranks[mask] == matroid.rank() && std::popcount(mask) == matroid.rank())
      bases.push_back(mask);
  }
  return Matroid::from_basis_masks(matroid.size(), bases);
}

TEST(Matroid, FormsOfOneMatroidAgree) {
  const Matroid incidence = Matroid::linear(
      7,
      {{1, -1, 0, 0}, {1, 0, -1, 0}, {1, 0, 0, -1}, {0, 1, -1, 0}, {0, 1, 0, -1}, {0, 0, 1, -1}});
  EXPECT_EQ(incidence.rank_table(), complete_graph_on_four().rank_table());
  EXPECT_EQ(std::get<Matroid::Bases>(by_bases(incidence).form()).bases.size(), 16U);  // Cayley.
  EXPECT_EQ(Matroid::from_revlex(4, 2, "0****0").rank_table(),
            Matroid::partition({{2, 1}, {2, 1}}).rank_table());
}

TEST(Matroid, RankDependsOnTheField) {
  const std::vector<std::vector<std::int64_t>> triangle{{1, 1, 0}, {1, 0, 1}, {0, 1, 1}};
  EXPECT_EQ(Matroid::linear(2, triangle).rank(), 2);
  EXPECT_EQ(Matroid::linear(3, triangle).rank(), 3);
  EXPECT_THROW(Matroid::linear(4, triangle), InputError);
}

TEST(Matroid, FindsLoopsAndParallelElements) {
  const Matroid matroid = Matroid::graphic({{5, 5}, {0, 1}, {1, 0}, {1, 2}});
  EXPECT_TRUE(matroid.is_loop(0));
  EXPECT_FALSE(matroid.is_loop(1));
  EXPECT_TRUE(matroid.are_parallel(1, 2));
  EXPECT_FALSE(matroid.are_parallel(0, 1));
  EXPECT_FALSE(matroid.are_parallel(2, 3));
}

TEST(Matroid, NamesThePairThatBreaksTheExchangeAxiom) {
  const auto build = [] { Matroid::from_bases(4, {{0, 1}, {2, 3}}); };
  EXPECT_THAT(build, ThrowsMessage<InputError>(HasSubstr("[0,1] and [2,3]")));
}

RC_GTEST_PROP(Matroid, MinorsFollowTheRankFormula, ()) {
  const Matroid linear = Matroid::linear(3, {{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 2}, {0, 0}});
  const std::vector<Matroid> matroids{complete_graph_on_four(), linear, by_bases(linear),
                                      by_bases(complete_graph_on_four()),
                                      Matroid::partition({{4, 3}, {2, 1}})};
  std::vector<ElementSet> parts(3);
  for (int element = 0; element < 6; ++element)
    parts[*rc::gen::element(0, 0, 1, 2)].push_back(element);
  for (const Matroid& matroid : matroids) {
    const std::vector<std::uint8_t> ranks = matroid.minor(parts[1], parts[2]).rank_table();
    for (ElementMask mask = 0; mask < ranks.size(); ++mask) {
      ElementSet with_contracted = parts[1];
      for (std::size_t i = 0; i < parts[0].size(); ++i) {
        if (((mask >> i) & 1U) != 0) with_contracted.push_back(parts[0][i]);
      }
      RC_ASSERT(ranks[mask] == matroid.rank(with_contracted) - matroid.rank(parts[1]));
    }
  }
}

RC_GTEST_PROP(Instance, ProbabilityTrueDoesNotDependOnTheForm, ()) {
  const Instance instance = test::any_partition(2, 4);
  const Instance general = Instance::general(by_bases(instance.matroid()), instance.variables());
  RC_ASSERT(probability_true(instance) == probability_true(general));
}

TEST(Instance, ACertainVariableMustStillBeTested) {
  const Instance instance = Instance::k_of_n(1, {1, 0});
  EXPECT_EQ(certificate_of(instance, nothing_known(instance)), Certificate::None);
  EXPECT_EQ(certificate_of(instance, {Value::One, Value::Unknown}), Certificate::One);
  EXPECT_EQ(certificate_of(instance, {Value::Zero, Value::Zero}), Certificate::Zero);
}

TEST(Instance, ResidualDropsSatisfiedClasses) {
  Assignment known(9, Value::Unknown);
  known[0] = known[2] = known[3] = Value::One;
  known[8] = Value::Zero;
  const Residual rest = residual(test::ladder(9), known);
  EXPECT_EQ(rest.original, (std::vector<int>{4, 5, 6, 7}));
  EXPECT_EQ(rest.instance.classes()[0].k, 1);
  EXPECT_EQ(rest.instance.variable(0).name, "x5");
  known[7] = Value::Zero;
  EXPECT_THROW(residual(test::ladder(9), known), InputError);
}

TEST(Instance, RefusesWhatIsOutOfRange) {
  EXPECT_THROW(Instance::k_of_n(3, {1, 1}), InputError);
  EXPECT_THROW(Instance::k_of_n(1, {2}), InputError);
  EXPECT_THROW(Instance::partition({{1, {{1, 0}}}}), InputError);
  EXPECT_THROW(Instance::partition({{1, {{1, 1, "x2"}, {1}}}}), InputError);
}

}  // namespace
}  // namespace mbt
