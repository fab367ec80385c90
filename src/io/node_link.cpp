// {"nodes": [{"id": 0}, ...], "edges": [{"source": 0, "target": 1}, ...]}, as networkx and D3 have
// it. Older releases of networkx call the edges "links". Cytoscape puts both lists under
// "elements", and the fields of each item under "data".
#include "src/io/graph_file.hpp"
#include "src/io/readers.hpp"

namespace mbt {
namespace {

/// An id may be any value: networkx writes the nodes of a grid as lists.
std::string text_of_value(const JsonInput& input) {
  if (input.is_null()) return "";
  return input.is_string() ? input.as_string() : input.value().dump_line();
}

/// networkx keeps GraphML's defaults among the attributes of the graph.
std::vector<std::pair<std::string, JsonInput>> graph_defaults(const JsonInput& file,
                                                              std::string_view key) {
  const auto graph = file.find("graph");
  const auto defaults = graph && graph->is_object() ? graph->find(key) : std::nullopt;
  if (!defaults || !defaults->is_object()) return {};
  return defaults->members();
}

}  // namespace

bool is_node_link(const JsonInput& file) {
  const auto elements = file.find("elements");
  const JsonInput& lists = elements && elements->is_object() ? *elements : file;
  return lists.find("nodes") && (lists.find("edges") || lists.find("links"));
}

Reading read_node_link(const JsonInput& file, const std::string& origin,
                       const ReadOptions& options) {
  GraphFile graph(origin, options);
  const auto directed = file.find("directed");
  if (directed && directed->as_bool()) graph.mark_directed(0);
  for (const auto& [key, value] : graph_defaults(file, "edge_default")) {
    graph.set_default(0, key, text_of_value(value));
  }
  for (const auto& [key, value] : graph_defaults(file, "node_default")) {
    graph.note_failing_node(key, text_of_value(value));
  }
  const bool is_cytoscape = !file.find("nodes");
  const JsonInput lists = is_cytoscape ? file.at("elements") : file;
  for (const JsonInput& item : lists.at("nodes").items()) {
    const JsonInput fields = is_cytoscape ? item.at("data") : item;
    GraphFile::Node node{0, text_of_value(fields.at("id"))};
    for (const auto& [key, value] : fields.members()) graph.set(node, key, text_of_value(value));
    graph.add(std::move(node));
  }
  if (lists.find("edges") && lists.find("links")) lists.fail("expected either 'edges' or 'links'");
  for (const JsonInput& item : lists.at(lists.find("edges") ? "edges" : "links").items()) {
    const JsonInput fields = is_cytoscape ? item.at("data") : item;
    GraphFile::Edge edge{0, text_of_value(fields.at("source")), text_of_value(fields.at("target"))};
    for (const auto& [key, value] : fields.members()) {
      if (key != "source" && key != "target" && key != "key")
        graph.set(edge, key, text_of_value(value));
    }
    graph.add(std::move(edge));
  }
  return graph.finish();
}

}  // namespace mbt
