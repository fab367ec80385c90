// Which variables and classes of a partition matroid are interchangeable.
//
// Variables of one class with equal probability and cost form a group, wherever they stand in it.
// Classes with equal k and equal groups form a family. All lists are in order of first appearance.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::plain {

/// A group: the variables of one class that have the same probability and cost, in increasing
/// order.
using EqualVariables = std::vector<int>;

/// A class, split into its groups.
using GroupedClass = std::vector<EqualVariables>;

struct ClassFamily {
  int k;
  /// The classes of the family. Matching groups stand at the same index in each of them.
  std::vector<GroupedClass> members;

  const GroupedClass& shape() const { return members.front(); }
};

std::vector<ClassFamily> class_families(const Instance& instance);

/// The number of states, for deciding whether they fit. Past 10^15 it is only a lower bound.
double count_states(const std::vector<ClassFamily>& families);

}  // namespace mbt::plain
