// Which variables and classes of a partition matroid are interchangeable.
//
// Variables of one class with equal probability and cost form a group, wherever they stand in it.
// Classes with equal k and equal groups form a family. All lists are in order of first appearance.
#pragma once

#include <mbt/instance.hpp>
#include <vector>

namespace mbt::plain {

/// Variables, increasing.
using Group = std::vector<int>;

/// A class as its groups.
using GroupedClass = std::vector<Group>;

struct ClassFamily {
  int k;
  /// Each lists its groups in the order of the first.
  std::vector<GroupedClass> members;

  const GroupedClass& shape() const { return members.front(); }
};

std::vector<ClassFamily> class_families(const Instance& instance);

/// The size of the state space, as an estimate for refusals. Past 10^15 it is a lower bound.
double count_states(const std::vector<ClassFamily>& families);

}  // namespace mbt::plain
