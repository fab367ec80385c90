// The minors of a matroid, as the nodes of one shared binary decision diagram.
//
// Whatever has been tested, what is left to find out is f on a minor. Its reduced diagram, in the
// order by c/p, is canonical: two histories that leave the same minor meet in one node, and loops
// vanish. Its children are the minors without its first element, so whatever has a recursion on
// that element is had in constant time when a node is made: P(f = 1), the cost of the greedy
// strategy, a lower bound, and which elements are bridges, in series or in parallel.
//
// The bridges of the whole matroid are only ever tested in the order by c/(1-p). They hang below
// all other elements as a chain, and the next one stands for them all in a mask.
//
// No library of diagrams lets threads share nodes that carry bounds, so this one is written here.
// Several threads may use it at once. A call that finds no room throws Full: all of them must then
// leave, and can start again after grow(). Little is lost by that, as all results are kept.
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

/// The place of an element in the core, or kChainSlot. Masks have a bit for each.
using Slot = int;
using SlotMask = std::uint64_t;
inline constexpr Slot kChainSlot = 63;

inline SlotMask mask_of(Slot slot) { return SlotMask{1} << slot; }
inline Slot first_of(SlotMask mask) { return std::countr_zero(mask); }

struct alignas(8) Outcomes {
  MinorId on_zero;
  MinorId on_one;
};

/// A number that threads share. Unlike std::atomic, it can be kept in a table that moves.
template <typename Number>
class Shared {
 public:
  Number get() const { return std::atomic_ref(value_).load(std::memory_order_acquire); }
  void set(Number value) { std::atomic_ref(value_).store(value, std::memory_order_release); }
  /// If it fails, `expected` becomes the value found.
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
  /// Of the first element.
  Outcomes outcomes;
  /// Where the details are; 0 until they are asked for.
  Shared<std::uint32_t> details;
  /// Of the first element: its slot, or past the core its place in the chain.
  std::uint16_t position;
  /// A hint that some thread is searching here.
  Shared<bool> busy;
  /// P(f = 1).
  double success;
  /// On the optimal cost. `upper` is at least the cost of the best known move.
  Shared<double> lower;
  Shared<double> upper;
};

/// What is known about testing one element of a minor first.
struct Opening {
  /// `on_one` is kFalse until they are made.
  Shared<Outcomes> outcomes;
  /// On the cost, rounded down.
  Shared<float> lower;
  /// P(f = 1) if the element is inactive, rounded down.
  float success_without;
};

struct Details {
  SlotMask untested;
  SlotMask bridges;
  /// The elements that an earlier one in parallel, or in series, dominates.
  SlotMask behind_in_parallel;
  SlotMask behind_in_series;
  /// One of these is an optimal first test.
  SlotMask moves;
  /// The chance that all bridges are active, rounded up.
  float bridges_hold;
  /// The position of the element in kChainSlot.
  std::uint16_t next_in_chain;
  /// Whether every optimal strategy starts with a bridge.
  bool starts_with_bridge;
};

/// The expected cost of a test and of what follows it.
inline double cost_with(const Element& test, double on_zero, double on_one) {
  return test.cost + (test.q * on_zero + test.p * on_one);
}

float rounded_down(double value);

class Diagram {
 public:
  struct Full {};

  /// Whether the core fits a mask, and a search of all elements the stack.
  static bool can_hold(const System& system);

  /// `layers` are in the order of the core, and `ties` orders bridges of equal c/(1-p).
  Diagram(const System& system, const Layers& layers, TieOrder ties);

  const System& system() const { return system_; }
  TieOrder ties() const { return ties_; }
  MinorId root() const { return root_; }
  std::size_t size() const { return minors_used_.load(std::memory_order_relaxed); }
  Minor& operator[](MinorId id) { return minors_[id]; }

  Slot first_slot(MinorId id) const { return slot_at(minors_[id].position); }
  const Element& first_element(MinorId id) const { return elements_[minors_[id].position]; }
  int first_variable(MinorId id) const { return variables_[minors_[id].position]; }
  Slot slot_of(int variable) const { return slots_[variable]; }

  /// Takes in what has been learnt about the minors without the first element.
  void refresh(MinorId id);

  // These may throw Full. A slot must be untested in the minor.
  const Details& details(MinorId id);
  const Element& element(MinorId id, Slot slot) { return elements_[position_of(id, slot)]; }
  int variable(MinorId id, Slot slot) { return variables_[position_of(id, slot)]; }
  Opening& opening(MinorId id, Slot slot);
  Outcomes outcomes(MinorId id, Slot slot);
  /// refresh() for the bounds of the openings.
  void refresh_openings(MinorId id);

  /// Moves all minors and details, so no other thread may be at work. Throws LimitError.
  void grow();

  /// For one thread: does `work` again until there is room for it.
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
  /// Details take whole cells, and the openings follow them, one to a cell.
  struct alignas(8) Cell {
    std::byte bytes[sizeof(Opening)];
  };
  static constexpr std::size_t kCellsOfDetails = sizeof(Details) / sizeof(Cell);
  static_assert(sizeof(Details) % sizeof(Cell) == 0);

  Slot slot_at(int position) const { return position < core_size_ ? position : kChainSlot; }
  int position_of(MinorId id, Slot slot) {
    return slot == kChainSlot ? details(id).next_in_chain : slot;
  }

  MinorId make(int position, Outcomes outcomes);
  MinorId add(int position, Outcomes outcomes);
  std::size_t bucket_of(int position, Outcomes outcomes) const;

  const Details& add_details(MinorId id);
  Details structure_of(MinorId id);
  void choose_moves(Details& made) const;
  void bound_openings(MinorId id, const Details& own);

  const System& system_;
  TieOrder ties_;
  int core_size_;
  /// By position.
  std::vector<int> variables_;
  std::vector<Element> elements_;
  /// By slot: the elements whose c/(1-p) is no smaller.
  std::vector<SlotMask> no_likelier_to_fail_;
  /// By variable.
  std::vector<Slot> slots_;

  tuned::Table<Minor> minors_;
  tuned::Table<Cell> cells_;
  /// Open addressing; kFalse marks a free bucket.
  tuned::Table<Shared<MinorId>> buckets_;
  std::size_t room_for_minors_ = 0;
  MinorId root_ = kTrue;
  // On a cache line of their own: all threads write them, and read the members above.
  alignas(64) std::atomic<std::size_t> minors_used_ = 0;
  std::atomic<std::size_t> cells_used_ = 1;
};

}  // namespace mbt::general
