// Rank and minors for each way of writing down a matroid. Matroid picks among them.
#pragma once

#include <mbt/matroid.hpp>

namespace mbt::forms {

enum class Fate : std::uint8_t { Kept, Contracted, Deleted };

int size_of(const Matroid::Partition& form);
int size_of(const Matroid::Graphic& form);
int size_of(const Matroid::Linear& form);
int size_of(const Matroid::Bases& form);

int rank_of(const Matroid::Partition& form, const ElementSet& elements);
int rank_of(const Matroid::Graphic& form, const ElementSet& elements);
int rank_of(const Matroid::Linear& form, const ElementSet& elements);
int rank_of(const Matroid::Bases& form, const ElementSet& elements);

Matroid::Partition minor_of(const Matroid::Partition& form, const std::vector<Fate>& fates);
Matroid::Graphic minor_of(const Matroid::Graphic& form, const std::vector<Fate>& fates);
Matroid::Linear minor_of(const Matroid::Linear& form, const std::vector<Fate>& fates);
Matroid::Bases minor_of(const Matroid::Bases& form, const std::vector<Fate>& fates);

}  // namespace mbt::forms
