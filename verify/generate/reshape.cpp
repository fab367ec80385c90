#include "verify/generate/reshape.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace mbt::runner {
namespace {

int unused_vertex(const std::vector<Matroid::Edge>& edges) {
  std::set<int> used;
  for (const auto& [from, to] : edges) used.insert({from, to});
  int vertex = 0;
  while (used.contains(vertex)) ++vertex;
  return vertex;
}

Matroid copied(Matroid::Graphic graph, int element, Copying copying) {
  Matroid::Edge copy = graph.edges[element];
  if (copying == Copying::RaiseRank) {
    copy.from = graph.edges[element].to = unused_vertex(graph.edges);
  }
  graph.edges.insert(graph.edges.begin() + element + 1, copy);
  return Matroid::graphic(std::move(graph.edges));
}

Matroid copied(Matroid::Linear matrix, int element, Copying copying) {
  std::vector<std::int64_t> copy = matrix.columns[element];
  if (copying == Copying::RaiseRank) {
    for (std::vector<std::int64_t>& column : matrix.columns) column.push_back(0);
    std::ranges::fill(copy, 0);
    copy.push_back(matrix.columns[element].back() = 1);
  }
  matrix.columns.insert(matrix.columns.begin() + element + 1, std::move(copy));
  return Matroid::linear(matrix.prime, std::move(matrix.columns));
}

Matroid copied(Matroid::Laminar family, int element, Copying copying) {
  for (auto& [elements, capacity] : family.sets) {
    for (int& other : elements) other += other > element ? 1 : 0;
    if (std::ranges::count(elements, element) == 0) continue;
    elements.push_back(element + 1);
    if (copying == Copying::RaiseRank) ++capacity;
  }
  return Matroid::laminar(family.size + 1, std::move(family.sets));
}

Matroid with_other_end(Matroid::Graphic graph, int element, Random& random) {
  const Matroid::Edge other = random.pick(graph.edges);
  Matroid::Edge& edge = graph.edges[element];
  (random.between(0, 1) == 0 ? edge.from : edge.to) =
      random.between(0, 1) == 0 ? other.from : other.to;
  return Matroid::graphic(std::move(graph.edges));
}

Matroid with_other_entry(Matroid::Linear matrix, int element, Random& random) {
  std::vector<std::int64_t>& column = matrix.columns[element];
  if (!column.empty()) {
    column[random.between(0, static_cast<int>(column.size()) - 1)] =
        random.between(0, static_cast<int>(matrix.prime - 1));
  }
  return Matroid::linear(matrix.prime, std::move(matrix.columns));
}

/// Either changes the capacity of a set, or moves the element into the sets of another element. In
/// that case the two may also get a new set of their own, with capacity 1.
Matroid with_other_sets(Matroid::Laminar family, int element, Random& random) {
  const int partner = random.between(0, family.size - 1);
  if (partner != element && (family.sets.empty() || random.between(0, 1) == 0)) {
    for (Matroid::CapacitySet& set : family.sets) {
      std::erase(set.elements, element);
      if (std::ranges::count(set.elements, partner) > 0) set.elements.push_back(element);
    }
    if (random.between(0, 2) == 0) family.sets.push_back({{element, partner}, 1});
  } else if (!family.sets.empty()) {
    int& capacity =
        family.sets[random.between(0, static_cast<int>(family.sets.size()) - 1)].capacity;
    capacity += capacity > 1 && random.between(0, 1) == 0 ? -1 : 1;
  }
  // Taking the trivial minor removes the sets whose capacity no longer restricts anything.
  return Matroid::laminar(family.size, std::move(family.sets)).minor({}, {});
}

}  // namespace

std::optional<Matroid> with_copy(const Matroid& matroid, int element, Copying copying) {
  const Matroid::Form* form = &matroid.form();
  if (const auto* graph = std::get_if<Matroid::Graphic>(form)) {
    return copied(*graph, element, copying);
  }
  if (const auto* matrix = std::get_if<Matroid::Linear>(form)) {
    return copied(*matrix, element, copying);
  }
  if (const auto* family = std::get_if<Matroid::Laminar>(form)) {
    return copied(*family, element, copying);
  }
  return std::nullopt;
}

Matroid rewired(const Matroid& matroid, int element, Random& random) {
  const Matroid::Form* form = &matroid.form();
  if (const auto* graph = std::get_if<Matroid::Graphic>(form)) {
    return with_other_end(*graph, element, random);
  }
  if (const auto* matrix = std::get_if<Matroid::Linear>(form)) {
    return with_other_entry(*matrix, element, random);
  }
  if (const auto* family = std::get_if<Matroid::Laminar>(form)) {
    return with_other_sets(*family, element, random);
  }
  return matroid;
}

}  // namespace mbt::runner
