// The states of the exact search: the minors of a matroid, as the nodes of one shared binary
// decision diagram.
//
// After any tests, what is left to find out is f on a minor: the active elements are contracted and
// the inactive ones deleted. The diagram takes the elements in the order by c/p and is reduced, so
// two histories that leave the same minor meet in one node, and loops vanish. The two children of a
// node are the minors left by its first element. Whatever has a recursion on that element is
// computed from the children: P(f = 1), the cost of the greedy strategy, a lower bound, and which
// elements are bridges, in series or in parallel.
//
// The bridges of the whole matroid are only ever tested in the order by c/(1-p). So they come last
// in the diagram, in that order, and one slot stands for whichever of them is next.
//
// Invariant: at every moment, the optimal cost of each minor lies between its `lower` and `upper`,
// up to rounding. Threads share the diagram without locks, and each may assume this much:
// - A minor or a structure is written in full before its number is published, by a release store or
//   a compare-and-swap. After that only its MovableAtomic members change.
// - Any value ever stored in a bound is true, so an outdated read costs time and nothing else.
// - Two threads that make the same minor get the same number; the loser's copy is never used.
// - References stay valid until grow(). A call that finds no room throws Full. All threads must
// then
//   leave, one calls grow(), and they start again with every result kept.
//
// No library of decision diagrams lets threads share nodes that carry bounds, so this one is ours.
#pragma once

#include <atomic>
#include <bit>
#include <cstdint>
#include <mbt/strategy.hpp>
#include <vector>

#include "enumerators/common/table.hpp"
#include "enumerators/matroid/layers.hpp"

namespace mbt::general {

using MinorId = std::uint32_t;
inline constexpr MinorId kFalse = 0;
inline constexpr MinorId kTrue = 1;

/// The place of an element in System::core(), or kBridgeSlot for the next bridge of the whole
/// matroid. A SlotMask is a set of slots.
using Slot = int;
using SlotMask = std::uint64_t;
inline constexpr Slot kBridgeSlot = 63;

inline SlotMask mask_of(Slot slot) { return SlotMask{1} << slot; }
inline Slot first_of(SlotMask mask) { return std::countr_zero(mask); }

/// The minors that a test leaves if its element is inactive, and if it is active.
struct alignas(8) Outcomes {
  MinorId on_zero;
  MinorId on_one;
};

/// An atomic number that, unlike std::atomic, can be kept in a table that is moved when it grows.
template <typename Number>
class MovableAtomic {
 public:
  Number get() const { return std::atomic_ref(value_).load(std::memory_order_acquire); }
  void set(Number value) { std::atomic_ref(value_).store(value, std::memory_order_release); }
  /// Compare-and-swap: if the number is not `expected`, nothing is stored and `expected` is
  /// updated.
  bool replace(Number& expected, Number value) {
    return std::atomic_ref(value_).compare_exchange_strong(expected, value);
  }
  void raise_to(Number value) {
    for (Number old = get(); old < value && !replace(old, value);) continue;
  }
  void lower_to(Number value) {
    for (Number old = get(); old > value && !replace(old, value);) continue;
  }

 private:
  alignas(sizeof(Number)) mutable Number value_;
};

struct Minor {
  /// What testing the first element leaves: the two children of this node.
  Outcomes outcomes;
  /// The cell at which the MinorStructure of this minor starts, or 0 until it is first needed.
  MovableAtomic<std::uint32_t> structure;
  /// The place of the first element in the order of the diagram: the core, and then the bridges.
  std::uint16_t position;
  /// Set while a thread searches this minor. It only steers other threads, and may be wrong.
  MovableAtomic<bool> busy;
  /// P(f = 1).
  double success;
  /// Bounds on the optimal cost. Some strategy that is stored in the diagram costs at most `upper`.
  MovableAtomic<double> lower;
  MovableAtomic<double> upper;
};

/// What is known about testing one element of a minor first.
struct FirstTest {
  /// The two minors that the test leaves. `on_one` is kFalse until they have been made.
  MovableAtomic<Outcomes> outcomes;
  /// A lower bound on the cost of every strategy that starts with this test.
  MovableAtomic<float> lower;
  /// P(f = 1) if the element is inactive, rounded down.
  float success_without;
};

/// The sets of elements of a minor that the rules of dominance need. See docs/networks.md.
struct MinorStructure {
  SlotMask untested;
  SlotMask bridges;
  /// The elements that need not be tested first, because a better one is in parallel, or in series.
  SlotMask behind_in_parallel;
  SlotMask behind_in_series;
  /// The tests that no rule of dominance removes. At least one of them is an optimal first test.
  SlotMask moves;
  /// The chance that all bridges are active, rounded up.
  float bridges_hold;
  /// The position of the element in kBridgeSlot.
  std::uint16_t next_bridge;
};

/// The expected cost of a test and of what follows it.
inline double cost_with(const Element& test, double on_zero, double on_one) {
  return test.cost + (test.q * on_zero + test.p * on_one);
}

/// A float that is at most the true value of what was computed as `value`.
float rounded_down(double value);

class MinorDiagram {
 public:
  /// Thrown when a table has no room left; see grow().
  struct Full {};

