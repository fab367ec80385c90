// What the readers of networks share: vertices with names, and a test for each edge. These throw
// InputError without a place, which the reader adds.
#pragma once

#include <mbt/io.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "src/io/variables.hpp"

namespace mbt {

/// Vertices that a person names anew at each edge, where a slip would make a new vertex.
class TypedVertices {
 public:
  /// Numbers them from 0 as they appear. Refuses "north" after "North", but not "a" after "A".
  int index_of(std::string_view typed);
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, int> by_likeness_;
};

/// Calls each test without a name "from-to", and numbers repeats: "a-b", "a-b_2".
void name_after_edges(std::vector<Variable>& tests, const std::vector<Matroid::Edge>& edges,
                      const std::vector<std::string>& vertices);

class EdgeList {
 public:
  explicit EdgeList(const ReadOptions& options) : fallback_(options.edge_probability) {}

  /// Without `p` the edge takes that of the options. `name` may be empty.
  void add(Matroid::Edge edge, const std::optional<Rational>& p, const Rational& cost,
           std::string name);

  Reading finish(std::vector<std::string> vertices, std::vector<std::string> notes) &&;

 private:
  std::optional<Rational> fallback_;
  int edges_given_p_ = 0;
  SizeGuard guard_;
  std::vector<Matroid::Edge> edges_;
  std::vector<Variable> tests_;
};

}  // namespace mbt
