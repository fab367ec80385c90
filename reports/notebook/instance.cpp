// The picture of an instance. A variable is drawn with the shape that its test has in the picture
// of a strategy, so that the two can be read together.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "reports/audit/wording.hpp"
#include "reports/escape.hpp"
#include "reports/notebook/pictures.hpp"
#include "reports/svg/canvas.hpp"
#include "reports/svg/layout.hpp"

namespace mbt {
namespace {

using report::Point;

constexpr double kBoxHeight = 28;
constexpr double kBoxGap = 8;
constexpr double kWidestRow = 660;
constexpr int kMostClassesDrawn = 12;
constexpr int kMostInClassDrawn = 24;
constexpr int kMostEdgesDrawn = 40;

struct VariableBox {
  std::string label;
  std::string note;
  std::string tooltip;

  explicit VariableBox(const Variable& variable)
      : label(report::shortened(variable.name, 14)),
        note(report::brief(variable.p) +
             (variable.cost == 1 ? "" : ", cost " + report::brief(variable.cost))),
        tooltip(fmt::format("{}: p = {}, cost {}", variable.name, to_display(variable.p),
                            to_display(variable.cost))) {}

  double width() const {
    return std::max({20.0, report::text_width(label), report::text_width(note, 9)}) + 12;
  }

  std::string svg(Point at) const {
    return fmt::format(R"(<g class="test"><title>{}</title>{}{}{}</g>)", report::xml(tooltip),
                       report::svg_box(at, width(), kBoxHeight, 11, ""),
                       report::svg_text({at.x, at.y - 0.5}, "middle", label),
                       report::svg_text({at.x, at.y + 9.5}, "middle note", note));
  }
};

/// Lays out headings and boxes like words on a page: from left to right, and then on the next row.
class Rows {
 public:
  void add_text(const std::string& text) {
    for (const std::string& line : report::fitted_lines(text, kWidestRow, 11)) {
      body_ += report::svg_text({kBoxGap, bottom_ + 16}, "quiet", line);
      width_ = std::max(width_, 2 * kBoxGap + report::text_width(line, 11));
      bottom_ += 16;
    }
  }

  void add_variables(const Instance& instance, int first, int end) {
    double left = kWidestRow;
    for (int i = first; i < std::min(end, first + kMostInClassDrawn); ++i) {
      const VariableBox box(instance.variable(i));
      if (left + box.width() > kWidestRow) {
        left = kBoxGap;
        bottom_ += kBoxHeight + kBoxGap;
      }
      body_ += box.svg({left + box.width() / 2, bottom_ - kBoxHeight / 2});
      left += box.width() + kBoxGap;
      width_ = std::max(width_, left);
    }
    if (end - first > kMostInClassDrawn) {
      add_text("and " + counted(end - first - kMostInClassDrawn, "more variable"));
    }
  }

  std::string picture(std::string_view description) const {
    return report::svg_picture(width_, bottom_ + kBoxGap, "strategy", description, body_);
  }

 private:
  std::string body_;
  double width_ = 0;
  double bottom_ = 0;
};

std::string rows_picture(const Instance& instance, std::string_view description) {
  Rows rows;
  if (!instance.is_partition()) {
    rows.add_text(report::case_lines(instance).front());
    rows.add_variables(instance, 0, instance.size());
  } else if (instance.classes().empty()) {
    rows.add_text("no variables");
  }
  const auto classes = static_cast<int>(instance.classes().size());
  for (int at = 0; at < std::min(classes, kMostClassesDrawn); ++at) {
    const PartitionClass& shown = instance.classes()[at];
    rows.add_text(fmt::format("{}{}{} of {}", shown.name, shown.name.empty() ? "" : ": ", shown.k,
                              shown.size));
    rows.add_variables(instance, shown.first, shown.end());
  }
  if (classes > kMostClassesDrawn) {
    rows.add_text(fmt::format("and {} more", classes - kMostClassesDrawn));
  }
  return rows.picture(description);
}

/// Numbers the vertices breadth first, so that edges can lead from the lower number to the higher.
std::map<int, int> breadth_first_numbers(const std::vector<Matroid::Edge>& edges) {
  std::map<int, std::set<int>> neighbours;
  for (const auto& [from, to] : edges) {
    neighbours[from].insert(to);
    neighbours[to].insert(from);
  }
  std::map<int, int> numbers;
  std::vector<int> queue;
  const auto reach = [&](int vertex) {
    if (numbers.emplace(vertex, queue.size()).second) queue.push_back(vertex);
  };
  std::size_t next = 0;
  for (const auto& [start, unused] : neighbours) {
    for (reach(start); next < queue.size(); ++next) {
      std::ranges::for_each(neighbours[queue[next]], reach);
    }
  }
  return numbers;
}

/// Draws a network. Each link's box is made a node of the layout between the link's two ends, so
/// that boxes cannot overlap.
std::string graph_picture(const Instance& instance, const std::vector<Matroid::Edge>& edges,
                          std::string_view description) {
  constexpr double kDot = 8;
  constexpr double kLayerHeight = 32;
  const std::map<int, int> numbers = breadth_first_numbers(edges);
  const auto vertices = static_cast<int>(numbers.size());
  report::Graph graph{std::vector<double>(vertices, kDot), {}};
  for (int i = 0; i < instance.size(); ++i) {
    graph.sizes.push_back(VariableBox(instance.variable(i)).width());
    const auto [upper, lower] = std::minmax(numbers.at(edges[i].from), numbers.at(edges[i].to));
    graph.edges.push_back({upper, vertices + i});
    if (lower != upper) graph.edges.push_back({vertices + i, lower});
  }
  const report::Layout layout = report::lay_out(graph, 2 * kBoxGap);
  const auto point_of = [&](const report::Layout::Place& place) {
    return Point{kBoxGap + place.offset, kBoxGap + kLayerHeight * place.layer};
  };
  std::string body;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    Point from = point_of(layout.nodes[graph.edges[at].from]);
    for (const report::Layout::Place& bend : layout.bends[at]) {
      body += report::svg_line(std::exchange(from, point_of(bend)), point_of(bend), "edge");
    }
    body += report::svg_line(from, point_of(layout.nodes[graph.edges[at].to]), "edge");
  }
  for (int node = 0; node < std::ssize(layout.nodes); ++node) {
    const Point at = point_of(layout.nodes[node]);
    body += node < vertices ? report::svg_box(at, kDot, kDot, kDot / 2, "mark neutral")
                            : VariableBox(instance.variable(node - vertices)).svg(at);
  }
  return report::svg_picture(layout.breadth + 2 * kBoxGap, kLayerHeight * layout.layers, "strategy",
                             description, body);
}

}  // namespace

std::string instance_svg_file(const Instance& instance) {
  const std::string description = join(report::case_lines(instance), "; ");
  const auto* graph = std::get_if<Matroid::Graphic>(&instance.matroid().form());
  const bool as_graph =
      graph != nullptr && instance.size() > 0 && instance.size() <= kMostEdgesDrawn;
  return report::with_own_style(as_graph ? graph_picture(instance, graph->edges, description)
                                         : rows_picture(instance, description));
}

}  // namespace mbt
