// A matroid on n + 1 elements is a matroid on n and one more element, which is either a coloop or
// is fixed by the hyperplanes that it lies on. A set of hyperplanes can be chosen exactly if, of
// those through any flat of corank 2, it has none, one or all (Crapo's linear subclasses). So
// extending every matroid in every such way gives each labelled matroid once.
#include "enumerators/reference/literal/matroids.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <bit>
#include <functional>
#include <map>
#include <mbt/limits.hpp>
#include <mutex>
#include <numeric>
#include <set>

namespace mbt {
namespace {

/// A matroid, as the rank of every subset, indexed by the subset's mask.
using Ranks = std::vector<std::uint8_t>;
/// A set of hyperplanes, with bit i for hyperplane i. A matroid on seven elements has at most 35 of
/// them.
using HyperplaneSet = std::uint64_t;
using Visitor = std::function<void(const Ranks&)>;

int elements_of(const Ranks& ranks) { return std::countr_zero(ranks.size()); }

class Extensions {
 public:
  explicit Extensions(const Ranks& ranks) : ranks_(ranks), through_(ranks.size()) {
    for (ElementMask set = 0; set < ranks.size(); ++set) {
      if (!is_hyperplane(set)) continue;
      for (ElementMask subset = 0; subset <= set; ++subset) {
        if ((subset & ~set) == 0) through_[subset] |= HyperplaneSet{1} << hyperplanes_;
      }
      ++hyperplanes_;
    }
    std::set<HyperplaneSet> pencils;
    for (ElementMask set = 0; set < ranks.size(); ++set) {
      if (ranks[set] + 2 == ranks.back()) pencils.insert(through_[set]);
    }
    pencils_.assign(pencils.begin(), pencils.end());
  }

  void for_each(const Visitor& visit) const {
    Ranks with_coloop = ranks_;
    for (const std::uint8_t rank : ranks_) with_coloop.push_back(rank + 1);
    visit(with_coloop);
    choose(0, 0, visit);
  }

 private:
  bool is_hyperplane(ElementMask set) const {
    for (ElementMask element = 1; element < ranks_.size(); element <<= 1) {
      if ((set & element) == 0 && ranks_[set | element] != ranks_.back()) return false;
    }
    return ranks_[set] + 1 == ranks_.back();
  }

  void choose(int decided, HyperplaneSet chosen, const Visitor& visit) const {
    const HyperplaneSet rejected = ((HyperplaneSet{1} << decided) - 1) & ~chosen;
    for (const HyperplaneSet pencil : pencils_) {
      if ((pencil & rejected) != 0 && std::popcount(pencil & chosen) > 1) return;
    }
    if (decided < hyperplanes_) {
      choose(decided + 1, chosen, visit);
      choose(decided + 1, chosen | HyperplaneSet{1} << decided, visit);
      return;
    }
    check_limits();
    // A set spans the new element when all hyperplanes through the set hold it.
    Ranks extended = ranks_;
    for (ElementMask set = 0; set < ranks_.size(); ++set) {
      extended.push_back(ranks_[set] + ((through_[set] & rejected) != 0 ? 1 : 0));
    }
    visit(extended);
  }

