// An instance, prepared for the solvers of this folder.
//
// Two orders matter throughout. The order by c/p is the cheapest way to a basis, and its greedy
// basis holds the elements that are sure to be needed if f is 1. The order by c/(1-p) is the
// cheapest way to one inactive element. Both are sorted exactly.
#pragma once

#include <cstdint>
#include <mbt/instance.hpp>
#include <optional>
#include <vector>

#include "enumerators/matroid/network.hpp"

namespace mbt::general {

struct Element {
  double p;
  /// 1 - p, rounded from its exact value.
  double q;
  /// In units of the largest cost.
  double cost;
  /// Rises with c/(1-p), and is the same where that is.
  int failure_rank;
};

/// The greedy basis of a minor, and how its other elements hang on it. Loops are left out.
struct Skeleton {
  struct Chord {
    int element;
    /// The elements of the basis with which it closes a circuit.
    ElementSet circuit;
  };

  Certificate held = Certificate::None;
  /// Both in the order by c/p, and empty if a certificate is held.
  ElementSet basis{};
  std::vector<Chord> chords{};
  /// In a network, the edges at each vertex.
  std::vector<ElementSet> stars{};
};

class System {
 public:
  /// Bridges are set apart where their best order is known, as it is for any expected cost.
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
  /// The elements that are in every basis.
  const ElementSet& bridges() const { return bridges_; }
  /// The elements that are neither bridges nor loops, in order().
  const ElementSet& core() const { return core_; }
  int core_rank() const { return instance_.matroid().rank() - static_cast<int>(bridges_.size()); }

  Skeleton skeleton(const Assignment& known) const;
  /// About what skeleton() and a step of the rule take, in units of 100 ns.
  double skeleton_work() const;

  // The exact costs just outside a result in doubles that is within a factor 1 +- `error` of the
  // truth, apart from underflow.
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