  /// Whether the core fits in a SlotMask, and a recursion over all elements fits on the stack.
  static bool can_hold(const System& system);

  /// `layers` are in the order of the core, and `ties` orders bridges of equal c/(1-p).
  MinorDiagram(const System& system, const Layers& layers, TieOrder ties);

  const System& system() const { return system_; }
  TieOrder ties() const { return ties_; }
  MinorId root() const { return root_; }
  std::size_t size() const { return minors_used_.load(std::memory_order_relaxed); }
  Minor& operator[](MinorId id) { return minors_[id]; }

  Slot first_slot(MinorId id) const { return slot_at(minors_[id].position); }
  const Element& first_element(MinorId id) const { return elements_[minors_[id].position]; }
  int first_variable(MinorId id) const { return variables_[minors_[id].position]; }
  Slot slot_of(int variable) const { return slots_[variable]; }

  /// Starts loading the structure of a minor, if it has one. The search spends most of its time
  /// waiting for memory, and this lets several of those waits overlap.
  void prefetch(MinorId id) const {
    constexpr std::size_t kCellsPerLine = 64 / sizeof(Cell);
    constexpr std::size_t kLines = 5;
    const std::size_t first = minors_[id].structure.get();
    for (std::size_t line = 0; line < kLines; ++line) {
      __builtin_prefetch(&cells_[std::min(first + line * kCellsPerLine, cells_.size() - 1)]);
    }
  }

  /// Tightens the bounds of a minor from the present bounds of its two children.
  void refresh(MinorId id);

  // The next functions make what is missing, and so may throw Full. `slot` must be untested in
  // `id`.
  const MinorStructure& structure(MinorId id);
  const Element& element(MinorId id, Slot slot) { return elements_[position_of(id, slot)]; }
  int variable(MinorId id, Slot slot) { return variables_[position_of(id, slot)]; }
  FirstTest& first_test(MinorId id, Slot slot);
  Outcomes outcomes(MinorId id, Slot slot);
  /// Tightens the bound on each first test from the bounds on the same test in the two children.
  void refresh_first_tests(MinorId id);
  /// The elements other than bridges with which no optimal strategy starts, by the two rules that
  /// compare a test with the best bridge. If that bridge is free they can tie, but are no better.
  SlotMask beaten_by_bridge(MinorId id) { return beaten_by_bridge(id, structure(id)); }

  /// Enlarges the tables that are full. That moves them, so no other thread may be at work. Throws
  /// LimitError if the memory does not suffice.
  void grow();

  /// Runs `work`, and each time it throws Full, grows and runs it again. For a thread that is
  /// alone.
  template <typename Work>
  auto with_room(const Work& work) {
    while (true) {
      try {
        return work();
      } catch (const Full&) {
        grow();
      }
    }
  }

 private:
  /// The unit of `cells_`. A MinorStructure takes a few cells, and is followed by one FirstTest for
  /// each untested element, in the order of their slots.
  struct alignas(8) Cell {
    std::byte bytes[sizeof(FirstTest)];
  };
  static constexpr std::size_t kCellsOfStructure = sizeof(MinorStructure) / sizeof(Cell);
  static_assert(sizeof(MinorStructure) % sizeof(Cell) == 0);

  /// An entry of the hash table. With the hash beside it, a search seldom reads a wrong minor.
  struct alignas(8) Bucket {
    MinorId id;
    std::uint32_t hash;
  };

  Slot slot_at(int position) const { return position < core_size_ ? position : kBridgeSlot; }
  int position_of(MinorId id, Slot slot) {
    return slot == kBridgeSlot ? structure(id).next_bridge : slot;
  }

  MinorId make(int position, Outcomes outcomes);
  MinorId add(int position, Outcomes outcomes);
  std::size_t first_bucket(std::uint32_t hash) const {
    return (std::uint64_t{hash} * buckets_.size()) >> 32U;
  }

  const MinorStructure& add_structure(MinorId id);
  MinorStructure inherited_structure(MinorId id);
  const Element& element_in(const MinorStructure& own, Slot slot) const;
  Slot best_bridge(const MinorStructure& own) const;
  SlotMask beaten_by_bridge(MinorId id, const MinorStructure& own) const;
  void bound_first_tests(MinorId id, const MinorStructure& own);

  const System& system_;
  TieOrder ties_;
  int core_size_;
  /// For each position, the index of its variable in the instance, and that variable in doubles.
  std::vector<int> variables_;
  std::vector<Element> elements_;
  /// For each slot, the elements whose c/(1-p) is at least as large as its own.
  std::vector<SlotMask> no_likelier_to_fail_;
  /// For each variable of the instance, its slot.
  std::vector<Slot> slots_;

  tuned::Table<Minor> minors_;
  tuned::Table<Cell> cells_;
  /// The hash table that finds a minor by its position and children. kFalse marks a free bucket.
  tuned::Table<MovableAtomic<Bucket>> buckets_;
  std::size_t room_for_minors_ = 0;
  MinorId root_ = kTrue;
  // All threads write these two counters, so they are kept off the cache lines that are only read.
  alignas(64) std::atomic<std::size_t> minors_used_ = 0;
  std::atomic<std::size_t> cells_used_ = 1;
};

}  // namespace mbt::general
