// A strategy has one leaf for all its paths. A reader wants to see what is known at each stop, so
// this works out the certificate held on every edge that leads to the leaf.
#pragma once

#include <array>
#include <mbt/strategy.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace mbt::report {

/// The certificate that is held at a stop. `Unsettled` means that it depends on the path, or that
/// there were too many paths to follow.
enum class Stop : std::uint8_t { NoCertificate, Zero, One, Unsettled };

class Stops {
 public:
  /// Accepts any strategy, even a faulty one from a counterexample.
  Stops(const Strategy& strategy, const Instance& instance);

  /// What is known when `node` stops after `outcome`. The node must be reachable from the root.
  Stop after(NodeId node, bool outcome) const { return stops_[node][outcome ? 1 : 0]; }
  /// What is known if the strategy makes no test at all.
  Stop at_once() const { return at_once_; }

 private:
  std::vector<std::array<Stop, 2>> stops_;
  Stop at_once_;
};

/// The label of a stop: "f = 0", "f = 1", "give up" (no certificate) or "stop" (unsettled).
std::string_view stop_text(Stop stop);

inline NodeId child_of(const Strategy::Node& node, bool outcome) {
  return outcome ? node.on_one : node.on_zero;
}

/// The variable that the node tests, or null if a faulty strategy tests one that the instance
/// lacks.
const Variable* variable_of(const Strategy::Node& test, const Instance& instance);
std::string variable_name(const Strategy::Node& test, const Instance& instance);

}  // namespace mbt::report
