// Rank and minors for each way of writing down a matroid. Matroid picks among them.
#pragma once

#include <mbt/matroid.hpp>
#include <string>

namespace mbt::forms {

enum class Fate : std::uint8_t { Kept, Contracted, Deleted };

ElementSet with_fate(const std::vector<Fate>& fates, Fate fate);

// These helpers serve the matroids that are given by a list of bases or circuits, stored as masks.
inline ElementMask bit(int element) { return ElementMask{1} << element; }
ElementMask mask_of(const ElementSet& elements);
ElementSet elements_of(ElementMask mask);
/// The elements of a mask as text for a message, such as "[0,2]".
std::string listed(ElementMask mask);
/// The mask in the numbering of a minor: bit i of the result is bit `kept[i]` of `mask`.
ElementMask renumbered(ElementMask mask, const ElementSet& kept);
/// `given_by` and `noun` name the sets in the message of an InputError.
void require_mask_size(int size, std::string_view given_by);
std::vector<ElementMask> masks_of(int size, const std::vector<ElementSet>& sets,
                                  std::string_view noun);

// These throw InputError on a description that is no matroid.
Matroid::Laminar nested(int size, std::vector<Matroid::CapacitySet> sets);
Matroid::Circuits checked_circuits(int size, const std::vector<ElementSet>& circuits);

int size_of(const Matroid::Partition& form);
int size_of(const Matroid::Graphic& form);
int size_of(const Matroid::Linear& form);
int size_of(const Matroid::Bases& form);
int size_of(const Matroid::Laminar& form);
int size_of(const Matroid::Circuits& form);
int size_of(const Matroid::Dual& form);

int rank_of(const Matroid::Partition& form, const ElementSet& elements);
int rank_of(const Matroid::Graphic& form, const ElementSet& elements);
int rank_of(const Matroid::Linear& form, const ElementSet& elements);
int rank_of(const Matroid::Bases& form, const ElementSet& elements);
int rank_of(const Matroid::Laminar& form, const ElementSet& elements);
int rank_of(const Matroid::Circuits& form, const ElementSet& elements);
int rank_of(const Matroid::Dual& form, const ElementSet& elements);

/// The closure: all elements that add nothing to the rank of `elements`, in increasing order.
ElementSet closure(const Matroid& matroid, ElementSet elements);

Matroid::Partition minor_of(const Matroid::Partition& form, const std::vector<Fate>& fates);
Matroid::Graphic minor_of(const Matroid::Graphic& form, const std::vector<Fate>& fates);
Matroid::Linear minor_of(const Matroid::Linear& form, const std::vector<Fate>& fates);
Matroid::Bases minor_of(const Matroid::Bases& form, const std::vector<Fate>& fates);
Matroid::Laminar minor_of(const Matroid::Laminar& form, const std::vector<Fate>& fates);
Matroid::Circuits minor_of(const Matroid::Circuits& form, const std::vector<Fate>& fates);
Matroid::Dual minor_of(const Matroid::Dual& form, const std::vector<Fate>& fates);

}  // namespace mbt::forms
