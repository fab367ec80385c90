#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <mbt/instance.hpp>
#include <mbt/io.hpp>
#include <mbt/limits.hpp>

#include "src/core/matroid_forms.hpp"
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
  EXPECT_EQ(Matroid::linear(2'147'483'647, {{-1, 2, 0}, {0, -5, 7}, {-1, -3, 7}}).rank(), 2);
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

Matroid nested_sets() {
  return Matroid::laminar(6, {{{1, 0}, 1}, {{0, 1, 2, 3, 4}, 3}, {{0, 1, 2, 3}, 2}, {{}, 0}});
}

std::vector<Matroid> every_form_on_six() {
  const Matroid linear = Matroid::linear(3, {{1, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 2}, {0, 0}});
  return {Matroid::linear(2'147'483'647,
                          {{-1, 2, 0}, {2, -4, 0}, {0, -5, 7}, {-1, -3, 7}, {0, 0, -1}, {1, 1, 1}}),
          complete_graph_on_four(),
          Matroid::graphic({{70, 1}, {1, 900}, {900, 70}, {900, 5}, {5, 70}, {5, 5}}),
          linear,
          by_bases(linear),
          by_bases(complete_graph_on_four()),
          Matroid::partition({{4, 3}, {2, 1}}),
          nested_sets(),
          nested_sets().dual(),
          linear.dual(),
          Matroid::from_circuits(6, linear.circuits()),
          Matroid::from_circuits(6, complete_graph_on_four().cocircuits())};
}

TEST(Matroid, ListsTheCyclesAndCutsOfAGraph) {
  const Matroid diamond = complete_graph_on_four().minor({}, {5});
  EXPECT_EQ(diamond.circuits(), (std::vector<ElementSet>{{0, 1, 3}, {0, 2, 4}, {1, 2, 3, 4}}));
  EXPECT_EQ(diamond.cocircuits(),
            (std::vector<ElementSet>{{0, 1, 2}, {0, 1, 4}, {0, 2, 3}, {0, 3, 4}, {1, 3}, {2, 4}}));
  EXPECT_EQ(diamond.bases().size(), 8U);
}

TEST(Matroid, BasesCircuitsAndDualsDescribeTheSameMatroid) {
  for (const Matroid& matroid : every_form_on_six()) {
    const std::vector<std::uint8_t> ranks = matroid.rank_table();
    EXPECT_EQ(Matroid::from_circuits(6, matroid.circuits()).rank_table(), ranks);
    EXPECT_EQ(Matroid::from_bases(6, matroid.bases()).rank_table(), ranks);
    EXPECT_EQ(matroid.dual().dual().rank_table(), ranks);
    std::vector<ElementMask> complements = std::get<Matroid::Bases>(by_bases(matroid).form()).bases;
    for (ElementMask& basis : complements) basis ^= 63U;
    EXPECT_EQ(matroid.dual().rank_table(), Matroid::from_basis_masks(6, complements).rank_table());

    const Instance instance = Instance::general(matroid, std::vector<Variable>(6, {1}));
    EXPECT_EQ(parse_instance(instance_to_json(instance)).matroid().rank_table(), ranks);
  }
}

TEST(Matroid, ALaminarMatroidObeysEveryCapacity) {
  EXPECT_EQ(nested_sets().rank(), 4);
  EXPECT_EQ(nested_sets().circuits(), (std::vector<ElementSet>{{0, 1}, {0, 2, 3}, {1, 2, 3}}));
  const Matroid::Bases converted = std::get<Matroid::Laminar>(nested_sets().form());
  EXPECT_EQ(converted.bases.size(), 5U);
}

TEST(Matroid, NamesTheSetsThatMakeNoMatroid) {
  const auto refused = [](const char* why) { return ThrowsMessage<InputError>(HasSubstr(why)); };
  EXPECT_THAT(
      [] {
        Matroid::laminar(4, {{{1, 2}, 1}, {{0, 1, 2, 3}, 2}, {{2, 3}, 1}});
      },
      refused("sets 0 and 2 overlap"));
  EXPECT_THAT([] { Matroid::laminar(2, {{{1, 1}, 1}}); }, refused("set 0 has element 1 twice"));
  EXPECT_THAT([] { Matroid::laminar(2, {{{2}, 1}}); }, refused("set 0 has element 2"));
  EXPECT_THAT(
      [] {
        Matroid::from_circuits(3, {{0, 1}, {1, 2}});
      },
      refused("[0,1] and [1,2] break the elimination axiom"));
  EXPECT_THAT([] { Matroid::from_circuits(3, {{0, 1}, {1}}); }, refused("not minimal"));
  EXPECT_THAT([] { Matroid::from_circuits(3, {{0}, {}}); }, refused("circuit 1 is empty"));
}

RC_GTEST_PROP(Matroid, MinorsFollowTheRankFormula, ()) {
  const std::vector<Matroid> matroids = every_form_on_six();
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

RC_GTEST_PROP(Matroid, AClosureIsWhatLeavesTheRankAsItIs, ()) {
  const auto mask = *rc::gen::resize(100, rc::gen::inRange<ElementMask>(0, 64));
  for (const Matroid& matroid : every_form_on_six()) {
    const std::vector<std::uint8_t> ranks = matroid.rank_table();
    ElementSet spanned;
    for (int element = 0; element < 6; ++element) {
      if (ranks[mask | forms::bit(element)] == ranks[mask]) spanned.push_back(element);
    }
    RC_ASSERT(forms::closure(matroid, forms::elements_of(mask)) == spanned);
  }
}

RC_GTEST_PROP(Instance, ProbabilityTrueDoesNotDependOnTheForm, ()) {
  const Instance instance = test::any_partition(2, 4);
  const Instance general = Instance::general(by_bases(instance.matroid()), instance.variables());
  RC_ASSERT(probability_true(instance) == probability_true(general));
}

RC_GTEST_PROP(Instance, ProbabilityTrueIsTheWeightOfTheSpanningSets, ()) {
  std::vector<Variable> variables(6);
  for (Variable& variable : variables) variable.p = test::any_probability();
  for (const Matroid& matroid : every_form_on_six()) {
    const std::vector<std::uint8_t> ranks = matroid.rank_table();
    Rational spanning = 0;
    for (ElementMask active = 0; active < ranks.size(); ++active) {
      Rational weight = ranks[active] == matroid.rank() ? 1 : 0;
      for (int at = 0; at < 6; ++at) {
        weight *= ((active >> at) & 1U) != 0 ? variables[at].p : Rational(1 - variables[at].p);
      }
      spanning += weight;
    }
    RC_ASSERT(probability_true(Instance::general(matroid, variables)) == spanning);
  }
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
  EXPECT_THROW(Instance::partition({{1, {{1, -1}}}}), InputError);
  EXPECT_THROW(Instance::partition({{1, {{1, 1, "x2"}, {1}}}}), InputError);
}

}  // namespace
}  // namespace mbt
