// Turns an instance, the base, into a family, by saying how each of its numbers grows with a whole
// number m. The member for m = 1 is always the base itself.
//
// For example, let the base have k = 3 and the variables (p = 1, cost 2), (0, 2) and (1/2, 2). Copy
// the first variable, raising k with each copy, and multiply the cost of the last by m. Then member
// m has m variables (1, 2), one (0, 2) and one (1/2, 2m), and k = m + 2.
#pragma once

#include <compare>
#include <string>

#include "verify/generate/draft.hpp"

namespace mbt::runner {

struct GroupScaling {
  /// If set, the group grows with m, and this says what each copy does to k or to the rank.
  std::optional<Copying> copying{};
  /// The group's cost is multiplied by m to this power.
  int cost_power = 0;
  /// The chance of its less likely outcome is divided by m to this power.
  int rarity_power = 0;
  /// With `copying`, in a partition matroid: the group gets one copy at each of 2, 4, ..., m times
  /// its cost. Such a ladder of costs defeats strategies that work in doubling phases.
  bool ladder = false;
  /// With `copying` and no ladder: the group's size is multiplied by m to this power.
  int count_power = 1;
  /// Whether p = 1/2, which has no less likely outcome, moves toward 1 instead of toward 0.
  bool half_rises = false;

  auto operator<=>(const GroupScaling&) const = default;
};

struct ClassScaling {
  std::vector<GroupScaling> groups;
  /// Whether k is multiplied by m, whatever the copying of the groups would do to it.
  bool k_times_m = false;
  /// Whether the member has m copies of the whole class.
  bool m_copies = false;

  auto operator<=>(const ClassScaling&) const = default;
};

/// Has one entry for each class and group of the base, in the same order.
struct Scaling {
  std::vector<ClassScaling> classes;

  /// The scaling under which every member equals the base.
  static Scaling none(const Draft& base);
  GroupScaling& at(GroupPlace place) {
    return classes[place.class_index].groups[place.group_index];
  }
  /// How many numbers depend on m, with powers counted. A lighter scaling is easier to understand.
  int weight() const;

  auto operator<=>(const Scaling&) const = default;
};

struct Pattern {
  Draft base;
  Scaling scaling;
};

/// Member m of the family; a ladder needs m to be a power of 2. Empty if some k would exceed the
/// size of its class, or if the member would have more than `most_variables`.
std::optional<Draft> scaled(const Draft& base, const Scaling& scaling, int m, int most_variables);

std::string pattern_text(const Draft& base, const Scaling& scaling);

/// Scalings of the kinds that known bad families have, the likeliest first.
std::vector<Scaling> likely_scalings(const Draft& base, const Domain& domain);

/// The scalings that differ from `scaling` in one respect.
std::vector<Scaling> nearby_scalings(const Draft& base, const Scaling& scaling,
                                     const Domain& domain);

}  // namespace mbt::runner
