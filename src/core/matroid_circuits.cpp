// Matroids that are given by their circuits.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <unordered_set>

#include "src/core/matroid_forms.hpp"

namespace mbt::forms {
namespace {

bool lies_in(ElementMask part, ElementMask whole) { return (part & ~whole) == 0; }

bool holds_any(ElementMask whole, const std::vector<ElementMask>& sets) {
  return std::ranges::any_of(sets, [&](ElementMask set) { return lies_in(set, whole); });
}

void sort_without_repeats(std::vector<ElementMask>& sets) {
  std::ranges::sort(sets);
  sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
}

/// Checks the elimination axiom for two circuits: their union stays dependent when any one element
/// is removed. Equivalently, no element lies in all the circuits within that union.
void require_elimination(ElementMask first, ElementMask second,
                         const std::vector<ElementMask>& circuits) {
  ElementMask in_all = first & second;
  for (auto third = circuits.begin(); in_all != 0 && third != circuits.end(); ++third) {
    if (lies_in(*third, first | second)) in_all &= *third;
  }
  if (in_all == 0) return;
  throw InputError(
      fmt::format("the circuits {} and {} break the elimination axiom: their union without {} "
                  "contains no circuit",
                  listed(first), listed(second), elements_of(in_all).front()));
}

}  // namespace

Matroid::Circuits checked_circuits(int size, const std::vector<ElementSet>& circuits) {
  require_mask_size(size, "circuits");
  std::vector<ElementMask> masks = masks_of(size, circuits, "circuit");
  if (const auto empty = std::ranges::find(masks, 0); empty != masks.end()) {
    throw InputError(fmt::format("circuit {} is empty", empty - masks.begin()));
  }
  sort_without_repeats(masks);
  std::unordered_set<ElementMask> unions;
  for (auto second = masks.begin(); second != masks.end(); ++second) {
    for (auto first = masks.begin(); first != second; ++first) {
      check_limits();
      if (lies_in(*first, *second)) {
        throw InputError(fmt::format("the circuit {} contains the circuit {}, so it is not minimal",
                                     listed(*second), listed(*first)));
      }
      if ((*first & *second) != 0 && unions.insert(*first | *second).second) {
        require_elimination(*first, *second, masks);
      }
    }
  }
  return {size, std::move(masks)};
}

int size_of(const Matroid::Circuits& form) { return form.size; }

int rank_of(const Matroid::Circuits& form, const ElementSet& elements) {
  ElementMask independent = 0;
  int rank = 0;
  for (const int element : elements) {
    if (holds_any(independent | bit(element), form.circuits)) continue;
    independent |= bit(element);
    ++rank;
  }
  return rank;
}

// To find the circuits of a minor, take the circuits that avoid the deleted elements, remove the
// contracted elements from them, and keep the minimal non-empty sets.
Matroid::Circuits minor_of(const Matroid::Circuits& form, const std::vector<Fate>& fates) {
  const ElementMask deleted = mask_of(with_fate(fates, Fate::Deleted));
  const ElementSet kept = with_fate(fates, Fate::Kept);
  std::vector<ElementMask> dependent;
  for (const ElementMask circuit : form.circuits) {
    const ElementMask rest = renumbered(circuit, kept);
    if ((circuit & deleted) == 0 && rest != 0) dependent.push_back(rest);
  }
  sort_without_repeats(dependent);
  Matroid::Circuits minor{static_cast<int>(kept.size()), {}};
  // A subset has a smaller mask than its supersets, so in this order it comes before them.
  for (const ElementMask set : dependent) {
    check_limits();
    if (!holds_any(set, minor.circuits)) minor.circuits.push_back(set);
  }
  return minor;
}

}  // namespace mbt::forms
