// An instance on any matroid, prepared for the solvers of this folder.
//
// Two orders matter throughout. Testing by increasing c/p is the cheapest way to find an active
// basis, and testing by increasing c/(1-p) is the cheapest way to find one inactive element. Both
// are sorted in exact arithmetic. The words come from networks, and hold for any matroid: a bridge
// is in every basis, a cut meets every basis, and a failed cut has only inactive elements.
#pragma once

#include <cstdint>
#include <mbt/instance.hpp>
#include <optional>
#include <vector>

#include "enumerators/matroid/network.hpp"

namespace mbt::general {

/// A variable of the instance, in doubles.
struct Element {
  double p;
  /// 1 - p, rounded from its exact value.
  double q;
  /// The cost divided by the largest cost of the instance.
  double cost;
  /// The place in the order by c/(1-p). Elements with equal ratios have equal ranks.
  int failure_rank;
};

/// The basis of a minor that takes the elements by increasing c/p, with its fundamental circuits.
/// If f is 1, the greedy strategy tests every element of it.
struct GreedyBasis {
  /// An element of the minor that is neither in the basis nor a loop.
  struct Chord {
    int element;
    /// The elements of the basis that form a circuit with the chord.
    ElementSet circuit;
  };

  Certificate held = Certificate::None;
  /// `basis` and `chords` are in the order by c/p. They are empty if the tests so far decide f.
  ElementSet basis{};
  std::vector<Chord> chords{};
  /// In a network, the edges at each vertex.
  std::vector<ElementSet> stars{};
};

class System {
 public:
  /// For an expected cost the best order of the bridges is known, so they are kept out of the core.
  /// Under a hard budget it is not, and they count as part of the core.
  enum class Bridges : std::uint8_t { Apart, InCore };

  explicit System(Instance instance, Bridges bridges = Bridges::Apart);

  const Instance& instance() const { return instance_; }
  int size() const { return instance_.size(); }
  const Element& element(int index) const { return elements_[index]; }
  /// The cost c of an element as a charge on one outcome: c/p if it is active, or c/(1-p) if it is
  /// inactive, in units of the largest cost. Both are rounded down and cut off at kHighestCharge.
  double charge_if_active(int index) const { return charges_if_active_[index]; }
  double charge_if_inactive(int index) const { return charges_if_inactive_[index]; }
  static constexpr double kHighestCharge = 1e6;
  const Rational& unit_cost() const { return unit_cost_; }
  const std::optional<Network>& network() const { return network_; }

  /// All elements by c/p, and where that ties by c/(1-p).
  const ElementSet& order() const { return order_; }
  /// The elements that are in every basis, by increasing c/(1-p).
  const ElementSet& bridges() const { return bridges_; }
  /// The elements that are neither bridges nor loops, in order().
  const ElementSet& core() const { return core_; }
  int core_rank() const { return instance_.matroid().rank() - static_cast<int>(bridges_.size()); }

  GreedyBasis greedy_basis(const Assignment& known) const;
  /// About how long greedy_basis() and one step of the rule take together, in units of 100 ns.
  double greedy_basis_work() const;

  // Proved bounds on a cost that was computed in units of the largest cost, with a relative error
  // of at most `error`.
  Rational cost_below(double cost, double error) const;
  Rational cost_above(double cost, double error) const;

 private:
  Instance instance_;
  std::optional<Network> network_;
  Rational unit_cost_ = 0;
  std::vector<Element> elements_;
  std::vector<double> charges_if_active_;
  std::vector<double> charges_if_inactive_;
  ElementSet order_;
  ElementSet bridges_;
  ElementSet core_;
};

}  // namespace mbt::general
