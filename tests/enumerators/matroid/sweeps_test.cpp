// The sweeps over a network against twins that go through every input, and against the optimum.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <bit>
#include <mbt/optimum.hpp>

#include "enumerators/matroid/bounds.hpp"
#include "enumerators/matroid/contraction_order.hpp"
#include "enumerators/matroid/cut_charge.hpp"
#include "tests/enumerators/matroid/generators.hpp"
#include "tests/support/networks.hpp"

namespace mbt {
namespace {

using namespace matroid_test;

/// The two charges of docs/networks.md, input by input. Sets of edges are masks.
class PlainCharges {
 public:
  explicit PlainCharges(const general::System& system)
      : system_(system), ranks_(system.instance().matroid().rank_table()) {
    for (unsigned edges = 1; edges <= all(); ++edges) {
      const auto is_needed = [&](int edge) { return pieces(~edges | 1U << edge) == 1; };
      if (pieces(~edges) > 1 && std::ranges::all_of(members(edges), is_needed)) {
        cuts_.push_back(edges);
      }
    }
  }

  double tree_term() const { return mean_of(&PlainCharges::lightest_tree); }
  double cut_term() const { return mean_of(&PlainCharges::cheapest_cut); }

 private:
  unsigned all() const { return ranks_.size() - 1; }
  int pieces(unsigned active) const { return 1 + ranks_.back() - ranks_[active & all()]; }
  double weight(int edge) const { return system_.charge_if_inactive(edge); }

  ElementSet members(unsigned edges) const {
    ElementSet found;
    for (int edge = 0; edge < system_.size(); ++edge) {
      if ((edges >> edge & 1U) != 0) found.push_back(edge);
    }
    return found;
  }

  double mean_of(double (PlainCharges::*charge)(unsigned) const) const {
    double mean = 0;
    for (unsigned active = 0; active <= all(); ++active) {
      double chance = 1;
      for (const int edge : members(active)) chance *= system_.element(edge).p;
      for (const int edge : members(~active)) chance *= system_.element(edge).q;
      mean += chance * (this->*charge)(active);
    }
    return mean;
  }

  double lightest_tree(unsigned active) const {
    double total = 0;
    unsigned tree = 0;
    for (const int edge : system_.order()) {
      if ((active >> edge & 1U) == 0 || pieces(tree | 1U << edge) == pieces(tree)) continue;
      tree |= 1U << edge;
      total += system_.charge_if_active(edge);
    }
    return pieces(active) == 1 ? total : 0;
  }

  /// The least price over all sets of the chain's other edges, each tested by increasing weight.
  double index_of(int first, unsigned chain) const {
    double least = general::System::kHighestCharge;
    for (unsigned others = 1; others <= all(); ++others) {
      if ((others & ~(chain ^ 1U << first)) != 0) continue;
      ElementSet tests = members(others);
      std::ranges::sort(tests, {}, [&](int edge) { return weight(edge); });
      double cost = weight(first);
      double chance = 0;
      double goes_on = 1;
      for (const int edge : tests) {
        cost += goes_on * system_.element(edge).q * weight(edge);
        chance += goes_on * system_.element(edge).q;
        goes_on *= system_.element(edge).p;
      }
      if (chance > 0) least = std::min(least, cost / chance);
    }
    return least;
  }

  double charge_of(unsigned cut, unsigned active) const {
    const ElementSet edges = members(cut);
    double total = 0;
    for (const int edge : edges) total += weight(edge);
    if (edges.size() != 2) return total;
    unsigned chain = 0;
    for (const unsigned other : cuts_) {
      if (std::popcount(other) == 2 && (other & cut) != 0) chain |= other;
    }
    const bool ends_are_joined =
        pieces(active & ~chain) - pieces(active | chain) < std::popcount(chain);
    if (!ends_are_joined || pieces(active | chain) == 1) return total;
    return std::min(std::max(index_of(edges[0], chain), weight(edges[1])),
                    std::max(index_of(edges[1], chain), weight(edges[0])));
  }

  double cheapest_cut(unsigned active) const {
    if (pieces(active) < 3) return 0;
    double least = tuned::kInfinity;
    for (const unsigned cut : cuts_) {
      if ((cut & active) == 0) least = std::min(least, charge_of(cut, active));
    }
    return least;
  }

