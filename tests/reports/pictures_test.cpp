// Axes, layouts, and the certificates that pictures put on their leaves.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>

#include "reports/dot.hpp"
#include "reports/stops.hpp"
#include "reports/strategy_lines.hpp"
#include "reports/svg/axis.hpp"
#include "reports/svg/chart.hpp"
#include "reports/svg/layout.hpp"
#include "reports/svg/strategy.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"

namespace mbt::report {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

constexpr auto kLinear = Chart::Scale::Linear;
constexpr auto kLogarithmic = Chart::Scale::Logarithmic;

std::vector<std::string> labels(Chart::Scale scale, const std::vector<Rational>& values) {
  const Axis axis(scale, values);
  std::vector<std::string> result;
  for (const Axis::Tick& tick : axis.ticks()) result.push_back(tick.label);
  return result;
}

TEST(Axis, HasRoundTicks) {
  EXPECT_THAT(labels(kLinear, {0, fraction(93, 100)}),
              ElementsAre("0", "0.2", "0.4", "0.6", "0.8", "1"));
  EXPECT_THAT(labels(kLinear, {0, 2}), ElementsAre("0", "1", "2"));
  EXPECT_THAT(labels(kLinear, {-3, 14}), ElementsAre("-5", "0", "5", "10", "15"));
  EXPECT_THAT(labels(kLogarithmic, {1, 2, 8}), ElementsAre("1", "2", "4", "8"));
  EXPECT_THAT(labels(kLogarithmic, {fraction(1, 2), 3}), ElementsAre("1/2", "1", "2", "4"));
  EXPECT_THAT(labels(kLogarithmic, {0, fraction(1, 5000), 1}),
              ElementsAre("10⁻⁴", "0.001", "0.01", "0.1", "1"));
}

TEST(Axis, PlacesValuesThatNoDoubleHolds) {
  const Rational tiny = power(fraction(1, 10), 2000);
  EXPECT_NEAR(Axis(kLogarithmic, {tiny, 1 / tiny}).position(1), 0.5, 1e-9);
  EXPECT_NEAR(Axis(kLinear, {0, 4 * tiny}).position(tiny), 0.25, 1e-9);
  EXPECT_NEAR(Axis(kLinear, {1, 1 + 4 * tiny}).position(1 + tiny), 0.25, 1e-9);
}

RC_GTEST_PROP(Axis, CoversItsValuesWithAFewTicks, (bool logarithmic)) {
  std::vector<Rational> values;
  for (int count = *rc::gen::inRange(0, 4); count > 0; --count) {
    values.emplace_back(*rc::gen::inRange(-5, 50) *
                        power(test::any_probability(), *rc::gen::element(0, 1, 900)));
  }
  const Axis axis(logarithmic ? kLogarithmic : kLinear, values);
  RC_ASSERT(axis.ticks().size() >= 2U);
  RC_ASSERT(axis.ticks().size() <= 10U);
  for (const Rational& value : values) {
    if (axis.shows(value)) RC_ASSERT(std::abs(axis.position(value) - 0.5) <= 0.5 + 1e-9);
  }
}

TEST(Chart, SaysWhatALogScaleLeavesOut) {
  const Chart chart{{"phase"}, {"mu", kLogarithmic}, {{"ALG", {{0, 1}, {1, 0}}}, {"empty", {}}}};
  const std::string svg = chart_svg_file(chart, "Latency");
  EXPECT_THAT(svg, HasSubstr("1 point at 0 or below"));
  EXPECT_THAT(svg, Not(testing::ContainsRegex("[ML ](-?nan|-?inf)")));
}

RC_GTEST_PROP(Layout, PointsDownAndLetsNoNodesOverlap, ()) {
  constexpr double kGap = 5;
  Graph graph;
  const int count = *rc::gen::inRange(1, 16);
  for (int node = 0; node < count; ++node) {
    graph.sizes.push_back(*rc::gen::inRange(1, 40));
    for (int edges = node == 0 ? 0 : *rc::gen::inRange(0, 4); edges > 0; --edges) {
      graph.edges.push_back({*rc::gen::inRange(0, node), node});
    }
  }
  const Layout layout = lay_out(graph, kGap);
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    const auto [from, to] = graph.edges[at];
    RC_ASSERT(layout.nodes[to].layer - layout.nodes[from].layer ==
              std::ssize(layout.bends[at]) + 1);
  }
  for (int a = 0; a < count; ++a) {
    const auto [layer, offset] = layout.nodes[a];
    RC_ASSERT(offset - graph.sizes[a] / 2 > -1e-6);
    RC_ASSERT(offset + graph.sizes[a] / 2 < layout.breadth + 1e-6);
    for (int b = 0; b < a; ++b) {
      if (layout.nodes[b].layer != layer) continue;
      RC_ASSERT(std::abs(offset - layout.nodes[b].offset) >
                (graph.sizes[a] + graph.sizes[b]) / 2 + kGap - 1e-6);
    }
  }
}

