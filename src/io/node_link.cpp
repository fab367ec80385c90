// {"nodes": [{"id": 0}, ...], "edges": [{"source": 0, "target": 1}, ...]}, as networkx and D3 have
// it. Older releases of networkx call the edges "links".
#include "src/io/graph_file.hpp"
#include "src/io/readers.hpp"

namespace mbt {
namespace {

/// An id may be any value: networkx writes the nodes of a grid as lists.
std::string text_of_value(const JsonInput& input) {
  if (input.is_null()) return "";
  return input.is_string() ? input.as_string() : input.value().dump_line();
}

}  // namespace

Reading read_node_link(const JsonInput& file, const std::string& origin,
                       const ReadOptions& options) {
  GraphFile graph(origin);
  const auto directed = file.find("directed");
  if (directed && directed->as_bool()) graph.refuse_directed(0);
  for (const JsonInput& item : file.at("nodes").items()) {
    GraphFile::Node node{0, text_of_value(item.at("id"))};
    for (const char* attribute : {"label", "name"}) {
      if (const auto value = item.find(attribute)) node.set(attribute, text_of_value(*value));
    }
    graph.add(std::move(node));
  }
  if (file.find("edges") && file.find("links")) file.fail("expected either 'edges' or 'links'");
  for (const JsonInput& item : file.at(file.find("edges") ? "edges" : "links").items()) {
    GraphFile::Edge edge{0, text_of_value(item.at("source")), text_of_value(item.at("target"))};
    for (const auto& [key, value] : item.members()) {
      if (key != "source" && key != "target" && key != "key")
        graph.set(edge, key, text_of_value(value));
    }
    graph.add(std::move(edge));
  }
  return graph.finish(options);
}

}  // namespace mbt
