#include "src/io/graph_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/network.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr std::size_t kMostAttributesKept = 8;

/// `label` and `link` mean other things in these files than in a sheet.
std::optional<Heading> meaning_of_attribute(const std::string& attribute) {
  std::optional<Heading> heading = read_heading(attribute);
  const bool is_used = heading && (heading->column == PColumn || heading->column == CostColumn ||
                                   (heading->column == NameColumn && heading->is_standard()));
  return is_used ? heading : std::nullopt;
}

}  // namespace

void GraphFile::Node::set(std::string_view attribute, std::string text) {
  if (attribute == "label") {
    label = name_from_label(std::move(text));
  } else if (attribute == "name") {
    name = name_from_label(std::move(text));
  }
}

void GraphFile::fail(int line, std::string_view problem) const {
  throw InputError(
      fmt::format("{}{}: {}", origin_, line > 0 ? fmt::format(":{}", line) : "", problem));
}

void GraphFile::refuse_directed(int line) const {
  fail(line,
       "the graph is directed, but f asks for a spanning tree, whose edges have no "
       "direction; save it as an undirected graph");
}

void GraphFile::add(Node node) {
  check_limits();
  if (!node.id) fail(node.line, "a node has no id");
  if (nodes_.size() == kMaxVertices) {
    fail(node.line, fmt::format("the graph has more than the limit of {} nodes", kMaxVertices));
  }
  node.id = normal_id(*node.id);
  if (!vertices_by_id_.emplace(*node.id, static_cast<int>(nodes_.size())).second) {
    fail(node.line, fmt::format("two nodes have the id {}", in_quotes(*node.id)));
  }
  nodes_.push_back(std::move(node));
}

void GraphFile::add(Edge edge) {
  check_limits();
  if (!edge.source || !edge.target) fail(edge.line, "an edge needs a source and a target");
  if (edges_.size() == kMaxVariables) {
    fail(edge.line, fmt::format("the graph has more than the limit of {} edges", kMaxVariables));
  }
  edges_.push_back(std::move(edge));
}

void GraphFile::set(Edge& edge, const std::string& attribute, std::string text) {
  const auto [known, is_new] = attributes_.try_emplace(attribute);
  if (is_new) known->second = meaning_of_attribute(attribute);
  if (attributes_.size() > kMaxAttributeNames) {
    fail(edge.line,
         fmt::format("the edges have more than the limit of {} attributes", kMaxAttributeNames));
  }
  if (!known->second || trim(text).empty()) return;
  // networkx writes a list as a repeated key, which is harmless in a name.
  const bool is_repeat = !edge.attributes.emplace(attribute, std::move(text)).second;
  if ((is_repeat && known->second->column != NameColumn) ||
      edge.attributes.size() > kMostAttributesKept) {
    fail(edge.line,
         fmt::format("the edge gives {} more than once", column_name(known->second->column)));
  }
}

void GraphFile::set_default(int line, const std::string& attribute, std::string text) {
  defaults_.line = line;
  // networkx declares an attribute once for each type that its values have.
  const auto earlier = defaults_.attributes.find(attribute);
  if (earlier == defaults_.attributes.end() || earlier->second != text)
    set(defaults_, attribute, std::move(text));
}

/// Nodes that share a label are told apart by their ids: "London (7)".
std::vector<std::string> GraphFile::vertex_names() const {
  std::vector<std::string> names;
  std::unordered_map<std::string, int> uses;
  for (const Node& node : nodes_) {
    std::string name = node.label.empty() ? node.name : node.label;
    if (name.empty()) name = name_from_label(*node.id);
    ++uses[names.emplace_back(std::move(name))];
  }
  for (std::size_t index = 0; index < names.size(); ++index) {
    std::string& name = names[index];
    if (!name.empty() && uses[name] > 1)
      name = name_from_label(fmt::format("{} ({})", name, *nodes_[index].id));
    if (name.empty()) name = fmt::format("node {}", index + 1);
  }
  return names;
}

int GraphFile::vertex_of(const Edge& edge, const std::string& id) const {
  const auto found = vertices_by_id_.find(normal_id(id));
  if (found != vertices_by_id_.end()) return found->second;
  fail(edge.line, fmt::format("an edge ends at {}, but no node has that id", in_quotes(id)));
}

std::optional<Heading> GraphFile::heading_for(Column column) const {
  const auto standard = attributes_.find(column_name(column));
  if (standard != attributes_.end()) return standard->second;
  std::optional<Heading> only;
  for (const auto& [attribute, heading] : attributes_) {
    if (!heading || heading->column != column) continue;
    if (only && column != NameColumn) {
      fail(0, fmt::format("the attributes {} and {} both give {}; keep one", in_quotes(only->text),
                          in_quotes(attribute), column_name(column)));
    }
    only = heading;
  }
  return only;
}

const std::string* GraphFile::text_of(const Edge& edge,
                                      const std::optional<Heading>& heading) const {
  if (!heading) return nullptr;
  for (const Attributes* attributes : {&edge.attributes, &defaults_.attributes}) {
    const auto found = attributes->find(heading->text);
    if (found != attributes->end()) return &found->second;
  }
  return nullptr;
}

Reading GraphFile::finish(const ReadOptions& options) const {
  const std::optional<Heading> p = heading_for(PColumn);
  const std::optional<Heading> cost = heading_for(CostColumn);
  const std::optional<Heading> name = heading_for(NameColumn);
  std::vector<std::string> notes;
  if (p) p->explain(notes);
  std::vector<std::string> left_out;
  for (const auto& entry : attributes_) {
    const auto is_it = [&](const std::optional<Heading>& used) {
      return used && used->text == entry.first;
    };
    if (!is_it(p) && !is_it(cost) && !is_it(name)) left_out.push_back(entry.first);
  }
  if (!left_out.empty())
    notes.push_back("attributes of edges left out: " + some_in_quotes(left_out));

  std::vector<std::string> vertices = vertex_names();
  const bool has_costs =
      std::ranges::any_of(edges_, [&](const Edge& edge) { return text_of(edge, cost) != nullptr; });
  EdgeList list(options);
  for (const Edge& edge : edges_) {
    const Matroid::Edge ends{vertex_of(edge, *edge.source), vertex_of(edge, *edge.target)};
    const std::string* p_text = text_of(edge, p);
    const std::string* cost_text = text_of(edge, cost);
    const std::string* name_text = text_of(edge, name);
    try {
      if (has_costs && cost_text == nullptr)
        throw InputError("the edge has no cost, but others have");
      const bool has_name = name_text != nullptr && name_text->size() <= kMaxNameBytes;
      list.add(ends, p_text ? std::optional(p->probability(trim(*p_text))) : std::nullopt,
               cost_text ? parse_cost(*cost_text) : Rational(1),
               has_name ? name_from_label(*name_text) : "");
    } catch (const InputError& error) {
      fail(edge.line, fmt::format("from {} to {}: {}", in_quotes(vertices[ends.from]),
                                  in_quotes(vertices[ends.to]), error.what()));
    }
  }
  return std::move(list).finish(std::move(vertices), std::move(notes));
}

}  // namespace mbt
