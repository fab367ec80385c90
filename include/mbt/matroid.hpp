// Matroids on the elements 0, ..., size() - 1, as values that answer rank queries.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <variant>
#include <vector>

namespace mbt {

/// Distinct elements, in any order.
using ElementSet = std::vector<int>;

/// A subset of a small ground set: bit i stands for element i.
using ElementMask = std::uint64_t;

class Matroid {
 public:
  /// `size` consecutive elements, of which any `k` are independent.
  struct Block {
    int size;
    int k;
  };
  struct Edge {
    int from;
    int to;
  };
  struct Partition {
    std::vector<Block> blocks;
  };
  struct Graphic {
    std::vector<Edge> edges;
  };
  struct Linear {
    std::int64_t prime;
    std::vector<std::vector<std::int64_t>> columns;
  };
  struct Bases {
    int size;
    /// The masks are in increasing order, without repeats.
    std::vector<ElementMask> bases;
  };
  /// An independent set has at most `capacity` of these elements.
  struct CapacitySet {
    ElementSet elements;
    int capacity;
  };
  // The next three forms convert to Bases, so a visitor for the four forms above accepts them too.
  struct Laminar {
    int size;
    /// A set comes before those inside it.
    std::vector<CapacitySet> sets;
    /// For each set and for each element, the index of the smallest set around it, or -1.
    std::vector<int> around_set;
    std::vector<int> around_element;

    operator Bases() const;
  };
  struct Circuits {
    int size;
    /// The masks are in increasing order, without repeats.
    std::vector<ElementMask> circuits;

    operator Bases() const;
  };
  struct Dual {
    std::shared_ptr<const Matroid> of;

    operator Bases() const;
  };
  using Form = std::variant<Partition, Graphic, Linear, Bases, Laminar, Circuits, Dual>;

  /// The matroid on no elements.
  Matroid();

  // These throw InputError on a description that is no matroid.
  static Matroid uniform(int k, int size);
  static Matroid partition(std::vector<Block> blocks);
  static Matroid graphic(std::vector<Edge> edges);
  static Matroid linear(std::int64_t prime, std::vector<std::vector<std::int64_t>> columns);
  static Matroid from_bases(int size, const std::vector<ElementSet>& bases);
  static Matroid from_basis_masks(int size, std::vector<ElementMask> bases);
  /// `bases` has one character for each subset of `rank` elements, in increasing order of their
  /// masks. A '*' marks a basis.
  static Matroid from_revlex(int size, int rank, std::string_view bases);
  /// Any two of the sets must be disjoint or nested. An element in no set is in every basis.
  static Matroid laminar(int size, std::vector<CapacitySet> sets);
  static Matroid from_circuits(int size, const std::vector<ElementSet>& circuits);

  const Form& form() const { return *form_; }
  int size() const { return size_; }
  int rank() const { return rank_; }
  int rank(const ElementSet& elements) const;
  bool is_independent(const ElementSet& elements) const;
  bool is_loop(int element) const;
  bool are_parallel(int first, int second) const;

  /// The rank of every subset, indexed by mask. Throws LimitError if 2^size() bytes do not fit.
  std::vector<std::uint8_t> rank_table() const;

  /// The remaining elements keep their order and are numbered from 0 again.
  Matroid minor(const ElementSet& contracted, const ElementSet& deleted) const;
  /// Returns the matroid whose bases are the complements of this one's bases. The dual of a
  /// partition matroid is again a partition matroid.
  Matroid dual() const;

  // These lists can be exponentially long. They are in lexicographic order, and each set increases.
  std::vector<ElementSet> bases() const;
  /// The minimal dependent sets.
  std::vector<ElementSet> circuits() const;
  /// The minimal sets that meet every basis: f is 0 when all the elements of one are inactive.
  std::vector<ElementSet> cocircuits() const;

 private:
  explicit Matroid(Form form);

  std::shared_ptr<const Form> form_;
  int size_ = 0;
  int rank_ = 0;
};

}  // namespace mbt
