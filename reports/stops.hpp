// All paths of a Strategy end in one shared leaf. A picture should show what is known where a path
// stops, so this works out which certificate is held on each edge that leads to the leaf.
#pragma once

#include <array>
#include <mbt/strategy.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace mbt::report {

/// What is known where a strategy stops. `Unsettled` means that this depends on the path taken, or
/// that there were too many paths to follow.
enum class Stop : std::uint8_t { NoCertificate, Zero, One, Unsettled };

class Stops {
 public:
  /// Accepts any strategy, even a faulty one from a counterexample.
  Stops(const Strategy& strategy, const Instance& instance);

  /// What is known after this outcome of `node`. The outcome must lead to the leaf, and `node` must
  /// be reachable from the root.
  Stop after(NodeId node, bool outcome) const { return stops_[node][outcome ? 1 : 0]; }
  /// What is known before any test, for a strategy that stops at once.
  Stop at_once() const { return at_once_; }

 private:
  std::vector<std::array<Stop, 2>> stops_;
  Stop at_once_;
};

/// "f = 0", "f = 1", "give up" or "stop".
std::string_view stop_text(Stop stop);

inline NodeId child_of(const Strategy::Node& node, bool outcome) {
  return outcome ? node.on_one : node.on_zero;
}

/// Null if a faulty strategy tests a variable that the instance lacks.
const Variable* variable_of(const Strategy::Node& test, const Instance& instance);
std::string variable_name(const Strategy::Node& test, const Instance& instance);

}  // namespace mbt::report
