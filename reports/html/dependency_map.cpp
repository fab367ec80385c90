// The map of which claim rests on which, from the theorem on the left to its foundations on the
// right. A series of claims is one box. A user's claim may rest on an unknown id or close a cycle,
// and such an arrow is left out.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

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
constexpr double kTextHeight = 13;
constexpr double kMapMargin = 2;

/// The claim's id as the lines of a box, broken after hyphens.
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

struct Box {
  const Entry* entry;
  /// How many steps of the claim's proof were refuted.
  int slips;

  double height() const {
    return kTextHeight * static_cast<double>(name_lines(entry->name).size() + (slips > 0 ? 2 : 1)) +
           10;
  }
};

class Dependencies {
 public:
  /// Builds the graph from the statements outwards, so a step appears only if a statement rests on
  /// it.
  explicit Dependencies(const std::vector<Section>& sections) {
    std::vector<const Entry*> statements;
    for (const Section& section : sections) {
      for (const Entry& entry : section.entries) {
        const Claim& claim = *entry.first().claim;
        if (claim.kind == Claim::Kind::Statement && claim.evidence != Claim::Evidence::Formal) {
          statements.push_back(&entry);
        }
        for (const ClaimResult* member : entry.members) note(*member, entry);
      }
    }
    for (const Entry* statement : statements) follow(statement);
    drop_shortcuts();
  }

  const std::vector<Box>& boxes() const { return boxes_; }
  const Graph& graph() const { return graph_; }

 private:
  void note(const ClaimResult& result, const Entry& entry) {
    const Claim& claim = *result.claim;
    entry_of_[claim.id] = &entry;
    if (claim.kind == Claim::Kind::Step && has_finding(result) &&
        !claim.finding->survives_if.empty()) {
      ++slips_[claim.finding->survives_if.front()];
    }
  }

  void follow(const Entry* user) {
    if (!followed_.insert(user).second) return;
    if (slips_.contains(user->name)) node_of(user);
    for (const ClaimResult* member : user->members) {
      for (const std::string& id : member->claim->rests_on) {
        const auto support = entry_of_.find(id);
        if (support == entry_of_.end() || support->second == user) continue;
        const Graph::Edge edge{node_of(user), node_of(support->second)};
        if (!leads(edge.to, edge.from)) graph_.edges.push_back(edge);
        follow(support->second);
      }
    }
  }

  int node_of(const Entry* entry) {
    const auto node =
        static_cast<int>(std::ranges::find(boxes_, entry, &Box::entry) - boxes_.begin());
    if (node == std::ssize(boxes_)) {
      boxes_.push_back({entry, slips_.contains(entry->name) ? slips_[entry->name] : 0});
      graph_.sizes.push_back(boxes_.back().height());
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

  /// Removes each arrow whose ends are also joined by a longer path, since it would only add
  /// clutter.
  void drop_shortcuts() {
    for (std::size_t left = graph_.edges.size(); left > 0; --left) {
      const Graph::Edge edge = graph_.edges.front();
      graph_.edges.erase(graph_.edges.begin());
      if (!leads(edge.from, edge.to)) graph_.edges.push_back(edge);
    }
  }

  std::map<std::string, const Entry*> entry_of_;
  std::map<std::string, int> slips_;
  std::set<const Entry*> followed_;
  std::vector<Box> boxes_;
  Graph graph_;
};

Point centre_of(const Layout::Place& place) {
  return {kMapMargin + kBoxWidth / 2 + kColumn * place.layer, kMapMargin + place.offset};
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

std::string box_svg(const Box& box, Point centre) {
  const Entry& entry = *box.entry;
  const Claim& claim = *entry.first().claim;
  const Look look = look_of(entry.verdict(), claim.kind);
  const double height = box.height();
  std::string text = fmt::format(R"(<a class="{}" href="#{}"><title>{}: {}</title>)", look.style,
                                 anchor_of(entry.name), xml(entry.name), name_of(entry.verdict()));
  text += svg_box(centre, kBoxWidth, height, claim.kind == Claim::Kind::Step ? 12 : 2, "");
  double y = centre.y - height / 2 + 2 + kTextHeight;
  const std::optional<PaperResult> result = result_of(claim);
  const std::string place = result ? std::string(name_of(*result)) : entry.place();
  const bool fits = !place.empty() && length_of(place) < kLineLength;
  text += svg_text(
      {centre.x, y}, "middle place",
      fmt::format("{} {}", look.sign, fits ? std::string_view(place) : name_of(entry.verdict())));
  for (const std::string& line : name_lines(entry.name)) {
    y += kTextHeight;
    text += svg_text({centre.x, y}, "middle", line);
  }
  if (box.slips > 0) {
    text += svg_text({centre.x, y + kTextHeight}, "middle place slip",
                     "✗ " + counted(box.slips, "step"));
  }
  return text + "</a>\n";
}

}  // namespace

std::string dependency_map_html(const std::vector<Section>& sections) {
  const Dependencies dependencies(sections);
  const Graph& graph = dependencies.graph();
  if (graph.edges.empty()) return "";
  const Layout layout = lay_out(graph, 16);
  std::string body;
  for (std::size_t at = 0; at < graph.edges.size(); ++at) {
    body += arrow_svg(layout, graph.edges[at], layout.bends[at]);
  }
  std::vector<std::string> badges;
  for (std::size_t at = 0; at < layout.nodes.size(); ++at) {
    const Entry& entry = *dependencies.boxes()[at].entry;
    body += box_svg(dependencies.boxes()[at], centre_of(layout.nodes[at]));
    const std::string shown = badge(entry.verdict(), entry.first().claim->kind);
    if (std::ranges::count(badges, shown) == 0) badges.push_back(shown);
  }
  const double width = centre_of({layout.layers - 1, 0}).x + kBoxWidth / 2 + kMapMargin;
  return fmt::format(
      "<p class=\"aside\">Arrows lead from a claim to those that its proof uses, directly or "
      "through others. Square boxes are statements and round ones steps; “✗ 2 steps” counts the "
      "findings about a statement. Each has its own check, so no verdict is inherited. {}</p>\n"
      "<div class=\"scroll\">{}</div>\n",
      join(badges, " "),
      svg_picture(width, layout.breadth + 2 * kMapMargin, "map", "Which claim rests on which",
                  body));
}

}  // namespace mbt::report
