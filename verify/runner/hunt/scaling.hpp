// Turns an instance into a family, by saying how each of its numbers follows a whole number m.
//
// With k = n, take one variable each of (p = 1, cost 2), (0, 2) and (1/2, 2). If the first is
// copied with k rising, and the cost of the last has the power 1, member m has m of (1, 2), one
// (0, 2) and one (1/2, 2m), and still k = n. Member 1 is always the instance itself.
#pragma once

#include <compare>
#include <string>

#include "verify/generate/draft.hpp"

namespace mbt::runner {

struct GroupScaling {
  /// If set, the group is m times as large.
  std::optional<Copying> copying{};
  /// Its cost is multiplied by m to this power.
  int cost_power = 0;
  /// The chance of its less likely outcome is divided by m to this power.
  int rarity_power = 0;
  /// With `copying`, in a class: the copies are instead one group each at 2, 4, ..., m times the
  /// cost. That is what defeats strategies that work in doubling phases.
  bool ladder = false;

  auto operator<=>(const GroupScaling&) const = default;
};

struct ClassScaling {
  std::vector<GroupScaling> groups;
  /// In place of what the copying of its groups does to k.
  bool k_times_m = false;
  bool m_copies = false;

  auto operator<=>(const ClassScaling&) const = default;
};

/// It has the layout of its draft.
struct Scaling {
  std::vector<ClassScaling> classes;

  /// Nothing follows m.
  static Scaling none(const Draft& base);
  GroupScaling& at(GroupPlace place) {
    return classes[place.class_index].groups[place.group_index];
  }
  /// How much follows m. A pattern with less is easier to understand.
  int weight() const;

  auto operator<=>(const Scaling&) const = default;
};

/// A ladder needs m to be a power of 2. Empty if a k would pass its class's size, or it would have
/// over `most_variables`.
std::optional<Draft> scaled(const Draft& base, const Scaling& scaling, int m, int most_variables);

std::string pattern_text(const Draft& base, const Scaling& scaling);

/// Scalings of the kinds that known bad families have, the likeliest first.
std::vector<Scaling> likely_scalings(const Draft& base, const Domain& domain);

/// Those that differ from `scaling` in one respect.
std::vector<Scaling> nearby_scalings(const Draft& base, const Scaling& scaling,
                                     const Domain& domain);

}  // namespace mbt::runner
