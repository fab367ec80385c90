// The literal enumerators against published counts, counts by hand, and brute force.
#include <gtest/gtest.h>

#include <algorithm>
#include <mbt/io.hpp>
#include <numeric>
#include <set>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "enumerators/reference/literal/grid.hpp"
#include "enumerators/reference/literal/matroids.hpp"
#include "tests/support/instances.hpp"

namespace mbt {
namespace {

using Ranks = std::vector<std::uint8_t>;

Instance fair(int k, int n) { return Instance::k_of_n(k, test::repeated(fraction(1, 2), n)); }

std::string text_of(const Strategy& tree, NodeId id) {
  if (id == Strategy::kStop) return ".";
  const Strategy::Node& node = tree.node(id);
  return std::to_string(node.variable) + text_of(tree, node.on_zero) + text_of(tree, node.on_one);
}

std::set<std::string> texts_of(const TreeSet& trees) {
  std::set<std::string> texts;
  trees.for_each([&](const Strategy& tree) { texts.insert(text_of(tree, tree.root())); });
  return texts;
}

Ranks least_relabelling(const Matroid& matroid) {
  const Ranks ranks = matroid.rank_table();
  std::vector<int> order(matroid.size());
  std::iota(order.begin(), order.end(), 0);
  Ranks least = ranks;
  do {
    Ranks relabelled(ranks.size());
    for (std::size_t set = 0; set < ranks.size(); ++set) {
      std::size_t image = 0;
      for (int element = 0; element < matroid.size(); ++element) {
        image |= (set >> element & 1) << order[element];
      }
      relabelled[image] = ranks[set];
    }
    least = std::min(least, relabelled);
  } while (std::next_permutation(order.begin(), order.end()));
  return least;
}

TEST(Matroids, LabelledOnesAreDistinctAndCountedAsInOeisA058673) {
  const std::vector<std::size_t> counts{1, 2, 5, 16, 68, 406, 3807, 75164};
  for (int size = 0; size <= kMostLabelledElements; ++size) {
    EXPECT_EQ(labelled_matroids(size).size(), counts[size]);
  }
  std::set<Ranks> distinct;
  for (const Matroid& matroid : labelled_matroids(6)) distinct.insert(matroid.rank_table());
  EXPECT_EQ(distinct.size(), counts[6]);
}

TEST(Matroids, UnlabelledOnesAreCountedAsInOeisA055545) {
  const std::vector<std::size_t> counts{1, 2, 4, 8, 17, 38, 98, 306, 1724};
  for (int size = 0; size <= kMostUnlabelledElements; ++size) {
    EXPECT_EQ(unlabelled_matroids(size).size(), counts[size]);
  }
}

TEST(Matroids, EachLabelledOneIsIsomorphicToOneUnlabelledOne) {
  std::set<Ranks> classes;
  for (const Matroid& matroid : labelled_matroids(5)) classes.insert(least_relabelling(matroid));
  for (const Matroid& matroid : unlabelled_matroids(5)) {
    EXPECT_EQ(classes.erase(least_relabelling(matroid)), 1U);
  }
  EXPECT_TRUE(classes.empty());
}

TEST(Matroids, SizesOutOfRangeAreRefused) {
  EXPECT_THROW(labelled_matroids(8), LimitError);
  EXPECT_THROW(unlabelled_matroids(9), LimitError);
  EXPECT_THROW(unlabelled_matroids(-1), InputError);
}

TEST(Strategies, CountsFollowTheirRecurrences) {
  // t(n) = 1 + n t(n - 1)^2 for all trees; an OR has one strategy for each order.
  EXPECT_EQ(all_strategies(fair(1, 4), Stopping::Anywhere).count(), 238145);
  EXPECT_EQ(all_strategies(fair(1, 5), Stopping::Anywhere).count(), Integer("283565205126"));
  EXPECT_EQ(all_strategies(fair(1, 6), Stopping::AtCertificate).count(), 720);
  EXPECT_EQ(all_strategies(fair(2, 4), Stopping::AtCertificate).count(), 4 * 6 * 12);
  EXPECT_EQ(all_strategies(fair(0, 3), Stopping::AtCertificate).count(), 1);
}

TEST(Strategies, AreValidAndDistinct) {
  const Instance instance = fair(2, 3);
  const TreeSet trees = all_strategies(instance, Stopping::Anywhere);
  trees.for_each([&](const Strategy& tree) { EXPECT_NO_THROW(validate(instance, tree)); });
  EXPECT_EQ(texts_of(trees).size(), 244U);
}

TEST(Strategies, EvaluatingOnesEndAtTheirFirstCertificate) {
  EXPECT_EQ(texts_of(all_strategies(fair(1, 2), Stopping::AtCertificate)),
            (std::set<std::string>{"01...", "10..."}));
  const Instance instance = fair(2, 4);
  all_strategies(instance, Stopping::AtCertificate).for_each([&](const Strategy& tree) {
    const Evaluation figures = evaluate(instance, tree);
    EXPECT_EQ(figures.zero_certificate + figures.one_certificate, 1);
    EXPECT_EQ(figures.cost, fraction(25, 8));
  });
}

TEST(Strategies, TooManyAreRefusedBeforeAnyIsListed) {
  const TreeSet trees = all_strategies(fair(3, 7), Stopping::AtCertificate);
  EXPECT_THROW(trees.for_each([](const Strategy&) { FAIL(); }), LimitError);
  EXPECT_NO_THROW(validate(fair(3, 7), trees.at(trees.count() - 1)));
  EXPECT_THROW(trees.at(trees.count()), InputError);
  EXPECT_THROW(all_strategies(fair(6, 12), Stopping::Anywhere), LimitError);
}

TEST(Prunings, UnfoldSharedNodesAndKeepRoundsWhole) {
  Strategy round;
  const NodeId second =
      round.add_test(1, Strategy::kStop, Strategy::kStop, Strategy::Round::Inside);
  round.add_test(0, second, second);
  EXPECT_EQ(texts_of(all_prunings(round, StopAt::AnyTest)),
            (std::set<std::string>{".", "0..", "01...", "0.1..", "01..1.."}));
  EXPECT_EQ(texts_of(all_prunings(round, StopAt::EndOfRound)),
            (std::set<std::string>{".", "01..1.."}));
  round.set_root(second);
  EXPECT_EQ(all_prunings(round, StopAt::AnyTest).count(), 2);
  EXPECT_EQ(all_prunings(Strategy(), StopAt::AnyTest).count(), 1);
}

TEST(Prunings, CoinsAndHugeCountsAreRefused) {
  Strategy coin;
  coin.add_coin(fraction(1, 2), Strategy::kStop,
                coin.add_test(0, Strategy::kStop, Strategy::kStop));
  EXPECT_THROW(all_prunings(coin, StopAt::AnyTest), InputError);
  Strategy chain;
  for (int variable = 0; variable < 15; ++variable) {
    chain.add_test(variable, chain.root(), chain.root());
  }
  EXPECT_GT(all_prunings(chain, StopAt::AnyTest).count(), 0);
  EXPECT_THROW(all_prunings(inside_out(fair(50, 100)), StopAt::AnyTest), LimitError);
}

TEST(Grid, HasEachPartitionInstanceOnce) {
  // With 3 probabilities there are 3, 12 and 30 classes of 1, 2 and 3 variables. So there are 3
  // instances of one variable, 12 + 6 of two, and 30 + 12 * 3 + 10 of three.
  const InstanceGrid grid =
      partition_grid(even_probabilities(2), {.most_variables = 3, .most_classes = 3});
  std::set<std::multiset<std::pair<int, std::multiset<Rational>>>> distinct;
  for (std::size_t index = 0; index < grid.size; ++index) {
    const Instance instance = grid.at(index);
    std::multiset<std::pair<int, std::multiset<Rational>>> classes;
    for (const PartitionClass& each : instance.classes()) {
      std::multiset<Rational> probabilities;
      for (int at = each.first; at < each.end(); ++at)
        probabilities.insert(instance.variable(at).p);
      classes.emplace(each.k, probabilities);
    }
    distinct.insert(classes);
  }
  EXPECT_EQ(grid.size, 3U + 18 + 76);
  EXPECT_EQ(distinct.size(), grid.size);
  EXPECT_THROW(grid.at(grid.size), InputError);
}

TEST(Grid, HonoursItsShapes) {
  const PartitionShapes shapes{
      .least_variables = 3, .most_variables = 3, .most_classes = 2, .only_k = 1};
  EXPECT_EQ(partition_grid(even_probabilities(2), shapes).size, 10U + 6 * 3);
  EXPECT_THROW(partition_grid(even_probabilities(100), {.most_variables = 100}), LimitError);
  EXPECT_THROW(partition_grid({2}, {}), InputError);
}

TEST(Grid, GivesMatroidsDecreasingProbabilities) {
  const InstanceGrid grid = matroid_grid(even_probabilities(2), labelled_matroids(3));
  std::set<std::string> distinct;
  for (std::size_t index = 0; index < grid.size; ++index) {
    const Instance instance = grid.at(index);
    EXPECT_TRUE(std::ranges::is_sorted(instance.variables(), std::greater<>(), &Variable::p));
    distinct.insert(instance_to_json(instance));
  }
  EXPECT_EQ(distinct.size(), 16U * 10);
}

}  // namespace
}  // namespace mbt
