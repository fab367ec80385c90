#include "src/io/network.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>

#include "src/io/encoding.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"

namespace mbt {

int TypedVertices::index_of(std::string_view typed) {
  const std::string name = normal_id(parse_name(typed));
  if (name.empty()) throw InputError("a vertex needs a name");
  // Single letters, with or without a number, are told apart by case in mathematics.
  const bool is_symbol = name.find_first_not_of("0123456789", 1) == std::string::npos;
  const auto [entry, is_new] = by_likeness_.emplace(
      is_symbol ? without_padding(name) : likeness_of(name), static_cast<int>(names_.size()));
  if (is_new) names_.push_back(name);
  if (names_[entry->second] != name) {
    throw InputError(fmt::format("{} looks like {} but is spelled differently; one vertex or two?",
                                 in_quotes(name), in_quotes(names_[entry->second])));
  }
  return entry->second;
}

std::string directed_message(std::string_view subject) {
  return fmt::format(
      "{} is directed, but f asks for a spanning tree, whose edges have no direction; "
      "--undirected ignores directions",
      subject);
}

void name_after_edges(std::vector<Variable>& tests, const std::vector<Matroid::Edge>& edges,
                      const std::vector<std::string>& vertices) {
  std::vector<std::string> names;
  names.reserve(tests.size());
  for (Variable& test : tests) names.push_back(std::move(test.name));
  names = storable_names(std::move(names), [&](int index) {
    return vertices[edges[index].from] + "-" + vertices[edges[index].to];
  });
  for (std::size_t index = 0; index < tests.size(); ++index) {
    tests[index].name = std::move(names[index]);
  }
}

void EdgeList::add(Matroid::Edge edge, const std::optional<Rational>& p, const Rational& cost,
                   std::string name) {
  check_limits();
  if (!p && !fallback_) {
    throw InputError(
        "the edge has no probability 'p'; --p gives one to each edge that has none, and --column "
        "p=HEADER reads it under another name");
  }
  if (!p) ++edges_given_p_;
  tests_.push_back({p ? *p : *fallback_, cost, std::move(name)});
  guard_.admit(tests_.back(), 1);
  edges_.push_back(edge);
}

void EdgeList::drop_direction(Matroid::Edge edge, const std::vector<std::string>& vertices) {
  if (!drops_directions_) {
    throw InputError(directed_message(fmt::format(
        "the link from {} to {}", in_quotes(vertices[edge.from]), in_quotes(vertices[edge.to]))));
  }
  has_opposite_links_ |= edge.from != edge.to && directed_.contains({edge.to, edge.from});
  directed_.emplace(edge.from, edge.to);
}

Reading EdgeList::finish(std::vector<std::string> vertices, std::vector<std::string> notes) && {
  if (!directed_.empty()) {
    notes.push_back(
        fmt::format("the directions of links are ignored{}",
                    has_opposite_links_
                        ? ", so two opposite links are two parallel edges that fail independently"
                        : ""));
  }
  if (out_of_service_ > 0) {
    notes.push_back(fmt::format("{} left out as not in service; --column in_service= keeps all",
                                counted(out_of_service_, "link")));
  }
  name_after_edges(tests_, edges_, vertices);
  return {Instance::general(Matroid::graphic(std::move(edges_)), std::move(tests_)),
          std::move(vertices), std::move(notes), edges_given_p_};
}

}  // namespace mbt
