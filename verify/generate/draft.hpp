// An instance in a form that is easy to edit, for the generator, the shrinker and the search.
//
// Neighbouring equal variables are one group, so that an edit can move them all at once. That keeps
// them interchangeable, and so keeps the checks quick. Names are not kept.
#pragma once

#include <compare>
#include <cstdint>
#include <mbt/claim.hpp>
#include <optional>
#include <vector>

#include "verify/generate/reshape.hpp"

namespace mbt::runner {

struct Group {
  Rational p;
  Rational cost = 1;
  int count = 1;

  bool operator==(const Group&) const = default;
};

struct DraftClass {
  int k;
  std::vector<Group> groups;

  int size() const;
  bool operator==(const DraftClass&) const = default;
};

struct GroupPlace {
  std::size_t class_index;
  std::size_t group_index;
};

/// What removing a variable does to the rank: contracting it lowers k.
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
  Group& at(GroupPlace place) { return classes[place.class_index].groups[place.group_index]; }
  const Group& at(GroupPlace place) const {
    return classes[place.class_index].groups[place.group_index];
  }

  void replace_probability(const Rational& from, const Rational& to);

  // These three make other places invalid.
  /// False, and no change, on a form of matroid that has no copies.
  bool add_copies(GroupPlace place, int count, Copying copying);
  void remove(GroupPlace place, int count, Removal removal);
  /// Makes the first variable of a group a group of its own, at the same place.
  void split_off_one(GroupPlace place);
};

/// The instance, moved into the domain by Domain::adjust if there is one.
Instance build_within(const Domain& domain, const Draft& draft);

/// Likewise, but empty if that is refused or leaves no variable.
std::optional<Instance> try_build_within(const Domain& domain, const Draft& draft);

/// The measure that Domain::max_states bounds.
double state_count(const Instance& instance);

/// Orders cases from the simplest up. There is no endless descent, so shrinking ends.
struct Complexity {
  std::uint64_t variables = 0;
  std::uint64_t classes = 0;
  std::uint64_t denominators = 0;
  std::uint64_t groups = 0;
  /// Numerators, the rank, and the nodes of a given strategy.
  std::uint64_t rest = 0;

  auto operator<=>(const Complexity&) const = default;
};

Complexity complexity_of(const Case& given);

}  // namespace mbt::runner
