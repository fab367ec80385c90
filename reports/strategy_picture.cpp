#include "reports/strategy_picture.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "reports/audit/wording.hpp"
#include "reports/stops.hpp"
#include "reports/svg/layout.hpp"

namespace mbt::report {
namespace {

using Shape = StrategyPicture::Shape;

constexpr int kMostLayers = 10;
constexpr int kMostInLayer = 10;
constexpr int kMostNodes = 44;
constexpr double kLayerHeight = 50;
constexpr double kMargin = 2;

std::string small_number(const Rational& value) {
  const std::string exact = to_string(value);
  return exact.size() <= 8 ? exact : "≈" + to_decimal(value, 3);
}

Shape shape_of(const Strategy& strategy, const Instance& instance, NodeId id) {
  const Strategy::Node& node = strategy.node(id);
  if (node.kind == Strategy::Kind::Coin) {
    const Rational& heads = strategy.heads_probability(id);
    return {Shape::Kind::Coin, small_number(heads), "", "heads: " + to_display(heads)};
  }
  const std::string name = variable_name(node, instance);
  Shape shape{node.round == Strategy::Round::Inside ? Shape::Kind::SecondTest : Shape::Kind::Test,
              shortened(name, 12), "", name};
  if (const Variable* variable = variable_of(node, instance)) {
    shape.note = small_number(variable->p);
    shape.tooltip += ": p = " + to_display(variable->p);
  }
  return shape;
}

Shape leaf_of(Stop stop) {
  static constexpr std::array<std::string_view, 4> kSigns{"?", "0", "1", "·"};
  return {stop == Stop::Zero  ? Shape::Kind::ZeroLeaf
          : stop == Stop::One ? Shape::Kind::OneLeaf
                              : Shape::Kind::OtherLeaf,
          std::string(kSigns.at(static_cast<std::size_t>(stop))), "", std::string(stop_text(stop))};
}

/// The nodes of as many whole layers as fit in a picture, from the root down. `strategy` must have
/// no node that the root does not lead to.
std::vector<NodeId> visible_nodes(const Strategy& strategy) {
  std::vector<int> depth(strategy.size());
  std::vector<std::vector<NodeId>> layers(kMostLayers);
  for (NodeId id = strategy.root(); id > Strategy::kStop; --id) {
    if (depth[id] < kMostLayers) layers[depth[id]].push_back(id);
    for (const NodeId child : {strategy.node(id).on_zero, strategy.node(id).on_one}) {
      depth[child] = std::max(depth[child], depth[id] + 1);
    }
  }
  std::vector<NodeId> visible;
  for (const std::vector<NodeId>& layer : layers) {
    if (layer.size() > kMostInLayer || visible.size() + layer.size() > kMostNodes) break;
    visible.insert(visible.end(), layer.begin(), layer.end());
  }
  return visible;
}

Point point_of(const Layout::Place& place) {
  return {kMargin + place.offset, kMargin + 14 + kLayerHeight * place.layer};
}

/// The graph's edges come in pairs: outcome 0, then outcome 1. The two leave their node a little
/// apart, and stay apart if they lead to the same child.
std::vector<StrategyPicture::Edge> edges_of(const Graph& graph, const Layout& layout,
                                            const std::vector<Shape>& shapes) {
  std::vector<StrategyPicture::Edge> edges;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    const Shape& from = shapes[graph.edges[at].from];
    const Shape& to = shapes[graph.edges[at].to];
    const bool outcome = at % 2 == 1;
    const double side = outcome ? 4 : -4;
    const bool same_child = graph.edges[at ^ 1U].to == graph.edges[at].to;
    std::vector<Point> points{{from.centre.x + side, from.centre.y + from.half_height()}};
    for (const Layout::Place& bend : layout.bends[at]) {
      const auto [x, y] = point_of(bend);
      points.insert(points.end(), {{x, y - 10}, {x, y + 10}});
    }
    points.push_back({to.centre.x + (same_child ? side : 0), to.centre.y - to.half_height()});
    edges.push_back({outcome, std::move(points)});
  }
  return edges;
}

}  // namespace

double StrategyPicture::Shape::width() const {
  if (kind == Kind::Coin) return std::max(40.0, text_width(label, 10) + 22);
  if (!is_test()) return text_width(label, 10) + 6;
  return std::max(32.0, std::max(text_width(label), text_width(note, 9)) + 12);
}

StrategyPicture picture_of(const Strategy& whole, const Instance& instance) {
  const Strategy strategy = whole.trimmed();
  const Stops stops(strategy, instance);
  const std::vector<NodeId> visible = visible_nodes(strategy);
  std::vector<Shape> shapes;
  std::map<NodeId, int> index;
  for (const NodeId id : visible) {
    index[id] = static_cast<int>(shapes.size());
    shapes.push_back(shape_of(strategy, instance, id));
  }
  if (visible.empty()) shapes.push_back(leaf_of(stops.at_once()));
  Graph graph;
  for (const NodeId id : visible) {
    for (const bool outcome : {false, true}) {
      const NodeId child = child_of(strategy.node(id), outcome);
      if (index.contains(child)) {
        graph.edges.push_back({index[id], index[child]});
        continue;
      }
      graph.edges.push_back({index[id], static_cast<int>(shapes.size())});
      shapes.push_back(child == Strategy::kStop ? leaf_of(stops.after(id, outcome))
                                                : Shape{Shape::Kind::CutOff, "…", "", "not drawn"});
    }
  }
  for (const Shape& shape : shapes) graph.sizes.push_back(shape.width());
  const Layout layout = lay_out(graph, 9);
  for (std::size_t at = 0; at < shapes.size(); ++at) shapes[at].centre = point_of(layout.nodes[at]);
  return {shapes, edges_of(graph, layout, shapes), layout.breadth + 2 * kMargin,
          point_of({layout.layers - 1, 0}).y + 8 + kMargin,
          strategy.size() - 1 - static_cast<int>(visible.size())};
}

}  // namespace mbt::report