/// Follows every path on its own.
void check_paths(const Instance& instance, const Strategy& strategy, const Stops& stops, NodeId id,
                 const Assignment& known) {
  const Strategy::Node& node = strategy.node(id);
  for (const bool outcome : {false, true}) {
    Assignment next = known;
    if (node.kind == Strategy::Kind::Test) next[node.variable] = outcome ? Value::One : Value::Zero;
    if (const NodeId child = child_of(node, outcome); child != Strategy::kStop) {
      check_paths(instance, strategy, stops, child, next);
    } else {
      const Certificate held = certificate_of(instance, next);
      RC_ASSERT((stops.after(id, outcome) == Stop::Zero) == (held == Certificate::Zero));
      RC_ASSERT((stops.after(id, outcome) == Stop::One) == (held == Certificate::One));
    }
  }
}

RC_GTEST_PROP(Stops, AgreeWithEveryPath, (bool tree)) {
  const Instance instance = test::any_partition(tree ? 2 : 1, tree ? 3 : 7);
  const Strategy strategy = tree ? test::any_tree(instance) : inside_out(instance);
  if (strategy.root() == Strategy::kStop) return;
  check_paths(instance, strategy, Stops(strategy, instance), strategy.root(),
              nothing_known(instance));
}

TEST(Stops, ClaimNothingWhereThePathMattersOrTheStrategyIsFaulty) {
  const Instance instance = Instance::k_of_n(1, {fraction(1, 2), fraction(1, 2)});
  Strategy blind;
  const NodeId second = blind.add_test(1, Strategy::kStop, Strategy::kStop);
  blind.add_test(0, second, second);
  EXPECT_EQ(Stops(blind, instance).after(second, false), Stop::Unsettled);
  EXPECT_EQ(Stops(blind, instance).after(second, true), Stop::One);

  Strategy stray;
  stray.add_test(7, Strategy::kStop, Strategy::kStop);
  EXPECT_THAT(strategy_lines(stray, instance, 5), ElementsAre("1. test #8: 0 -> stop, 1 -> stop"));
}

TEST(Dot, DrawsTestsCoinsAndCertificates) {
  const Instance instance = Instance::partition({{1, {{fraction(1, 2), 1, "a\"b\\"}}}});
  Strategy strategy;
  strategy.add_coin(fraction(1, 3), Strategy::kStop,
                    strategy.add_test(0, Strategy::kStop, Strategy::kStop));
  EXPECT_EQ(strategy_dot(strategy, instance), R"(digraph strategy {
  ordering=out;
  n2 [shape=diamond, label="heads 1/3"];
  stop2_0 [shape=box, label="give up"];
  n2 -> stop2_0 [label="tails", style=dashed];
  n2 -> n1 [label="heads"];
  n1 [label="a\"b\\"];
  stop1_0 [shape=box, label="f = 0"];
  n1 -> stop1_0 [label="0", style=dashed];
  stop1_1 [shape=box, label="f = 1"];
  n1 -> stop1_1 [label="1"];
}
)");
}

TEST(StrategyPicture, CutsOffALargeStrategyAndSaysSo) {
  const Instance small = test::single(4);
  EXPECT_EQ(draw_strategy({"IO", inside_out(small)}, small).hidden_nodes, 0);

  const Instance large = test::single(100);
  const Strategy strategy = inside_out(large);
  const StrategyDrawing drawing = draw_strategy({"IO", strategy}, large);
  EXPECT_GT(drawing.hidden_nodes, strategy.trimmed().size() - 50);
  EXPECT_THAT(drawing.svg, HasSubstr("not drawn"));
  EXPECT_THAT(
      strategy_lines(strategy, large, 3),
      ElementsAre(HasSubstr("line 2"), testing::_, HasSubstr("..."), HasSubstr("more nodes")));
}

}  // namespace
}  // namespace mbt::report
