// The bookkeeping that all sweeps of a network share.
//
// A sweep decides the edges one after another. Its boundary is the list of vertices that have both
// a decided and an undecided edge. The rest of the sweep depends on the outcomes so far only
// through which boundary vertices they have joined, so outcomes that agree on that are one state.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "enumerators/matroid/network.hpp"

namespace mbt::general {

/// A partition of the boundary into blocks. Entry i names the block of the vertex at place i by
/// the first place in that block. It is a string because short strings need no allocation.
using Blocks = std::string;
inline constexpr std::size_t kWidestBoundary = 64;

/// What one edge does to the boundary.
struct BoundaryStep {
  /// The boundary before the edge, followed by those ends of the edge that are new.
  std::vector<int> vertices;
  /// The places of the two ends of the edge in `vertices`.
  int from;
  int to;
  /// The places of the vertices that have a later edge, and so stay on the boundary.
  std::vector<int> staying{};

  /// Gives each new vertex a block of its own.
  Blocks with_new_vertices(Blocks blocks) const;
  Blocks with_ends_joined(Blocks blocks) const;
  /// The partition of the vertices that stay.
  Blocks after(const Blocks& blocks) const;
  /// The name that a block has in after(). Empty if the block closes: none of its vertices stays,
  /// so it is a whole connected component.
  std::optional<char> name_after(const Blocks& blocks, char block) const;
  /// The blocks that close, without the very last block of the sweep. Over a whole sweep there is
  /// one for each connected component but one.
  Blocks cut_off(const Blocks& blocks) const;
};

/// One step for each edge, in their order. Empty if the boundary grows past kWidestBoundary.
std::optional<std::vector<BoundaryStep>> boundary_steps(const Network& network);

}  // namespace mbt::general
