#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <mbt/limits.hpp>
#include <mbt/matroid.hpp>
#include <mbt/rational.hpp>
#include <numeric>
#include <set>

#include "src/core/matroid_forms.hpp"

namespace mbt {
namespace {

constexpr int kMostElementsByBases = 63;
constexpr std::int64_t kLargestPrime = (std::int64_t{1} << 31) - 1;

ElementMask bit(int element) { return ElementMask{1} << element; }

ElementSet elements_of(ElementMask mask) {
  ElementSet elements;
  for (; mask != 0; mask &= mask - 1) elements.push_back(std::countr_zero(mask));
  return elements;
}

std::string listed(ElementMask mask) {
  std::string text;
  for (const int element : elements_of(mask)) {
    text += (text.empty() ? "" : ",") + std::to_string(element);
  }
  return "[" + text + "]";
}

void require_mask_size(int size) {
  if (size >= 0 && size <= kMostElementsByBases) return;
  throw InputError(fmt::format("a matroid given by its bases can have up to {} elements, not {}",
                               kMostElementsByBases, size));
}

/// The elements that complete a basis without one element must meet every other basis.
void require_exchange_axiom(int size, const std::vector<ElementMask>& bases) {
  std::set<ElementMask> checked;
  for (const ElementMask basis : bases) {
    check_limits();
    for (const int removed : elements_of(basis)) {
      ElementMask completing = bit(removed);
      for (const int added : elements_of((bit(size) - 1) & ~basis)) {
        if (std::ranges::binary_search(bases, basis ^ bit(removed) ^ bit(added))) {
          completing |= bit(added);
        }
      }
      if (!checked.insert(completing).second) continue;
      for (const ElementMask other : bases) {
        if ((other & completing) != 0) continue;
        throw InputError(fmt::format(
            "the bases {} and {} break the exchange axiom: no element of the second can replace {} "
            "in the first",
            listed(basis), listed(other), removed));
      }
    }
  }
}

/// The next larger mask with as many bits.
ElementMask next_subset(ElementMask mask) {
  if (mask == 0) return 0;
  const ElementMask carried = mask + (mask & -mask);
  return carried | (((mask ^ carried) >> 2U) >> std::countr_zero(mask));
}

}  // namespace

Matroid::Matroid() : Matroid(Partition{}) {}

Matroid::Matroid(Form form)
    : form_(std::make_shared<const Form>(std::move(form))),
      size_(std::visit([](const auto& any) { return forms::size_of(any); }, *form_)) {
  ElementSet all(size_);
  std::iota(all.begin(), all.end(), 0);
  rank_ = rank(all);
}

Matroid Matroid::uniform(int k, int size) { return partition({{size, k}}); }

Matroid Matroid::partition(std::vector<Block> blocks) {
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    if (blocks[i].k >= 0 && blocks[i].k <= blocks[i].size) continue;
    throw InputError(fmt::format("class {}: k is {}, but must be from 0 to the class's size, {}",
                                 i + 1, blocks[i].k, blocks[i].size));
  }
  return Matroid(Partition{std::move(blocks)});
}

Matroid Matroid::graphic(std::vector<Edge> edges) { return Matroid(Graphic{std::move(edges)}); }

Matroid Matroid::linear(std::int64_t prime, std::vector<std::vector<std::int64_t>> columns) {
  // GMP's test is exact below 2^64.
  if (prime < 2 || prime > kLargestPrime ||
      mpz_probab_prime_p(Integer(static_cast<long>(prime)).get_mpz_t(), 25) == 0) {
    throw InputError(fmt::format("{} is not a prime up to {}", prime, kLargestPrime));
  }
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].size() != columns[0].size()) {
      throw InputError(fmt::format("column {} has {} entries, but column 0 has {}", i,
                                   columns[i].size(), columns[0].size()));
    }
    for (std::int64_t& entry : columns[i]) entry = (entry % prime + prime) % prime;
  }
  return Matroid(Linear{prime, std::move(columns)});
}

