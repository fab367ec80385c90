#include "enumerators/matroid/boundary.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace mbt::general {

Blocks BoundaryStep::with_new_vertices(Blocks blocks) const {
  while (blocks.size() < vertices.size()) blocks.push_back(static_cast<char>(blocks.size()));
  return blocks;
}

Blocks BoundaryStep::with_ends_joined(Blocks blocks) const {
  const auto [kept, merged] = std::minmax({blocks[from], blocks[to]});
  std::ranges::replace(blocks, merged, kept);
  return blocks;
}

Blocks BoundaryStep::after(const Blocks& blocks) const {
  std::array<char, kWidestBoundary> name_plus_one{};
  Blocks next;
  for (const int place : staying) {
    char& name = name_plus_one[static_cast<unsigned char>(blocks[place])];
    if (name == 0) name = static_cast<char>(next.size() + 1);
    next.push_back(static_cast<char>(name - 1));
  }
  return next;
}

std::optional<char> BoundaryStep::name_after(const Blocks& blocks, char block) const {
  const auto first = std::ranges::find(staying, block, [&](int place) { return blocks[place]; });
  if (first == staying.end()) return std::nullopt;
  return static_cast<char>(first - staying.begin());
}

// Only the ends of the edge can leave the boundary, so only their blocks can close.
Blocks BoundaryStep::cut_off(const Blocks& blocks) const {
  Blocks closed;
  if (!name_after(blocks, blocks[from])) closed.push_back(blocks[from]);
  if (blocks[to] != blocks[from] && !name_after(blocks, blocks[to])) closed.push_back(blocks[to]);
  if (staying.empty()) closed.pop_back();
  return closed;
}

std::optional<std::vector<BoundaryStep>> boundary_steps(const Network& network) {
  std::vector<int> last_edge(network.vertices);
  for (int edge = 0; edge < std::ssize(network.edges); ++edge) {
    last_edge[network.edges[edge].from] = last_edge[network.edges[edge].to] = edge;
  }
  std::vector<BoundaryStep> steps;
  std::vector<int> boundary;
  const auto place_of = [&](int vertex) {
    const auto place = static_cast<int>(std::ranges::find(boundary, vertex) - boundary.begin());
    if (place == std::ssize(boundary)) boundary.push_back(vertex);
    return place;
  };
  for (int edge = 0; edge < std::ssize(network.edges); ++edge) {
    const int from = place_of(network.edges[edge].from);
    const int to = place_of(network.edges[edge].to);
    if (boundary.size() > kWidestBoundary) return std::nullopt;
    BoundaryStep step{boundary, from, to};
    for (int place = 0; place < std::ssize(boundary); ++place) {
      if (last_edge[boundary[place]] > edge) step.staying.push_back(place);
    }
    std::erase_if(boundary, [&](int vertex) { return last_edge[vertex] == edge; });
    steps.push_back(std::move(step));
  }
  return steps;
}

}  // namespace mbt::general
