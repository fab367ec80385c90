// A matroid is a partition matroid if each of its components is uniform: a bridge, a ring, a bundle
// of parallel edges. Two elements are in one component if a chain of fundamental circuits joins
// them.
#include <algorithm>
#include <map>
#include <mbt/limits.hpp>

#include "enumerators/matroid/solvers.hpp"
#include "enumerators/matroid/system.hpp"

namespace mbt::general {
namespace {

struct Component {
  ElementSet members;
  int rank = 0;
};

std::vector<Component> components_of(const System& system) {
  const GreedyBasis whole = system.greedy_basis(nothing_known(system.instance()));
  DisjointSets joined(system.size());
  for (const GreedyBasis::Chord& chord : whole.chords) {
    for (const int member : chord.circuit) joined.join(chord.element, member);
  }
  std::map<int, Component> by_first;
  for (const int member : whole.basis) {
    Component& component = by_first[joined.find(member)];
    component.members.push_back(member);
    ++component.rank;
  }
  for (const GreedyBasis::Chord& chord : whole.chords) {
    by_first[joined.find(chord.element)].members.push_back(chord.element);
  }
  std::vector<Component> components;
  for (auto& [first, component] : by_first) {
    std::ranges::sort(component.members);
    components.push_back(std::move(component));
  }
  return components;
}

/// Also false for a uniform component that has too many bases to check them all.
bool is_uniform(const System& system, const Component& component) {
  constexpr int kMostBases = 50000;
  const auto size = static_cast<int>(component.members.size());
  if (component.rank == 1 || component.rank == size - 1) return true;
  // Any other uniform matroid has U(2, 4) as a minor, which no graph has.
  if (system.network()) return false;
  Integer subsets;
  mpz_bin_uiui(subsets.get_mpz_t(), size, component.rank);
  if (subsets > kMostBases) return false;
  std::vector<char> picked(size);
  std::fill_n(picked.begin(), component.rank, 1);
  do {
    check_limits();
    ElementSet subset;
    for (int i = 0; i < size; ++i) {
      if (picked[i] != 0) subset.push_back(component.members[i]);
    }
    if (!system.instance().matroid().is_independent(subset)) return false;
  } while (std::prev_permutation(picked.begin(), picked.end()));
  return true;
}

}  // namespace

std::optional<Residual> as_partition(const Instance& instance) {
  if (instance.is_partition()) return residual(instance, nothing_known(instance));
  const System system(instance);
  std::vector<ClassSpec> classes;
  std::vector<int> original;
  for (const Component& component : components_of(system)) {
    if (!is_uniform(system, component)) return std::nullopt;
    classes.push_back({component.rank, {}});
    for (const int member : component.members) {
      check_limits();
      classes.back().variables.push_back(instance.variable(member));
      original.push_back(member);
    }
  }
  return Residual{Instance::partition(classes), std::move(original)};
}

Strategy in_original(const Residual& partition, const Strategy& strategy) {
  Strategy renamed;
  renamed.set_root(renamed.add_copy(strategy, Strategy::kStop, partition.original));
  return renamed;
}

}  // namespace mbt::general
