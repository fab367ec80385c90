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

namespace mbt {

/// Each function throws InputError. A `line` of 0 is not known.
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

    void set(std::string_view attribute, std::string text);
  };

  struct Edge {
    int line;
    std::optional<std::string> source{};
    std::optional<std::string> target{};
    Attributes attributes{};
  };

  explicit GraphFile(std::string origin) : origin_(std::move(origin)) {}

  void add(Node node);
  void add(Edge edge);
  void set(Edge& edge, const std::string& attribute, std::string text);
  /// For the edges that lack the attribute.
  void set_default(int line, const std::string& attribute, std::string text);

  Reading finish(const ReadOptions& options) const;

  [[noreturn]] void fail(int line, std::string_view problem) const;
  [[noreturn]] void refuse_directed(int line) const;

 private:
  std::vector<std::string> vertex_names() const;
  int vertex_of(const Edge& edge, const std::string& id) const;
  /// The attribute that gives `column`: the standard one, or else the only one of another name.
  std::optional<Heading> heading_for(Column column) const;
  /// Null if the edge has none.
  const std::string* text_of(const Edge& edge, const std::optional<Heading>& heading) const;

  std::string origin_;
  std::vector<Node> nodes_;
  std::unordered_map<std::string, int> vertices_by_id_;
  std::vector<Edge> edges_;
  Edge defaults_{0};
  /// Every attribute that some edge has, and its meaning if it has one.
  std::map<std::string, std::optional<Heading>> attributes_;
};

}  // namespace mbt
