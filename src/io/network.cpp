#include "src/io/network.hpp"

#include <fmt/format.h>

#include <mbt/limits.hpp>
#include <unordered_set>

#include "src/io/encoding.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"

namespace mbt {

int TypedVertices::index_of(std::string_view typed) {
  const std::string name = normal_id(parse_name(typed));
  if (name.empty()) throw InputError("a vertex needs a name");
  // Single letters, with or without a number, are told apart by case in mathematics.
  const bool is_symbol = name.find_first_not_of("0123456789", 1) == std::string::npos;
  const auto [entry, is_new] =
      by_likeness_.emplace(is_symbol ? name : likeness_of(name), static_cast<int>(names_.size()));
  if (is_new) names_.push_back(name);
  if (names_[entry->second] != name) {
    throw InputError(fmt::format("{} looks like {} but is spelled differently; one vertex or two?",
                                 in_quotes(name), in_quotes(names_[entry->second])));
  }
  return entry->second;
}

void name_after_edges(std::vector<Variable>& tests, const std::vector<Matroid::Edge>& edges,
                      const std::vector<std::string>& vertices) {
  constexpr std::size_t kLongestStem = kMaxNameBytes - std::string_view("_200000").size();
  std::unordered_set<std::string> taken;
  std::vector<int> unsettled;
  for (int index = 0; index < std::ssize(tests); ++index) {
    const std::string& name = tests[index].name;
    if (name.empty() || !taken.insert(name).second) unsettled.push_back(index);
  }
  std::unordered_map<std::string, int> repeats;
  for (const int index : unsettled) {
    std::string& name = tests[index].name;
    if (name.empty()) name = vertices[edges[index].from] + "-" + vertices[edges[index].to];
    if (name.size() > kLongestStem) name = default_name(index);
    const std::string stem = name;
    while (!taken.insert(name).second) name = numbered_name(stem, ++repeats[stem] + 1);
  }
}

void EdgeList::add(Matroid::Edge edge, const std::optional<Rational>& p, const Rational& cost,
                   std::string name) {
  check_limits();
  if (!p && !fallback_) {
    throw InputError("the edge has no probability 'p'; --p gives one to each edge that has none");
  }
  if (!p) ++edges_given_p_;
  tests_.push_back({p ? *p : *fallback_, cost, std::move(name)});
  guard_.admit(tests_.back(), 1);
  edges_.push_back(edge);
}

Reading EdgeList::finish(std::vector<std::string> vertices, std::vector<std::string> notes) && {
  name_after_edges(tests_, edges_, vertices);
  return {Instance::general(Matroid::graphic(std::move(edges_)), std::move(tests_)),
          std::move(vertices), std::move(notes), edges_given_p_};
}

}  // namespace mbt
