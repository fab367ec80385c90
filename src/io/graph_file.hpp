// What GML, GraphML and node-link JSON have in common: nodes with ids, and edges with attributes,
// in any order. Programs write these files and fill them with attributes of their own, so what is
// not understood is left out with a note, and labels are made into names rather than refused.
#pragma once

#include <map>
#include <mbt/io.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "src/io/columns.hpp"
#include "src/io/network.hpp"

namespace mbt {

/// Each function throws InputError. A `line` of 0 means that the line is not known.
class GraphFile {
 public:
  /// The text of each attribute that may be needed, by name.
  using Attributes = std::map<std::string, std::string>;

  struct Node {
    int line;
    std::optional<std::string> id{};
    /// The attributes "label" and "name".
    std::string label{};
    std::string name{};
  };

  struct Edge {
    int line;
    std::optional<std::string> source{};
    std::optional<std::string> target{};
    Attributes attributes{};
    bool is_directed = false;
  };

  /// `options` must outlive this object.
  GraphFile(std::string origin, const ReadOptions& options)
      : origin_(std::move(origin)),
        options_(options),
        names_(options, ColumnNames::Source::GraphFile) {}

  void add(Node node);
  void add(Edge edge);
  void set(Node& node, const std::string& attribute, std::string text);
  void set(Edge& edge, const std::string& attribute, std::string text);
  /// Gives the attribute to every edge that lacks it.
  void set_default(int line, const std::string& attribute, std::string text);
  /// Arranges for a note if this attribute of a node says that the node can fail.
  void note_failing_node(const std::string& attribute, std::string_view text);
  /// For a file that says that all its edges are directed. It is refused without --undirected.
  void mark_directed(int line);

  Reading finish() const;

  [[noreturn]] void fail(int line, std::string_view problem) const;

 private:
  std::vector<std::string> vertex_names() const;
  int vertex_of(const Edge& edge, const std::string& id) const;
  Headings choose_attributes(std::vector<std::string>& notes) const;
  /// The value of the attribute `heading` for this edge, or null if it has none.
  const std::string* text_of(const Edge& edge, const std::optional<Heading>& heading) const;
  void add_to(EdgeList& list, const Edge& edge, Matroid::Edge ends, const Headings& headings,
              bool has_costs) const;

  std::string origin_;
  const ReadOptions& options_;
  ColumnNames names_;
  bool is_directed_ = false;
  /// An attribute that gives some node a chance of failing; empty if there is none.
  std::string failing_node_attribute_;
  std::vector<Node> nodes_;
  std::unordered_map<std::string, int> vertices_by_id_;
  std::vector<Edge> edges_;
  Edge defaults_{0};
  /// Every attribute that some edge has, and its meaning if it has one.
  std::map<std::string, std::optional<Heading>> attributes_;
};

}  // namespace mbt
