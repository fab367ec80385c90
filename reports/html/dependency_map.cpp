// Which claim rests on which, from the theorem on the left to its foundations on the right. A
// series is one box. Claims are data, so an id may be unknown or close a cycle: such an edge is
// left out.
#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "reports/escape.hpp"
#include "reports/html/markup.hpp"
#include "reports/html/parts.hpp"
#include "reports/svg/canvas.hpp"
#include "reports/svg/layout.hpp"
#include "src/io/text.hpp"

namespace mbt::report {
namespace {

constexpr std::size_t kLineLength = 15;
constexpr double kBoxWidth = 116;
constexpr double kColumn = kBoxWidth + 30;
constexpr double kLine = 13;
constexpr double kMargin = 2;

/// Broken after hyphens.
std::vector<std::string> name_lines(std::string_view name) {
  std::vector<std::string> lines;
  while (!name.empty()) {
    const std::string_view part = name.substr(0, std::min(name.find('-'), name.size() - 1) + 1);
    name.remove_prefix(part.size());
    if (lines.empty() || length_of(lines.back()) + length_of(part) > kLineLength)
      lines.emplace_back();
    lines.back() += shortened(part, kLineLength);
  }
  return lines;
}

double box_height(const Entry& entry) {
  return kLine * static_cast<double>(name_lines(entry.name).size() + 1) + 10;
}

class Dependencies {
 public:
  explicit Dependencies(const std::vector<Section>& sections) {
    std::map<std::string, const Entry*> entry_of;
    for (const Section& section : sections) {
      for (const Entry& entry : section.entries) {
        for (const ClaimResult* member : entry.members) entry_of[member->claim->id] = &entry;
      }
    }
    for (const Section& section : sections) {
      for (const ClaimResult* result : section.results()) {
        for (const std::string& id : result->claim->rests_on) {
          if (entry_of.contains(id)) connect(entry_of[result->claim->id], entry_of[id]);
        }
      }
    }
  }

  const std::vector<const Entry*>& entries() const { return entries_; }
  const Graph& graph() const { return graph_; }

 private:
  int node_of(const Entry* entry) {
    const auto node = static_cast<int>(std::ranges::find(entries_, entry) - entries_.begin());
    if (node == std::ssize(entries_)) {
      entries_.push_back(entry);
      graph_.sizes.push_back(box_height(*entry));
    }
    return node;
  }

  bool leads(int from, int to) const {
    std::vector<int> reached{from};
    for (std::size_t at = 0; at < reached.size(); ++at) {
      for (const Graph::Edge& edge : graph_.edges) {
        if (edge.from == reached[at] && std::ranges::count(reached, edge.to) == 0) {
          reached.push_back(edge.to);
        }
      }
    }
    return std::ranges::count(reached, to) > 0;
  }

  void connect(const Entry* user, const Entry* support) {
    if (user == support) return;
    const int from = node_of(user);
    const int to = node_of(support);
    const auto same = [&](const Graph::Edge& edge) { return edge.from == from && edge.to == to; };
    if (std::ranges::none_of(graph_.edges, same) && !leads(to, from))
      graph_.edges.push_back({from, to});
  }

  std::vector<const Entry*> entries_;
  Graph graph_;
};

Point centre_of(const Layout::Place& place) {
  return {kMargin + kBoxWidth / 2 + kColumn * place.layer, kMargin + place.offset};
}

std::string arrow_svg(const Layout& layout, const Graph::Edge& edge,
                      std::vector<Layout::Place> stops) {
  constexpr double kBend = (kColumn - kBoxWidth) / 2;
  Point at = centre_of(layout.nodes[edge.from]);
  std::string path = fmt::format("M{:.1f} {:.1f}", at.x + kBoxWidth / 2, at.y);
  stops.push_back(layout.nodes[edge.to]);
  for (const Layout::Place& stop : stops) {
    const double rise = centre_of(stop).y - at.y;
    path += fmt::format("c{0} 0 {0} {1:.1f} {2} {1:.1f}", kBend, rise, 2 * kBend);
    path += &stop == &stops.back() ? "m-4-3l4 3-4 3" : fmt::format("h{}", kBoxWidth);
    at = centre_of(stop);
  }
  return fmt::format(R"(<path class="edge" d="{}"/>)", path);
}

std::string box_svg(const Entry& entry, Point centre) {
  const Claim& claim = *entry.first().claim;
  const Look look = look_of(entry.verdict(), claim.kind);
  const double height = box_height(entry);
  std::string text = fmt::format(R"(<a class="{}" href="#{}"><title>{}: {}</title>)", look.style,
                                 anchor_of(entry.name), xml(entry.name), name_of(entry.verdict()));
  text += svg_box(centre, kBoxWidth, height, claim.kind == Claim::Kind::Step ? 12 : 2, "");
  double y = centre.y - height / 2 + 2 + kLine;
  const std::string place = claim.paper.number.empty() || claim.kind == Claim::Kind::Step
                                ? std::string(name_of(entry.verdict()))
                                : shortened(claim.paper.number, kLineLength + 1);
  text += svg_text({centre.x, y}, "middle place", fmt::format("{} {}", look.sign, place));
  for (const std::string& line : name_lines(entry.name)) {
    y += kLine;
    text += svg_text({centre.x, y}, "middle", line);
  }
  return text + "</a>\n";
}

}  // namespace

std::string dependency_map_html(const std::vector<Section>& sections) {
  const Dependencies dependencies(sections);
  const Graph& graph = dependencies.graph();
  if (graph.edges.empty()) return "";
  const Layout layout = lay_out(graph, 9);
  std::string body;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    body += arrow_svg(layout, graph.edges[at], layout.bends[at]);
  }
  std::vector<std::string> badges;
  for (std::size_t at = 0; at < layout.nodes.size(); ++at) {
    const Entry& entry = *dependencies.entries()[at];
    body += box_svg(entry, centre_of(layout.nodes[at]));
    const std::string shown = badge(entry.verdict(), entry.first().claim->kind);
    if (std::ranges::count(badges, shown) == 0) badges.push_back(shown);
  }
  const double width = centre_of({layout.layers - 1, 0}).x + kBoxWidth / 2 + kMargin;
  return fmt::format(
      "<p class=\"aside\">An arrow leads from a claim to one that its proof uses. Square boxes are "
      "statements, round ones steps. Each has its own check, so no verdict is inherited. {}</p>\n"
      "<div class=\"scroll\">{}</div>\n",
      join(badges, " "),
      svg_picture(width, layout.breadth + 2 * kMargin, "map", "Which claim rests on which", body));
}

}  // namespace mbt::report
