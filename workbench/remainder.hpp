// What is left to find out when some outcomes are known already, as an instance of its own.
#pragma once

#include "workbench/choice.hpp"

namespace mbt::workbench {

struct Remainder {
  /// The untested variables. If the known outcomes decide f, this instance has no variables.
  Instance instance;
  /// The strategy that was asked for, restated for `instance`.
  std::optional<Choice> choice{};
  /// For each variable of `instance`, its index in the whole instance.
  std::vector<int> original{};
  /// Whether the known outcomes show that f is 0. No matroid has the constant function 0, so
  /// `instance` cannot express this.
  bool has_failed = false;
};

/// A named strategy starts afresh on what is left. A user's own order or graph is about the whole
/// instance, and passes over the known variables at no cost.
Remainder remainder_of(const Instance& whole, const Assignment& known,
                       std::optional<Choice> choice = {});

/// The chance that f is 1 given `known`. It is empty where it is out of reach, as on a large
/// network.
std::optional<Rational> chance_of_working(const Instance& instance, const Assignment& known);

/// For each class, the chance that it has fewer than k active variables, given `known`.
std::vector<Rational> chances_of_failing(const Instance& instance, const Assignment& known);

/// The untested variables on which f still depends, in increasing order.
ElementSet relevant_variables(const Instance& instance, const Assignment& known);

/// What a technician is told once f is decided.
struct Ending {
  static constexpr int kNoClass = -1;

  bool works;
  /// If f is 0 on a partition matroid, the first class that cannot have k active variables.
  int failed_class = kNoClass;

  bool operator==(const Ending&) const = default;
};

/// The result is empty while `known` leaves f undecided.
std::optional<Ending> ending_of(const Instance& instance, const Assignment& known);

}  // namespace mbt::workbench
