// What the readers of networks share: vertices with names, and a test for each edge. These throw
// InputError without a place, which the reader adds.
#pragma once

#include <mbt/io.hpp>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "src/io/variables.hpp"

namespace mbt {

/// The vertices of a file that has no list of them, but spells out the two ends of each edge. There
/// a typing slip would make a new vertex, so names that differ too little are refused.
class TypedVertices {
 public:
  /// Numbers the vertices from 0 as they appear. Refuses "north" after "North" and "1" after "01",
  /// but not "a" after "A".
  int index_of(std::string_view typed);
  const std::vector<std::string>& names() const { return names_; }

 private:
  std::vector<std::string> names_;
  std::unordered_map<std::string, int> by_likeness_;
};

/// Why "the graph" or "the link from ..." is refused, and the way out.
std::string directed_message(std::string_view subject);

/// Calls each test without a name "from-to", and numbers repeats: "a-b", "a-b_2".
void name_after_edges(std::vector<Variable>& tests, const std::vector<Matroid::Edge>& edges,
                      const std::vector<std::string>& vertices);

/// Collects the edges of a network, and applies the options that concern them.
class EdgeList {
 public:
  explicit EdgeList(const ReadOptions& options)
      : fallback_(options.edge_probability), drops_directions_(options.undirected) {}

  /// An edge without `p` takes the probability of --p. `name` may be empty.
  void add(Matroid::Edge edge, const std::optional<Rational>& p, const Rational& cost,
           std::string name);

  /// Call it for a link that the file marks as directed. It refuses the link without --undirected.
  void drop_direction(Matroid::Edge edge, const std::vector<std::string>& vertices);
  /// Call it in place of add() for a link that is switched off.
  void skip_out_of_service() { ++out_of_service_; }

  Reading finish(std::vector<std::string> vertices, std::vector<std::string> notes) &&;

 private:
  std::optional<Rational> fallback_;
  bool drops_directions_;
  int edges_given_p_ = 0;
  int out_of_service_ = 0;
  std::set<std::pair<int, int>> directed_;
  bool has_opposite_links_ = false;
  SizeGuard guard_;
  std::vector<Matroid::Edge> edges_;
  std::vector<Variable> tests_;
};

}  // namespace mbt
