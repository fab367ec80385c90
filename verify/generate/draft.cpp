#include "verify/generate/draft.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace mbt::runner {
namespace {

/// A measure of a number's size: its value up to 32 bits, and beyond that growing only with its
/// length, so that sums of weights cannot overflow.
std::uint64_t weight_of(const Integer& number) {
  const std::size_t bits = mpz_sizeinbase(number.get_mpz_t(), 2);
  return bits <= 32 ? number.get_ui() : (std::uint64_t{1} << 32U) + bits;
}

std::vector<Variable> variables_of(const DraftClass& drafted) {
  std::vector<Variable> variables;
  for (const DraftGroup& group : drafted.groups) {
    variables.insert(variables.end(), group.count, Variable{group.p, group.cost});
  }
  return variables;
}

}  // namespace

int DraftClass::size() const {
  int total = 0;
  for (const DraftGroup& group : groups) total += group.count;
  return total;
}

Draft Draft::of(const Instance& instance) {
  if (!instance.is_partition()) {
    DraftClass all{0, {}};
    for (const Variable& variable : instance.variables()) {
      all.groups.push_back({variable.p, variable.cost});
    }
    return {{all}, instance.matroid()};
  }
  Draft draft;
  for (const PartitionClass& members : instance.classes()) {
    std::vector<DraftGroup> groups;
    for (int index = members.first; index < members.end(); ++index) {
      const Variable& variable = instance.variable(index);
      if (!groups.empty() && groups.back().p == variable.p && groups.back().cost == variable.cost) {
        ++groups.back().count;
      } else {
        groups.push_back({variable.p, variable.cost});
      }
    }
    draft.classes.push_back({members.k, std::move(groups)});
  }
  return draft;
}

Instance Draft::build() const {
  if (matroid) return Instance::general(*matroid, variables_of(classes.front()));
  std::vector<ClassSpec> specs;
  for (const DraftClass& drafted : classes) {
    const int size = drafted.size();
    if (size > 0) specs.push_back({std::clamp(drafted.k, 0, size), variables_of(drafted)});
  }
  return Instance::partition(specs);
}

int Draft::size() const {
  int total = 0;
  for (const DraftClass& drafted : classes) total += drafted.size();
  return total;
}

std::vector<GroupPlace> Draft::places() const {
  std::vector<GroupPlace> all;
  for (std::size_t outer = 0; outer < classes.size(); ++outer) {
    for (std::size_t inner = 0; inner < classes[outer].groups.size(); ++inner) {
      all.push_back({outer, inner});
    }
  }
  return all;
}

void Draft::replace_probability(const Rational& from, const Rational& to) {
  for (const GroupPlace place : places()) {
    if (at(place).p == from) at(place).p = to;
  }
}

bool Draft::add_copies(GroupPlace place, int count, Copying copying) {
  DraftClass& drafted = classes[place.class_index];
  if (!matroid) {
    at(place).count += count;
    if (copying == Copying::RaiseRank) drafted.k += count;
    return true;
  }
  const auto element = static_cast<int>(place.group_index);
  for (; count > 0; --count) {
    std::optional<Matroid> larger = with_copy(*matroid, element, copying);
    if (!larger) return false;
    matroid = std::move(larger);
    drafted.groups.insert(drafted.groups.begin() + element, DraftGroup(at(place)));
  }
  return true;
}

void Draft::remove(GroupPlace place, int count, Removal removal) {
  DraftClass& drafted = classes[place.class_index];
  if (matroid) {
    const ElementSet element{static_cast<int>(place.group_index)};
    matroid =
        removal == Removal::Contract ? matroid->minor(element, {}) : matroid->minor({}, element);
  } else if (removal == Removal::Contract) {
    drafted.k = std::max(drafted.k - count, std::min(drafted.k, 1));
  }
  at(place).count -= count;
  std::erase_if(drafted.groups, [](const DraftGroup& group) { return group.count <= 0; });
}

void Draft::split_off_one(GroupPlace place) {
  DraftGroup others = at(place);
  if (--others.count == 0) return;
  at(place).count = 1;
  std::vector<DraftGroup>& groups = classes[place.class_index].groups;
  groups.insert(groups.begin() + static_cast<std::ptrdiff_t>(place.group_index) + 1, others);
}

Instance build_within(const Domain& domain, const Draft& draft) {
  return domain.adjust ? domain.adjust(draft.build()) : draft.build();
}

std::optional<Instance> try_build_within(const Domain& domain, const Draft& draft) {
  if (draft.places().empty()) return std::nullopt;
  try {
    return build_within(domain, draft);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

double state_count(const Instance& instance) {
  if (!instance.is_partition()) return std::ldexp(1.0, instance.size());
  double states = 1;
  for (const PartitionClass& members : instance.classes()) {
    std::map<std::pair<Rational, Rational>, int> sizes;
    for (int index = members.first; index < members.end(); ++index) {
      ++sizes[{instance.variable(index).p, instance.variable(index).cost}];
    }
    for (const auto& [kind, size] : sizes) states *= size + 1;
  }
  return states;
}

Complexity complexity_of(const Case& given) {
  const Instance& instance = given.instance;
  Complexity complexity{.variables = static_cast<std::uint64_t>(instance.size()),
                        .classes = instance.classes().size()};
  for (int index = 0; index < instance.size(); ++index) {
    const Variable& variable = instance.variable(index);
    complexity.denominators += weight_of(variable.p.get_den()) + weight_of(variable.cost.get_den());
    complexity.rest += weight_of(variable.p.get_num()) + weight_of(variable.cost.get_num());
    if (index == 0 || variable.p != instance.variable(index - 1).p) ++complexity.groups;
  }
  complexity.rest += instance.matroid().rank() + (given.strategy ? given.strategy->size() : 0);
  return complexity;
}

}  // namespace mbt::runner
