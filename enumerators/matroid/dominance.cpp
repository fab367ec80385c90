// What a minor inherits from the two without its first element e: its bounds, and the tests that
// need not be tried. Each rule is named as in docs/networks.md, which proves it.
#include <algorithm>
#include <new>

#include "enumerators/matroid/diagram.hpp"

namespace mbt::general {
namespace {

/// Well above the error of a double here, and of its conversion to a float.
constexpr double kFloatMargin = 1.0 / (1 << 22);
constexpr double kLeastFloat = 1e-30;

float rounded_up(double value) {
  return static_cast<float>(std::max(kLeastFloat, value * (1 + kFloatMargin)));
}

Opening* openings_after(const Details& details) {
  return reinterpret_cast<Opening*>(const_cast<Details*>(&details) + 1);
}

/// Goes through the openings of a minor in step with the slots of a larger one.
class OpeningCursor {
 public:
  explicit OpeningCursor(const Details& details)
      : untested_(details.untested), next_(openings_after(details)) {}

  /// Null if the slot is not untested here. Every untested slot must be asked for, in order.
  const Opening* at(Slot slot) { return (untested_ & mask_of(slot)) != 0 ? next_++ : nullptr; }

 private:
  SlotMask untested_;
  const Opening* next_;
};

}  // namespace

float rounded_down(double value) {
  return value < kLeastFloat ? 0 : static_cast<float>(value * (1 - kFloatMargin));
}

void Diagram::refresh(MinorId id) {
  Minor& minor = minors_[id];
  const Element& first = elements_[minor.position];
  const Minor& on_zero = minors_[minor.outcomes.on_zero];
  const Minor& on_one = minors_[minor.outcomes.on_one];
  // The first element for free.
  minor.lower.raise_to(first.cost * on_one.success +
                       (first.q * on_zero.lower.get() + first.p * on_one.lower.get()));
  minor.upper.lower_to(cost_with(first, on_zero.upper.get(), on_one.upper.get()));
}

const Details& Diagram::details(MinorId id) {
  const std::uint32_t cell = minors_[id].details.get();
  return cell != 0 ? *reinterpret_cast<const Details*>(&cells_[cell]) : add_details(id);
}

Opening& Diagram::opening(MinorId id, Slot slot) {
  const Details& own = details(id);
  return openings_after(own)[std::popcount(own.untested & (mask_of(slot) - 1))];
}

Details Diagram::structure_of(MinorId id) {
  if (id <= kTrue) return {0, 0, 0, 0, 0, 1, 0, false};
  const Minor& minor = minors_[id];
  const SlotMask first = mask_of(first_slot(id));
  if (first_slot(id) == kChainSlot) {
    return {first, first, 0, 0, 0, rounded_up(minor.success), minor.position, false};
  }
  // The cocircuits without e are those of the contraction, and the circuits those of the deletion.
  Details made = details(minor.outcomes.on_one);
  if (minor.outcomes.on_zero == kFalse) {
    made.untested |= first;
    made.bridges |= first;
    made.bridges_hold = rounded_up(made.bridges_hold * first_element(id).p);
    return made;
  }
  const Details& deleted = details(minor.outcomes.on_zero);
  made.behind_in_parallel = deleted.behind_in_parallel | (deleted.untested & ~made.untested);
  made.behind_in_series |= deleted.bridges & ~made.bridges & no_likelier_to_fail_[minor.position];
  made.untested = deleted.untested | first;
  return made;
}

const Details& Diagram::add_details(MinorId id) {
  Minor& minor = minors_[id];
  const Details structure = structure_of(id);
  const bool has_core = id > kTrue && first_slot(id) != kChainSlot;
  if (has_core) details(minor.outcomes.on_zero);
  const std::size_t cells = kCellsOfDetails + std::popcount(structure.untested);
  const std::size_t cell = cells_used_.fetch_add(cells, std::memory_order_relaxed);
  if (cell + cells > cells_.size()) throw Full{};
  Details& made = *new (&cells_[cell]) Details(structure);
  Opening* next = openings_after(made);

  if (id > kTrue) {
    new (next) Opening{};
    next->outcomes.set(minor.outcomes);
    next->success_without = rounded_down(minors_[minor.outcomes.on_zero].success);
  }
  if (has_core) {
    const Element& first = first_element(id);
    OpeningCursor deleted(details(minor.outcomes.on_zero));
    OpeningCursor contracted(details(minor.outcomes.on_one));
    for (SlotMask rest = made.untested & (made.untested - 1); rest != 0; rest &= rest - 1) {
      const Opening* low = deleted.at(first_of(rest));
      const Opening* high = contracted.at(first_of(rest));
      new (++next) Opening{};
      next->success_without =
          rounded_down(first.q * (low != nullptr ? low->success_without : 0) +
                       first.p * (high != nullptr ? high->success_without
                                                  : minors_[minor.outcomes.on_one].success));
    }
    bound_openings(id, made);
  }
  choose_moves(made);
  std::uint32_t found = 0;
  return minor.details.replace(found, cell) ? made : details(id);
}

void Diagram::choose_moves(Details& made) const {
  // Clones, and siblings.
  made.moves = made.untested & ~(made.bridges | made.behind_in_parallel | made.behind_in_series);
  made.starts_with_bridge = false;
  if (made.bridges == 0) return;
  const auto element_in = [&](Slot slot) -> const Element& {
    return elements_[slot == kChainSlot ? made.next_in_chain : slot];
  };
  Slot best = first_of(made.bridges);
  for (SlotMask rest = made.bridges; rest != 0; rest &= rest - 1) {
    if (element_in(first_of(rest)).failure_rank < element_in(best).failure_rank) {
      best = first_of(rest);
    }
  }
  made.moves |= mask_of(best);

  // A bridge first.
  const Element& bridge = element_in(best);
  const Opening* next = openings_after(made);
  for (SlotMask rest = made.untested; rest != 0; rest &= rest - 1, ++next) {
    const Element& rival = element_in(first_of(rest));
    if ((made.bridges & mask_of(first_of(rest))) != 0) continue;
    if (rival.failure_rank > bridge.failure_rank) continue;
    const double others_fail = 1 + kFloatMargin - double{next->success_without} / made.bridges_hold;
    if (bridge.q * rival.cost <= bridge.cost * rival.q * others_fail + kLeastFloat) return;
  }
  made.moves = mask_of(best);
  made.starts_with_bridge = true;
}

void Diagram::refresh_openings(MinorId id) { bound_openings(id, details(id)); }

/// The first element for free, after a given first test.
void Diagram::bound_openings(MinorId id, const Details& own) {
  const Minor& minor = minors_[id];
  const Element& first = first_element(id);
  const double on_zero = minors_[minor.outcomes.on_zero].lower.get();
  const double on_one = minors_[minor.outcomes.on_one].lower.get();
  const double charge = first.cost * minors_[minor.outcomes.on_one].success;
  OpeningCursor deleted(details(minor.outcomes.on_zero));
  OpeningCursor contracted(details(minor.outcomes.on_one));
  Opening* next = openings_after(own);
  next->lower.set(rounded_down(cost_with(first, on_zero, on_one)));
  for (SlotMask rest = own.untested & (own.untested - 1); rest != 0; rest &= rest - 1) {
    const Slot slot = first_of(rest);
    const Element& test = elements_[slot == kChainSlot ? own.next_in_chain : slot];
    const Opening* low = deleted.at(slot);
    const Opening* high = contracted.at(slot);
    const double if_zero = low != nullptr ? std::max<double>(low->lower.get(), on_zero) : test.cost;
    // Without `high` the test is in parallel with e, which then matters only if the test fails.
    const double rest_of_cost = high != nullptr
                                    ? charge + first.p * std::max<double>(high->lower.get(), on_one)
                                    : test.q * charge + first.p * (test.cost + on_one);
    const float bound = rounded_down(rest_of_cost + first.q * if_zero);
    // A race can only put one true bound in the place of another.
    if (++next; bound > next->lower.get()) next->lower.set(bound);
  }
}

}  // namespace mbt::general
