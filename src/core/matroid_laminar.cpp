// Laminar matroids. The sets form a forest, and a rank is one pass from its leaves up.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>

#include "src/core/matroid_forms.hpp"

namespace mbt::forms {
namespace {

constexpr int kNoSet = -1;

void sort_and_check(Matroid::CapacitySet& set, std::size_t index, int size) {
  if (set.capacity < 0) {
    throw InputError(
        fmt::format("set {} has the capacity {}, which is negative", index, set.capacity));
  }
  std::ranges::sort(set.elements);
  for (const int element : set.elements) {
    if (element >= 0 && element < size) continue;
    throw InputError(fmt::format("set {} has element {}, but the {} elements are numbered from 0",
                                 index, element, size));
  }
  if (const auto twice = std::ranges::adjacent_find(set.elements); twice != set.elements.end()) {
    throw InputError(fmt::format("set {} has element {} twice", index, *twice));
  }
}

/// For each set of the family, the rank of the members of `elements` that lie in it. The last entry
/// is the rank of all of `elements`.
std::vector<int> ranks_in_sets(const Matroid::Laminar& form, const ElementSet& elements) {
  std::vector<int> ranks(form.sets.size() + 1);
  const auto in = [&](int set) -> int& { return set == kNoSet ? ranks.back() : ranks[set]; };
  for (const int element : elements) ++in(form.around_element[element]);
  for (std::size_t set = form.sets.size(); set-- > 0;) {
    ranks[set] = std::min(ranks[set], form.sets[set].capacity);
    in(form.around_set[set]) += ranks[set];
  }
  return ranks;
}

}  // namespace

Matroid::Laminar nested(int size, std::vector<Matroid::CapacitySet> sets) {
  if (size < 0) throw InputError(fmt::format("a matroid cannot have {} elements", size));
  for (std::size_t i = 0; i < sets.size(); ++i) sort_and_check(sets[i], i, size);
  std::vector<int> largest_first(sets.size());
  std::iota(largest_first.begin(), largest_first.end(), 0);
  std::stable_sort(largest_first.begin(), largest_first.end(), [&](int left, int right) {
    return sets[left].elements.size() > sets[right].elements.size();
  });

  Matroid::Laminar form{size, {}, {}, std::vector<int>(size, kNoSet)};
  for (const int given : largest_first) {
    const ElementSet& elements = sets[given].elements;
    if (elements.empty()) break;
    const int around = form.around_element[elements.front()];
    for (const int element : elements) {
      int& smallest = form.around_element[element];
      // Two elements of this set lie in different smallest earlier sets. The later of those two
      // sets contains only one of the elements, so it crosses this set.
      if (smallest != around) {
        const int crossing = largest_first[std::max(smallest, around)];
        throw InputError(fmt::format("the sets {} and {} overlap, and neither contains the other",
                                     std::min(given, crossing), std::max(given, crossing)));
      }
      smallest = static_cast<int>(form.sets.size());
    }
    form.around_set.push_back(around);
    form.sets.push_back(std::move(sets[given]));
  }
  return form;
}

int size_of(const Matroid::Laminar& form) { return form.size; }

int rank_of(const Matroid::Laminar& form, const ElementSet& elements) {
  return ranks_in_sets(form, elements).back();
}

// Contraction lowers the capacity of each set by the number of its elements in a basis of the
// contracted elements. Any such basis gives the same minor.
Matroid::Laminar minor_of(const Matroid::Laminar& form, const std::vector<Fate>& fates) {
  std::vector<Matroid::CapacitySet> sets = form.sets;
  for (const int element : with_fate(fates, Fate::Contracted)) {
    int full = form.around_element[element];
    while (full != kNoSet && sets[full].capacity > 0) full = form.around_set[full];
    if (full != kNoSet) continue;
    for (int set = form.around_element[element]; set != kNoSet; set = form.around_set[set]) {
      --sets[set].capacity;
    }
  }
  std::vector<int> number(form.size);
  int kept = 0;
  for (int element = 0; element < form.size; ++element) {
    if (fates[element] == Fate::Kept) number[element] = kept++;
  }
  for (Matroid::CapacitySet& set : sets) {
    std::erase_if(set.elements, [&](int element) { return fates[element] != Fate::Kept; });
    for (int& element : set.elements) element = number[element];
  }
  std::erase_if(sets, [](const Matroid::CapacitySet& set) {
    return set.capacity >= std::ssize(set.elements);
  });
  return nested(kept, std::move(sets));
}

}  // namespace mbt::forms