  const general::System& system_;
  std::vector<std::uint8_t> ranks_;
  std::vector<unsigned> cuts_;
};

std::shared_ptr<const general::System> any_connected_system(int edges) {
  Instance instance = any_network(edges);
  if (any_between(0, 4) == 0) instance = test::with_free_tests(instance);
  RC_PRE(instance.matroid().rank() > 0);
  return std::make_shared<const general::System>(instance);
}

constexpr double kHair = 1e-9;
constexpr double kUnderflow = 1e-100;

RC_GTEST_PROP(Sweeps, TreeChargeEqualsItsTwinAndFewLevelsErrOutwards, ()) {
  const auto system = any_connected_system(8);
  const double plain = PlainCharges(*system).tree_term();
  const double slack = plain * kHair + kUnderflow;
  const general::TreeCharge trees = *general::TreeCharge::of(*system, 1e6);
  for (const general::Side side : {general::Side::Lower, general::Side::Upper}) {
    RC_ASSERT(std::abs(trees.if_connected(100, side) - plain) <= slack);
  }
  const std::size_t levels = any_between(1, 4);
  RC_ASSERT(trees.if_connected(levels, general::Side::Lower) <= plain + slack);
  RC_ASSERT(trees.if_connected(levels, general::Side::Upper) >= plain - slack);
}

RC_GTEST_PROP(Sweeps, CutChargeIsAtMostItsTwinAtEveryAmountOfWork, ()) {
  const auto system = any_connected_system(9);
  const double plain = PlainCharges(*system).cut_term();
  for (const double work : {0, 30, 100, 1000000}) {
    RC_ASSERT(general::cut_charge(*system, work) <= plain * (1 + kHair));
  }
}

/// Only the ranges of charge, and blocks with three neighbours, keep the two apart.
TEST(Sweeps, CutChargeIsCloseToItsTwin) {
  const Matroid rings_and_bridges = Matroid::graphic({{0, 1},
                                                      {1, 2},
                                                      {2, 3},
                                                      {3, 0},
                                                      {3, 4},
                                                      {4, 5},
                                                      {5, 6},
                                                      {6, 4},
                                                      {6, 7},
                                                      {7, 8},
                                                      {0, 8},
                                                      {8, 9}});
  for (const Matroid& network : {test::ring(8), test::grid(2, 5), rings_and_bridges}) {
    const general::System system(test::reliable(network, 1));
    const double plain = PlainCharges(system).cut_term();
    EXPECT_THAT(general::cut_charge(system, 1e6) / plain,
                ::testing::AllOf(::testing::Ge(0.95), ::testing::Le(1)));
  }
}

RC_GTEST_PROP(Sweeps, CostOfContractionIsThatOfItsPolicyInAnyOrder, ()) {
  const auto system = any_connected_system(8);
  const Instance& instance = system->instance();
  ElementSet order;
  for (int tries = 0; std::ssize(order) < instance.matroid().rank(); ++tries) {
    order.push_back(tries < 8 ? any_between(0, 7) : tries - 8);
    if (instance.matroid().rank(order) < std::ssize(order)) order.pop_back();
  }
  Assignment known = nothing_known(instance);
  const Rational exact =
      cost_of_policy(instance, general::policy_of_contraction(system, order), known);
  const double plain = Rational(exact / system->unit_cost()).get_d();
  const general::TreeCharge trees = *general::TreeCharge::of(*system, 1e6);
  RC_ASSERT(trees.rounding().above(general::cost_of_contraction(*system, order, trees, 2)) >=
            plain);
  const double swept = general::cost_of_contraction(*system, order, trees, 100);
  RC_ASSERT(trees.rounding().above(swept) >= plain);
  if (system->charge_if_active(system->order().back()) < 1000) RC_ASSERT(swept <= plain + 1e-6);
}

RC_GTEST_PROP(Sweeps, BoundsEncloseTheOptimum, ()) {
  const auto system = any_connected_system(9);
  const Instance& instance = system->instance();
  const Rational optimum = general::optimal_cost(instance).cost;
  const PlainCharges plain(*system);
  RC_ASSERT(system->cost_below(plain.tree_term() + plain.cut_term(), kHair) <= optimum);
  const double cut_term = general::cut_charge(*system, 1e6);
  assert_bounds_hold(instance, general::bounds_by_sweeps(system, 1e6, cut_term)->bounds, optimum);
  assert_bounds_hold(instance, general::bounds_by_rule(system, 1e3, cut_term).bounds, optimum);
}

/// On a path the sweep has a state for each edge, so this work pays for fewer levels than there are
/// weights. The tree term is then the chance that all edges are active, times the sum of c/p.
TEST(Sweeps, TooFewLevelsLeaveTheLowerBoundBelowTheTreeTerm) {
  constexpr int kEdges = 60;
  const Rational p = fraction(99, 100);
  std::vector<Matroid::Edge> edges;
  std::vector<Variable> variables;
  Rational tree_term = 0;
  for (int edge = 0; edge < kEdges; ++edge) {
    edges.push_back({edge, edge + 1});
    variables.push_back({p, edge + 1});
    tree_term += power(p, kEdges - 1) * (edge + 1);
  }
  const auto system = std::make_shared<const general::System>(
      Instance::general(Matroid::graphic(edges), variables));
  // So little work gives no upper bound, and the lower one is only reported.
  Rational lower = 0;
  general::bounds_by_sweeps(system, kEdges, 0,
                            [&](const general::Result& result) { lower = result.bounds.lower; });
  EXPECT_LT(lower, tree_term * fraction(99, 100));
  EXPECT_GT(lower, tree_term * fraction(3, 4));
}

TEST(Sweeps, ProveASmallGapFarBeyondTheSearch) {
  const Instance instance = test::reliable(test::grid(4, 12), 1);
  EXPECT_TRUE(best_of_round(instance, 0).is_within(Rational(3, 100)));
}

TEST(Sweeps, SplitALongChainAndStayBelowTheOptimum) {
  const Instance instance = test::reliable(test::ring(40), 1);
  const general::System system(instance);
  const Rational cut_term = system.cost_below(general::cut_charge(system, 1e6), kHair);
  const Rational optimum = optimal_cost(instance).cost;
  EXPECT_LE(cut_term, optimum);
  EXPECT_GE(cut_term, optimum * Rational(3, 4));
}

}  // namespace
}  // namespace mbt
