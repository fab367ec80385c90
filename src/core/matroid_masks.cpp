// Sets as masks, for the matroids that are given by their bases or their circuits.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <bit>
#include <mbt/limits.hpp>

#include "src/core/matroid_forms.hpp"

namespace mbt::forms {

ElementMask mask_of(const ElementSet& elements) {
  ElementMask mask = 0;
  for (const int element : elements) mask |= bit(element);
  return mask;
}

ElementSet elements_of(ElementMask mask) {
  ElementSet elements;
  for (; mask != 0; mask &= mask - 1) elements.push_back(std::countr_zero(mask));
  return elements;
}

std::string listed(ElementMask mask) {
  return fmt::format("[{}]", fmt::join(elements_of(mask), ","));
}

ElementMask renumbered(ElementMask mask, const ElementSet& kept) {
  ElementMask packed = 0;
  for (std::size_t i = 0; i < kept.size(); ++i) packed |= ((mask >> kept[i]) & 1U) << i;
  return packed;
}

void require_mask_size(int size, std::string_view given_by) {
  constexpr int kMostElements = 63;
  if (size >= 0 && size <= kMostElements) return;
  throw InputError(fmt::format("a matroid given by its {} can have up to {} elements, not {}",
                               given_by, kMostElements, size));
}

std::vector<ElementMask> masks_of(int size, const std::vector<ElementSet>& sets,
                                  std::string_view noun) {
  std::vector<ElementMask> masks(sets.size());
  for (std::size_t i = 0; i < sets.size(); ++i) {
    for (const int element : sets[i]) {
      if (element < 0 || element >= size) {
        throw InputError(
            fmt::format("{} {} has element {}, but the {} elements are numbered from 0", noun, i,
                        element, size));
      }
      if ((masks[i] & bit(element)) != 0) {
        throw InputError(fmt::format("{} {} has element {} twice", noun, i, element));
      }
      masks[i] |= bit(element);
    }
  }
  return masks;
}

}  // namespace mbt::forms