  const Ranks& ranks_;
  int hyperplanes_ = 0;
  /// For each set, the hyperplanes that contain it.
  std::vector<HyperplaneSet> through_;
  std::vector<HyperplaneSet> pencils_;
};

/// For each element, a hash that does not depend on how the elements are labelled. A collision
/// costs time, but changes no result.
std::vector<std::uint64_t> signatures_of(const Ranks& ranks) {
  std::vector<std::uint64_t> signatures(elements_of(ranks));
  for (ElementMask set = 0; set < ranks.size(); ++set) {
    const std::uint64_t weight = std::uint64_t{1} << (4 * std::popcount(set) + 3 * ranks[set]);
    for (ElementMask rest = set; rest != 0; rest &= rest - 1) {
      signatures[std::countr_zero(rest)] += weight;
    }
  }
  return signatures;
}

/// Advances to the next order of the elements that permutes only those of equal signature. Returns
/// false after the last.
bool next_order(std::vector<int>& order, const std::vector<std::uint64_t>& signatures) {
  for (auto first = order.begin(); first != order.end();) {
    const auto last = std::find_if(
        first, order.end(), [&](int element) { return signatures[element] != signatures[*first]; });
    if (std::next_permutation(first, last)) return true;
    first = last;
  }
  return false;
}

/// Relabels `ranks` by `order`, and stores the result in `least` if it is lexicographically
/// smaller. Most tables differ early, so the comparison is made while relabelling.
void keep_lesser(const Ranks& ranks, const std::vector<int>& order, Ranks& least) {
  std::array<std::uint8_t, 1 << kMostUnlabelledElements> image{};
  bool is_less = false;
  for (ElementMask set = 1; set < ranks.size(); ++set) {
    image[set] = image[set & (set - 1)] | 1 << order[std::countr_zero(set)];
    const std::uint8_t rank = ranks[image[set]];
    if (!is_less && rank > least[set]) return;
    is_less = is_less || rank < least[set];
    least[set] = rank;
  }
}

/// A table of ranks that is the same for all isomorphic matroids: the least table over the
/// relabellings of the elements. An element's signature is a number that no relabelling changes, so
/// only the relabellings that put the signatures in order need be tried.
Ranks canonical_form(const Ranks& ranks, const std::vector<std::uint64_t>& signatures) {
  std::vector<int> order(signatures.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int element) { return signatures[element]; });
  Ranks least(ranks.size(), ranks.back());
  least.front() = 0;
  do {
    keep_lesser(ranks, order, least);
  } while (next_order(order, signatures));
  return least;
}

std::vector<Ranks> labelled_tables(int size) {
  if (size == 0) return {Ranks{0}};
  std::vector<Ranks> tables;
  for (const Ranks& smaller : labelled_tables(size - 1)) {
    Extensions(smaller).for_each([&](const Ranks& ranks) { tables.push_back(ranks); });
  }
  return tables;
}

std::vector<Ranks> unlabelled_tables(int size) {
  if (size == 0) return {Ranks{0}};
  std::set<Ranks> tables;
  for (const Ranks& smaller : unlabelled_tables(size - 1)) {
    Extensions(smaller).for_each([&](const Ranks& ranks) {
      // Every isomorphism class has a member whose last element has the greatest signature, so the
      // other extensions can be skipped.
      const std::vector<std::uint64_t> signatures = signatures_of(ranks);
      if (signatures.back() == std::ranges::max(signatures)) {
        tables.insert(canonical_form(ranks, signatures));
      }
    });
  }
  return {tables.begin(), tables.end()};
}

Matroid matroid_of(const Ranks& ranks) {
  std::vector<ElementMask> bases;
  for (ElementMask set = 0; set < ranks.size(); ++set) {
    if (ranks[set] == ranks.back() && std::popcount(set) == ranks.back()) bases.push_back(set);
  }
  return Matroid::from_basis_masks(elements_of(ranks), std::move(bases));
}

class Catalogue {
 public:
  Catalogue(std::string_view name, int most, std::vector<Ranks> (*tables)(int))
      : name_(name), most_(most), tables_(tables) {}

  const std::vector<Matroid>& of_size(int size) {
    if (size < 0) throw InputError(fmt::format("a matroid cannot have {} elements", size));
    if (size > most_) {
      throw LimitError(
          fmt::format("{} can be listed on at most {} elements, not {}", name_, most_, size));
    }
    const std::scoped_lock lock(mutex_);
    if (!lists_.contains(size)) {
      std::vector<Matroid> list;
      for (const Ranks& ranks : tables_(size)) list.push_back(matroid_of(ranks));
      lists_[size] = std::move(list);
    }
    return lists_[size];
  }

 private:
  std::string_view name_;
  int most_;
  std::vector<Ranks> (*tables_)(int);
  std::mutex mutex_;
  std::map<int, std::vector<Matroid>> lists_;
};

}  // namespace

const std::vector<Matroid>& labelled_matroids(int size) {
  static Catalogue catalogue("labelled matroids", kMostLabelledElements, labelled_tables);
  return catalogue.of_size(size);
}

const std::vector<Matroid>& unlabelled_matroids(int size) {
  static Catalogue catalogue("matroids up to isomorphism", kMostUnlabelledElements,
                             unlabelled_tables);
  return catalogue.of_size(size);
}

}  // namespace mbt
