#include "src/io/graph_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr std::size_t kMostAttributesKept = 16;

ColumnSet attribute_roles() {
  return set_of(
      {PColumn, NameColumn, CostColumn, MtbfColumn, MttrColumn, DirectedColumn, InServiceColumn});
}

}  // namespace

void GraphFile::fail(int line, std::string_view problem) const {
  throw InputError(at_line(origin_, line, problem));
}

void GraphFile::mark_directed(int line) {
  if (!options_.undirected) fail(line, directed_message("the graph"));
  is_directed_ = true;
}

void GraphFile::set(Node& node, const std::string& attribute, std::string text) {
  if (attribute == "label") {
    node.label = name_from_label(std::move(text));
  } else if (attribute == "name") {
    node.name = name_from_label(std::move(text));
  } else {
    note_failing_node(attribute, text);
  }
}

void GraphFile::note_failing_node(const std::string& attribute, std::string_view text) {
  if (!failing_node_attribute_.empty() || trim(text).empty()) return;
  const std::optional<Heading> heading = names_.meaning_of(attribute);
  if (!heading || (heading->column != PColumn && heading->column != MtbfColumn)) return;
  const bool never_fails = !heading->in_percent && yes_or_no(text) == !heading->is_failure;
  if (!never_fails) failing_node_attribute_ = attribute;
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
  if (attribute.empty()) return;
  const auto [known, is_new] = attributes_.try_emplace(attribute);
  if (is_new) known->second = names_.meaning_of(attribute);
  if (is_new && known->second && !attribute_roles()[known->second->column]) known->second.reset();
  if (is_word_for_directed(text) && (!known->second || known->second->column == DirectedColumn)) {
    edge.is_directed = true;
  }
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

Headings GraphFile::choose_attributes(std::vector<std::string>& notes) const {
  std::vector<std::string> names;
  names.reserve(attributes_.size());
  for (const auto& entry : attributes_) names.push_back(entry.first);
  Headings headings;
  try {
    headings = names_.choose(names, attribute_roles(), notes);
  } catch (const InputError& error) {
    fail(0, error.what());
  }
  for (const std::optional<Heading>& used : headings) {
    if (used) std::erase(names, used->text);
  }
  if (!names.empty()) notes.push_back("attributes of edges left out: " + some_in_quotes(names));
  return headings;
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

void GraphFile::add_to(EdgeList& list, const Edge& edge, Matroid::Edge ends,
                       const Headings& headings, bool has_costs) const {
  const auto text = [&](Column column) { return text_of(edge, headings[column]); };
  if (has_costs && !text(CostColumn)) throw InputError("the edge has no cost, but others have");
  std::optional<Rational> p;
  if (text(PColumn)) {
    p = headings[PColumn]->probability(trim(*text(PColumn)));
  } else if (text(MtbfColumn) && text(MttrColumn)) {
    p = availability(headings, *text(MtbfColumn), *text(MttrColumn));
  } else if (text(MtbfColumn) || text(MttrColumn)) {
    throw InputError("the edge has only one of MTBF and MTTR");
  }
  const bool has_name = text(NameColumn) && text(NameColumn)->size() <= kMaxNameBytes;
  list.add(ends, p, has_costs ? parse_cost(*text(CostColumn)) : Rational(1),
           has_name ? name_from_label(*text(NameColumn)) : "");
}

Reading GraphFile::finish() const {
  std::vector<std::string> notes;
  const Headings headings = choose_attributes(notes);
  if (!failing_node_attribute_.empty()) {
    notes.push_back(fmt::format(
        "only links can fail, so the vertices' {} is left out, and every vertex is taken to work",
        in_quotes(failing_node_attribute_)));
  }
  std::vector<std::string> vertices = vertex_names();
  const bool has_costs = std::ranges::any_of(
      edges_, [&](const Edge& edge) { return text_of(edge, headings[CostColumn]) != nullptr; });
  EdgeList list(options_);
  for (const Edge& edge : edges_) {
    const Matroid::Edge ends{vertex_of(edge, *edge.source), vertex_of(edge, *edge.target)};
    const auto flag = [&](Column column) {
      const std::string* text = text_of(edge, headings[column]);
      return text ? yes_or_no(*text) : std::nullopt;
    };
    if (flag(InServiceColumn) == false) {
      list.skip_out_of_service();
      continue;
    }
    std::string which;
    try {
      if (is_directed_ || edge.is_directed || flag(DirectedColumn) == true) {
        list.drop_direction(ends, vertices);
      }
      which = fmt::format("from {} to {}: ", in_quotes(vertices[ends.from]),
                          in_quotes(vertices[ends.to]));
      add_to(list, edge, ends, headings, has_costs);
    } catch (const InputError& error) {
      fail(edge.line, which + error.what());
    }
  }
  return std::move(list).finish(std::move(vertices), std::move(notes));
}

}  // namespace mbt
