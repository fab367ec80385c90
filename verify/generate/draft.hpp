// A Draft is an instance in a form that is easy to edit, for the generator, the shrinker and the
// search.
//
// Neighbouring variables with equal probability and cost form one group, so that an edit can change
// them all at once. They then stay interchangeable, which keeps the solvers quick. Names of
// variables are not kept.
#pragma once

#include <compare>
#include <cstdint>
#include <mbt/claim.hpp>
#include <optional>
#include <vector>

#include "verify/generate/reshape.hpp"

namespace mbt::runner {

struct DraftGroup {
  Rational p;
  Rational cost = 1;
  int count = 1;

  bool operator==(const DraftGroup&) const = default;
};

struct DraftClass {
  int k;
  std::vector<DraftGroup> groups;

  int size() const;
  bool operator==(const DraftClass&) const = default;
};

struct GroupPlace {
  std::size_t class_index;
  std::size_t group_index;
};

/// Deleting a variable keeps its class's k, and contracting it lowers k.
enum class Removal { Delete, Contract };

struct Draft {
  std::vector<DraftClass> classes;
  /// Set for a general matroid. Then there is one class, its k is unused, and groups have size 1.
  std::optional<Matroid> matroid{};

  static Draft of(const Instance& instance);
  /// Leaves out empty classes and brings each k into its range.
  Instance build() const;

  int size() const;
  std::vector<GroupPlace> places() const;
  DraftGroup& at(GroupPlace place) { return classes[place.class_index].groups[place.group_index]; }
  const DraftGroup& at(GroupPlace place) const {
    return classes[place.class_index].groups[place.group_index];
  }

  void replace_probability(const Rational& from, const Rational& to);

  // Each of the next three functions can renumber the groups, so earlier GroupPlaces become
  // invalid.
  //
  // add_copies() returns false, and changes nothing, if with_copy() does not support the matroid.
  bool add_copies(GroupPlace place, int count, Copying copying);
  void remove(GroupPlace place, int count, Removal removal);
  /// Makes the first variable of a group a group of its own, at the same place.
  void split_off_one(GroupPlace place);
};

/// The instance, moved into the domain by Domain::adjust if there is one.
Instance build_within(const Domain& domain, const Draft& draft);

/// Like build_within(), but empty if the draft has no variables or Domain::adjust refuses it.
std::optional<Instance> try_build_within(const Domain& domain, const Draft& draft);

/// The number that Domain::max_states bounds: an estimate of the solvers' work on the instance.
double state_count(const Instance& instance);

/// Orders cases by how simple they are, comparing the fields in turn. All fields are natural
/// numbers, so shrinking, which lowers this, must end.
struct Complexity {
  std::uint64_t variables = 0;
  std::uint64_t classes = 0;
  std::uint64_t denominators = 0;
  std::uint64_t groups = 0;
  /// The sum of the numerators, the rank, and the number of nodes of the case's strategy.
  std::uint64_t rest = 0;

  auto operator<=>(const Complexity&) const = default;
};

Complexity complexity_of(const Case& given);

}  // namespace mbt::runner
