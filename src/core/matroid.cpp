#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <mbt/limits.hpp>
#include <mbt/matroid.hpp>
#include <mbt/rational.hpp>
#include <numeric>
#include <set>
#include <span>

#include "src/core/matroid_forms.hpp"

namespace mbt {
namespace {

using forms::bit;
using forms::elements_of;
using forms::listed;

constexpr std::int64_t kLargestPrime = (std::int64_t{1} << 31) - 1;

/// Checks the exchange axiom in this form: remove an element from a basis; then every basis
/// contains one of the elements that complete the rest to a basis.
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

/// The next larger mask with the same number of bits set.
ElementMask next_subset(ElementMask mask) {
  if (mask == 0) return 0;
  const ElementMask carried = mask + (mask & -mask);
  return carried | (((mask ^ carried) >> 2U) >> std::countr_zero(mask));
}

Matroid::Bases by_bases(const Matroid& matroid) {
  forms::require_mask_size(matroid.size(), "bases");
  std::vector<ElementMask> masks = forms::masks_of(matroid.size(), matroid.bases(), "basis");
  std::ranges::sort(masks);
  return {matroid.size(), std::move(masks)};
}

/// The sets without the last element have their ranks in its deletion, and those with it, in its
/// contraction. So the work of a rank query is shared by all the sets with a common upper part.
void fill_ranks(const Matroid& minor, int contracted_rank, std::span<std::uint8_t> ranks) {
  check_limits();
  if (minor.rank() == 0 || minor.rank() == minor.size()) {
    for (ElementMask mask = 0; mask < ranks.size(); ++mask) {
      ranks[mask] = contracted_rank + std::min(std::popcount(mask), minor.rank());
    }
    return;
  }
  const ElementSet last{minor.size() - 1};
  const std::size_t half = ranks.size() / 2;
  const Matroid deletion = minor.minor({}, last);
  fill_ranks(deletion, contracted_rank, ranks.first(half));
  const int own = minor.rank(last);
  if (own == 0 || deletion.rank() < minor.rank()) {
    // A loop adds 0 to the rank of every set and a coloop adds 1, so the second half of the table
    // follows from the first.
    for (std::size_t mask = 0; mask < half; ++mask) ranks[half + mask] = ranks[mask] + own;
  } else {
    fill_ranks(minor.minor(last, {}), contracted_rank + 1, ranks.last(half));
  }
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
  // GMP's test for primes is probabilistic in general, but exact below 2^64.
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
  forms::require_mask_size(size, "bases");
  return from_basis_masks(size, forms::masks_of(size, bases, "basis"));
}

Matroid Matroid::from_basis_masks(int size, std::vector<ElementMask> bases) {
  forms::require_mask_size(size, "bases");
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
  forms::require_mask_size(size, "bases");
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

Matroid Matroid::laminar(int size, std::vector<CapacitySet> sets) {
  return Matroid(forms::nested(size, std::move(sets)));
}

Matroid Matroid::from_circuits(int size, const std::vector<ElementSet>& circuits) {
  return Matroid(forms::checked_circuits(size, circuits));
}

Matroid Matroid::dual() const {
  if (const auto* twice = std::get_if<Dual>(form_.get())) return *twice->of;
  if (const auto* classes = std::get_if<Partition>(form_.get())) {
    std::vector<Block> blocks = classes->blocks;
    for (Block& block : blocks) block.k = block.size - block.k;
    return partition(std::move(blocks));
  }
  return Matroid(Dual{std::make_shared<const Matroid>(*this)});
}

Matroid::Laminar::operator Bases() const { return by_bases(Matroid(*this)); }
Matroid::Circuits::operator Bases() const { return by_bases(Matroid(*this)); }
Matroid::Dual::operator Bases() const { return by_bases(Matroid(*this)); }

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
  fill_ranks(*this, 0, ranks);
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
