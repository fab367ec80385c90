// The expected weight of a network's lightest spanning tree of active edges, where an edge weighs
// c/p and an input with f = 0 counts as 0. It is the first term of the lower bound in
// docs/networks.md, and it also gives the cost of the strategy in contraction_order.hpp.
//
// Let N(t) be the number of connected components that the active edges of weight at most t leave.
// By Kruskal's algorithm the tree weighs the integral of N(t) - 1 over t. So a sweep keeps two
// partitions of its boundary: a fine one by the light active edges, which counts those components,
// and a coarse one by all active edges, which says whether f is 1. The pairs of partitions that can
// occur depend on the graph alone. They are found once, and each t is then a pass of arithmetic.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/system.hpp"

namespace mbt::general {

/// A range of t in that integral, on all of which the edges up to `heaviest` count as light.
struct WeightLevel {
  double heaviest;
  double length;
};

enum class Side : std::uint8_t { Lower, Upper };

/// At most `most` levels for the given weights. If they have no more distinct values than that, the
/// integral is exact; otherwise it errs to the given side.
std::vector<WeightLevel> weight_levels(std::vector<double> weights, std::size_t most, Side side);

class TreeCharge {
 public:
  /// One pass over the states takes this many levels at once.
  static constexpr std::size_t kLevelsPerPass = 8;

  /// Empty if there are more than `most_states` pairs of partitions. The system must be a network.
  static std::optional<TreeCharge> of(const System& system, double most_states);

  double states() const { return states_; }
  /// Covers every result below, and a sum of them over the edges.
  tuned::Rounding rounding() const;

  /// The expectation that this file is about, in units of the largest cost.
  double if_connected(std::size_t most_levels, Side side) const;

  /// At least the expected weight of the lightest spanning forest, on the inputs that become
  /// connected only once `edge` is made active. The edges marked `contracted` are active and
  /// weigh nothing, and `edge` itself is inactive.
  double if_cut_at(int edge, const std::vector<bool>& contracted, std::size_t most_levels) const;

 private:
  /// An edge is light and active, heavy and active, or inactive.
  static constexpr int kOutcomes = 3;
  static constexpr std::int32_t kDisconnected = -1;

  struct Transition {
    std::int32_t next;
    /// How many components of the fine partition are finished here.
    std::int32_t closed;
  };
  struct PairLayer {
    int element;
    std::vector<std::array<Transition, kOutcomes>> states{};
  };

  explicit TreeCharge(const System& system) : system_(&system) {}

  double pass(std::span<const WeightLevel> levels, const std::vector<bool>& contracted,
              std::optional<int> pivotal) const;
  double integral(const std::vector<bool>& contracted, std::optional<int> pivotal,
                  std::size_t most_levels, Side side) const;

  const System* system_;
  std::vector<PairLayer> layers_;
  double states_ = 0;
};

}  // namespace mbt::general
