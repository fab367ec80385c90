// How the diagram makes, finds and stores its nodes. Their bounds are computed in dominance.cpp.
#include "enumerators/matroid/diagram.hpp"

#include <algorithm>
#include <limits>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/partition/search/solvers.hpp"

namespace mbt::general {
namespace {

constexpr std::size_t kFirstRoom = 512;
/// The constants kFalse and kTrue have no first element.
constexpr std::uint16_t kPositionOfConstant = std::numeric_limits<std::uint16_t>::max();

std::uint32_t hash_of_minor(int position, Outcomes outcomes) {
  std::uint64_t hash = std::bit_cast<std::uint64_t>(outcomes) * 0x9E37'79B9'7F4A'7C15U;
  hash = (hash ^ (hash >> 32U) ^ static_cast<std::uint64_t>(position)) * 0xD6E8'FEB8'6659'FD93U;
  return static_cast<std::uint32_t>(hash >> 32U);
}

/// Moving a table needs twice its size, while room that is reserved but unused costs no memory. So
/// a large table is moved only once more, to its whole `share` of the memory that is available.
template <typename Entry>
void enlarge(tuned::Table<Entry>& table, double share) {
  constexpr double kLargeBytes = 1 << 24;
  constexpr double kMostEntries = std::numeric_limits<std::uint32_t>::max();
  const auto size = static_cast<double>(table.size());
  require_memory(1.25 * size * sizeof(Entry), "the next minors of the search",
                 "`solve` gives bounds instead");
  double wanted = 4 * size;
  if (size * sizeof(Entry) >= kLargeBytes) {
    wanted = std::max(1.25 * size, share * static_cast<double>(memory_available()) / sizeof(Entry));
  }
  if (size == kMostEntries) throw LimitError("the search has more minors than it can number");
  const auto entries = static_cast<std::size_t>(std::min(wanted, kMostEntries));
  table.reserve(entries);
  table.resize(entries);
}

}  // namespace

bool MinorDiagram::can_hold(const System& system) {
  return std::ssize(system.core()) <= kBridgeSlot &&
         std::ssize(system.core()) + std::ssize(system.bridges()) <= tuned::kMostVariables;
}

MinorDiagram::MinorDiagram(const System& system, const Layers& layers, TieOrder ties)
    : system_(system),
      ties_(ties),
      core_size_(static_cast<int>(system.core().size())),
      variables_(system.core()),
      no_likelier_to_fail_(core_size_),
      slots_(system.size()),
      minors_(kFirstRoom),
      cells_(8 * kFirstRoom) {
  ElementSet chain = system.bridges();
  std::ranges::sort(chain, {}, [&](int bridge) {
    return std::pair(system.element(bridge).failure_rank,
                     ties == TieOrder::EarlierFirst ? bridge : -bridge);
  });
  variables_.insert(variables_.end(), chain.begin(), chain.end());
  for (const int member : variables_) {
    slots_[member] = slot_at(static_cast<int>(elements_.size()));
    elements_.push_back(system.element(member));
  }
  for (Slot slot = 0; slot < core_size_; ++slot) {
    for (Slot other = 0; other < core_size_; ++other) {
      if (elements_[other].failure_rank < elements_[slot].failure_rank) continue;
      no_likelier_to_fail_[slot] |= mask_of(other);
    }
  }

  for (const MinorId constant : {kFalse, kTrue}) {
    minors_[constant] = {};
    minors_[constant].position = kPositionOfConstant;
    minors_[constant].success = constant;
  }
  minors_used_ = 2;
  grow();
  for (auto position = static_cast<int>(variables_.size()); position-- > core_size_;) {
    root_ = with_room([&] { return make(position, {kFalse, root_}); });
    minors_[root_].lower.set(minors_[root_].upper.get());
  }
  std::vector<MinorId> below{root_};
  for (int position = core_size_; position-- > 0;) {
    std::vector<MinorId> here;
    for (const Layer::Branch& branch : layers[position].states) {
      const Outcomes next{branch.on_zero == Layer::kFails ? kFalse : below[branch.on_zero],
                          below[branch.on_one]};
      here.push_back(with_room([&] { return make(position, next); }));
    }
    check_limits();
    below = std::move(here);
  }
  root_ = below.front();
}

MinorId MinorDiagram::add(int position, Outcomes outcomes) {
  const std::size_t id = minors_used_.fetch_add(1, std::memory_order_relaxed);
  if (id >= room_for_minors_) throw Full{};
  const Element& first = elements_[position];
  const Minor& on_zero = minors_[outcomes.on_zero];
  const Minor& on_one = minors_[outcomes.on_one];
  Minor& minor = minors_[id] = {};
  minor.outcomes = outcomes;
  minor.position = position;
  minor.success = first.q * on_zero.success + first.p * on_one.success;
  minor.upper.set(cost_with(first, on_zero.upper.get(), on_one.upper.get()));
  refresh(id);
  return id;
}

MinorId MinorDiagram::make(int position, Outcomes outcomes) {
  if (outcomes.on_zero == outcomes.on_one) return outcomes.on_one;
  MinorId made = kFalse;
  const std::uint32_t hash = hash_of_minor(position, outcomes);
  __builtin_prefetch(&minors_[outcomes.on_zero]);
  __builtin_prefetch(&minors_[outcomes.on_one]);
  for (std::size_t bucket = first_bucket(hash);; ++bucket) {
    MovableAtomic<Bucket>& entry = buckets_[bucket & (buckets_.size() - 1)];
    Bucket found = entry.get();
    if (found.id == kFalse) {
      if (made == kFalse) made = add(position, outcomes);
      if (entry.replace(found, {made, hash})) return made;
    }
    if (found.hash != hash) continue;
    const Minor& other = minors_[found.id];
    if (other.outcomes.on_zero == outcomes.on_zero && other.outcomes.on_one == outcomes.on_one &&
        other.position == position) {
      return found.id;
    }
  }
}

Outcomes MinorDiagram::outcomes(MinorId id, Slot slot) {
  if (id <= kTrue) return {id, id};
  const Minor& minor = minors_[id];
  if (first_slot(id) == slot) return minor.outcomes;
  // Deeper in the recursion the element can have become a loop, and its outcome changes nothing.
  if ((structure(id).untested & mask_of(slot)) == 0) return {id, id};
  MovableAtomic<Outcomes>& kept = first_test(id, slot).outcomes;
  if (const Outcomes found = kept.get(); found.on_one != kFalse) return found;
  prefetch(minor.outcomes.on_zero);
  prefetch(minor.outcomes.on_one);
  const Outcomes low = outcomes(minor.outcomes.on_zero, slot);
  const Outcomes high = outcomes(minor.outcomes.on_one, slot);
  const Outcomes if_active{low.on_one, high.on_one};
  __builtin_prefetch(&buckets_[first_bucket(hash_of_minor(minor.position, if_active))]);
  const Outcomes made{make(minor.position, {low.on_zero, high.on_zero}),
                      make(minor.position, if_active)};
  kept.set(made);
  return made;
}

void MinorDiagram::grow() {
  check_limits();
  if (cells_used_ > cells_.size()) {
    cells_used_ = cells_.size();
    enlarge(cells_, 0.7);
  }
  if (!buckets_.empty()) minors_used_ = std::min(size(), room_for_minors_);
  if (size() == minors_.size()) enlarge(minors_, 0.5);
  // The hash table is kept at most three quarters full.
  if (size() >= buckets_.size() / 4 * 3) {
    const std::size_t count = std::max(2 * kFirstRoom, 2 * buckets_.size());
    require_memory(static_cast<double>(count * sizeof(Bucket)), "the next minors of the search",
                   "`solve` gives bounds instead");
    const auto old = std::exchange(buckets_, decltype(buckets_)(count, MovableAtomic<Bucket>{}));
    for (const MovableAtomic<Bucket>& entry : old) {
      if (entry.get().id == kFalse) continue;
      std::size_t bucket = first_bucket(entry.get().hash);
      while (buckets_[bucket].get().id != kFalse) bucket = (bucket + 1) & (count - 1);
      buckets_[bucket].set(entry.get());
    }
  }
  room_for_minors_ = std::min(minors_.size(), buckets_.size() / 4 * 3);
}

}  // namespace mbt::general
