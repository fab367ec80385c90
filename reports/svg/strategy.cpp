#include "reports/svg/strategy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"
#include "reports/stops.hpp"
#include "reports/svg/canvas.hpp"
#include "reports/svg/layout.hpp"

namespace mbt::report {
namespace {

constexpr int kMostLayers = 10;
constexpr int kMostInLayer = 10;
constexpr int kMostNodes = 44;
constexpr double kLayerHeight = 50;
constexpr double kMargin = 2;

struct Shape {
  enum class Kind { Test, Coin, Leaf, CutOff };

  Kind kind;
  std::string classes;
  std::string label;
  /// In smaller type below the label.
  std::string note{};
  std::string tooltip{};

  double width() const {
    const double text = std::max(text_width(label), text_width(note, 9));
    if (kind == Kind::Coin) return std::max(40.0, text_width(label, 10) + 22);
    return kind == Kind::Test ? std::max(32.0, text + 12) : text_width(label, 10) + 6;
  }
  double half_height() const { return kind == Kind::Test ? 14 : kind == Kind::Coin ? 11 : 8; }
};

std::string small_number(const Rational& value) {
  const std::string exact = to_string(value);
  return exact.size() <= 8 ? exact : "≈" + to_decimal(value, 3);
}

Shape shape_of(const Strategy& strategy, const Instance& instance, NodeId id) {
  const Strategy::Node& node = strategy.node(id);
  if (node.kind == Strategy::Kind::Coin) {
    const Rational& heads = strategy.heads_probability(id);
    return {Shape::Kind::Coin, "coin", small_number(heads), "", "heads: " + to_display(heads)};
  }
  const std::string name = variable_name(node, instance);
  Shape shape{Shape::Kind::Test, node.round == Strategy::Round::Inside ? "test inside" : "test",
              shortened(name, 12), "", name};
  if (const Variable* variable = variable_of(node, instance)) {
    shape.note = small_number(variable->p);
    shape.tooltip += ": p = " + to_display(variable->p);
  }
  return shape;
}

Shape leaf_of(Stop stop) {
  static constexpr std::array<std::string_view, 4> kSigns{"?", "0", "1", "·"};
  return {Shape::Kind::Leaf,
          stop == Stop::Zero  ? "leaf zero"
          : stop == Stop::One ? "leaf one"
                              : "leaf",
          std::string(kSigns.at(static_cast<std::size_t>(stop))), "", std::string(stop_text(stop))};
}

/// The nodes of as many whole layers as fit, from the root down. `strategy` is trimmed.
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

std::string shape_svg(const Shape& shape, Point at) {
  const double width = shape.width();
  const double half = shape.half_height();
  std::string text =
      fmt::format(R"(<g class="{}"><title>{}</title>)", shape.classes, xml(shape.tooltip));
  if (shape.kind == Shape::Kind::Coin) {
    text += fmt::format(R"(<path d="M{:.1f} {:.1f}l8-{}h{:.1f}l8 {}-8 {}h-{:.1f}z"/>)",
                        at.x - width / 2, at.y, half, width - 16, half, half, width - 16);
  } else if (shape.kind != Shape::Kind::CutOff) {
    text += svg_box(at, width, 2 * half, shape.kind == Shape::Kind::Test ? 11 : 1, "");
  }
  if (shape.note.empty())
    return text + svg_text({at.x, at.y + 3.5}, "middle", shape.label) + "</g>";
  return text + svg_text({at.x, at.y - 0.5}, "middle", shape.label) +
         svg_text({at.x, at.y + 9.5}, "middle note", shape.note) + "</g>";
}

Point point_of(const Layout::Place& place) {
  return {kMargin + place.offset, kMargin + 14 + kLayerHeight * place.layer};
}

/// Edges come in pairs: outcome 0, then outcome 1.
std::string edges_svg(const Graph& graph, const Layout& layout, const std::vector<Shape>& shapes) {
  std::string text;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    const auto [from, to] = graph.edges[at];
    const bool outcome = at % 2 == 1;
    const double side = outcome ? 4 : -4;
    const bool twin = graph.edges[at ^ 1U].to == to;
    const Point start = point_of(layout.nodes[from]);
    const Point end = point_of(layout.nodes[to]);
    std::string path =
        fmt::format("M{:.1f} {:.1f}", start.x + side, start.y + shapes[from].half_height());
    for (const Layout::Place& bend : layout.bends[at]) {
      path += fmt::format("L{:.1f} {:.1f}v20", point_of(bend).x, point_of(bend).y - 10);
    }
    text += fmt::format(R"(<path class="edge{}" d="{}L{:.1f} {:.1f}"/>)", outcome ? "" : " dashed",
                        path, end.x + (twin ? side : 0), end.y - shapes[to].half_height());
  }
  return text;
}

}  // namespace

StrategyDrawing draw_strategy(const NamedStrategy& named, const Instance& instance) {
  const Strategy strategy = named.strategy.trimmed();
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
      shapes.push_back(child == Strategy::kStop
                           ? leaf_of(stops.after(id, outcome))
                           : Shape{Shape::Kind::CutOff, "cut", "…", "", "not drawn"});
    }
  }
  for (const Shape& shape : shapes) graph.sizes.push_back(shape.width());
  const Layout layout = lay_out(graph, 9);
  std::string body = edges_svg(graph, layout, shapes);
  for (std::size_t at = 0; at < shapes.size(); ++at) {
    body += shape_svg(shapes[at], point_of(layout.nodes[at]));
  }
  const double height = point_of({layout.layers - 1, 0}).y + 8 + kMargin;
  return {svg_picture(layout.breadth + 2 * kMargin, height, "strategy", named.label, body),
          layout.breadth, strategy.size() - 1 - static_cast<int>(visible.size())};
}

}  // namespace mbt::report