Matroid Matroid::from_bases(int size, const std::vector<ElementSet>& bases) {
  require_mask_size(size);
  std::vector<ElementMask> masks(bases.size());
  for (std::size_t i = 0; i < bases.size(); ++i) {
    for (const int element : bases[i]) {
      if (element < 0 || element >= size) {
        throw InputError(fmt::format(
            "basis {} has element {}, but the {} elements are numbered from 0", i, element, size));
      }
      if ((masks[i] & bit(element)) != 0) {
        throw InputError(fmt::format("basis {} has element {} twice", i, element));
      }
      masks[i] |= bit(element);
    }
  }
  return from_basis_masks(size, std::move(masks));
}

Matroid Matroid::from_basis_masks(int size, std::vector<ElementMask> bases) {
  require_mask_size(size);
  if (bases.empty()) throw InputError("a matroid has at least one basis");
  std::ranges::sort(bases);
  bases.erase(std::unique(bases.begin(), bases.end()), bases.end());
  if (bases.back() >= bit(size)) {
    throw InputError(fmt::format("the basis {} is no subset of {} elements numbered from 0",
                                 listed(bases.back()), size));
  }
  for (const ElementMask basis : bases) {
    if (std::popcount(basis) == std::popcount(bases[0])) continue;
    throw InputError(
        fmt::format("the bases {} and {} break the exchange axiom: they differ in size",
                    listed(bases[0]), listed(basis)));
  }
  require_exchange_axiom(size, bases);
  return Matroid(Bases{size, std::move(bases)});
}

Matroid Matroid::from_revlex(int size, int rank, std::string_view bases) {
  require_mask_size(size);
  if (rank < 0 || rank > size) {
    throw InputError(fmt::format("the rank is {}, but must be from 0 to {}", rank, size));
  }
  Integer subsets;
  mpz_bin_uiui(subsets.get_mpz_t(), size, rank);
  if (subsets != bases.size()) {
    throw InputError(fmt::format("revlex of rank {} on {} elements has {} characters, not {}", rank,
                                 size, subsets.get_str(), bases.size()));
  }
  std::vector<ElementMask> masks;
  ElementMask subset = bit(rank) - 1;
  for (std::size_t i = 0; i < bases.size(); ++i, subset = next_subset(subset)) {
    if (bases[i] != '*' && bases[i] != '0') {
      throw InputError(fmt::format("character {} of the revlex string is neither * nor 0", i + 1));
    }
    if (bases[i] == '*') masks.push_back(subset);
  }
  return from_basis_masks(size, std::move(masks));
}

int Matroid::rank(const ElementSet& elements) const {
  return std::visit([&](const auto& any) { return forms::rank_of(any, elements); }, *form_);
}

bool Matroid::is_independent(const ElementSet& elements) const {
  return rank(elements) == std::ssize(elements);
}

bool Matroid::is_loop(int element) const { return !is_independent({element}); }

bool Matroid::are_parallel(int first, int second) const {
  return first != second && !is_loop(first) && !is_loop(second) && !is_independent({first, second});
}

std::vector<std::uint8_t> Matroid::rank_table() const {
  require_memory(std::ldexp(1.0, size_), fmt::format("a table of ranks on {} elements", size_),
                 "each element fewer halves that");
  std::vector<std::uint8_t> ranks(bit(size_));
  ElementSet elements;
  for (ElementMask mask = 1; mask < ranks.size(); ++mask) {
    check_limits();
    // Counting up clears the lowest bits, which are last in this list, and sets the next one.
    const int lowest = std::countr_zero(mask);
    elements.resize(elements.size() - lowest);
    elements.push_back(lowest);
    const std::uint8_t without = ranks[mask & (mask - 1)];
    ranks[mask] = without == rank_ ? without : static_cast<std::uint8_t>(rank(elements));
  }
  return ranks;
}

Matroid Matroid::minor(const ElementSet& contracted, const ElementSet& deleted) const {
  std::vector<forms::Fate> fates(size_, forms::Fate::Kept);
  const auto mark = [&](const ElementSet& elements, forms::Fate fate) {
    for (const int element : elements) {
      if (element < 0 || element >= size_ || fates[element] != forms::Fate::Kept) {
        throw InputError(fmt::format("a minor removes element {}, which is not there", element));
      }
      fates[element] = fate;
    }
  };
  mark(contracted, forms::Fate::Contracted);
  mark(deleted, forms::Fate::Deleted);
  return Matroid(
      std::visit([&](const auto& any) -> Form { return forms::minor_of(any, fates); }, *form_));
}

}  // namespace mbt
