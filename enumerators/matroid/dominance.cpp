// What a minor inherits from its two children: its bounds, and the tests that need not be tried
// first. Below, e is the first element of the minor, which has the least c/p. Each rule is named as
// in docs/networks.md, which proves it.
#include <algorithm>
#include <new>

#include "enumerators/matroid/diagram.hpp"

namespace mbt::general {
namespace {

/// A relative margin well above the error of any double here, and of its conversion to a float.
constexpr double kFloatMargin = 1.0 / (1 << 22);
constexpr double kLeastFloat = 1e-30;

float rounded_up(double value) {
  return static_cast<float>(std::max(kLeastFloat, value * (1 + kFloatMargin)));
}

FirstTest* first_tests_after(const MinorStructure& structure) {
  return reinterpret_cast<FirstTest*>(const_cast<MinorStructure*>(&structure) + 1);
}

/// Reads the first tests of a child while the caller goes through the slots of its parent.
class FirstTestCursor {
 public:
  explicit FirstTestCursor(const MinorStructure& structure)
      : untested_(structure.untested), next_(first_tests_after(structure)) {}

  /// Null if the child has no such element. Every slot that it has must be asked for, in order.
  const FirstTest* at(Slot slot) { return (untested_ & mask_of(slot)) != 0 ? next_++ : nullptr; }

 private:
  SlotMask untested_;
  const FirstTest* next_;
};

}  // namespace

float rounded_down(double value) {
  return value < kLeastFloat ? 0 : static_cast<float>(value * (1 - kFloatMargin));
}

void MinorDiagram::refresh(MinorId id) {
  Minor& minor = minors_[id];
  const Element& first = elements_[minor.position];
  const Minor& on_zero = minors_[minor.outcomes.on_zero];
  const Minor& on_one = minors_[minor.outcomes.on_one];
  // The bound "first element for free": e is revealed, and paid for only where f is 1 with it.
  minor.lower.raise_to(first.cost * on_one.success +
                       (first.q * on_zero.lower.get() + first.p * on_one.lower.get()));
  minor.upper.lower_to(cost_with(first, on_zero.upper.get(), on_one.upper.get()));
}

const MinorStructure& MinorDiagram::structure(MinorId id) {
  const std::uint32_t cell = minors_[id].structure.get();
  return cell != 0 ? *reinterpret_cast<const MinorStructure*>(&cells_[cell]) : add_structure(id);
}

FirstTest& MinorDiagram::first_test(MinorId id, Slot slot) {
  const MinorStructure& own = structure(id);
  return first_tests_after(own)[std::popcount(own.untested & (mask_of(slot) - 1))];
}

MinorStructure MinorDiagram::inherited_structure(MinorId id) {
  if (id <= kTrue) return {0, 0, 0, 0, 0, 1, 0};
  const Minor& minor = minors_[id];
  const SlotMask first = mask_of(first_slot(id));
  if (first_slot(id) == kBridgeSlot) {
    return {first, first, 0, 0, 0, rounded_up(minor.success), minor.position};
  }
  // Bridges and series pairs without e are those of M/e, and parallel pairs are those of M\e. An
  // element is parallel to e if it is a loop of M/e, and in series with e if it is a bridge of M\e.
  MinorStructure made = structure(minor.outcomes.on_one);
  if (minor.outcomes.on_zero == kFalse) {
    made.untested |= first;
    made.bridges |= first;
    made.bridges_hold = rounded_up(made.bridges_hold * first_element(id).p);
    return made;
  }
  const MinorStructure& deleted = structure(minor.outcomes.on_zero);
  made.behind_in_parallel = deleted.behind_in_parallel | (deleted.untested & ~made.untested);
  made.behind_in_series |= deleted.bridges & ~made.bridges & no_likelier_to_fail_[minor.position];
  made.untested = deleted.untested | first;
  return made;
}

const MinorStructure& MinorDiagram::add_structure(MinorId id) {
  Minor& minor = minors_[id];
  const MinorStructure inherited = inherited_structure(id);
  const bool has_core = id > kTrue && first_slot(id) != kBridgeSlot;
  if (has_core) structure(minor.outcomes.on_zero);
  const std::size_t cells = kCellsOfStructure + std::popcount(inherited.untested);
  const std::size_t cell = cells_used_.fetch_add(cells, std::memory_order_relaxed);
  if (cell + cells > cells_.size()) throw Full{};
  MinorStructure& made = *new (&cells_[cell]) MinorStructure(inherited);
  FirstTest* next = first_tests_after(made);

  if (id > kTrue) {
    new (next) FirstTest{};
    next->outcomes.set(minor.outcomes);
    next->success_without = rounded_down(minors_[minor.outcomes.on_zero].success);
  }
  if (has_core) {
    const Element& first = first_element(id);
    FirstTestCursor deleted(structure(minor.outcomes.on_zero));
    FirstTestCursor contracted(structure(minor.outcomes.on_one));
    for (SlotMask rest = made.untested & (made.untested - 1); rest != 0; rest &= rest - 1) {
      const FirstTest* low = deleted.at(first_of(rest));
      const FirstTest* high = contracted.at(first_of(rest));
      new (++next) FirstTest{};
      next->success_without =
          rounded_down(first.q * (low != nullptr ? low->success_without : 0) +
                       first.p * (high != nullptr ? high->success_without
                                                  : minors_[minor.outcomes.on_one].success));
    }
    bound_first_tests(id, made);
  }
  made.moves = made.untested & ~(made.bridges | made.behind_in_parallel | made.behind_in_series |
                                 beaten_by_bridge(id, made));
  if (made.bridges != 0) made.moves |= mask_of(best_bridge(made));
  std::uint32_t found = 0;
  return minor.structure.replace(found, cell) ? made : structure(id);
}

const Element& MinorDiagram::element_in(const MinorStructure& own, Slot slot) const {
  return elements_[slot == kBridgeSlot ? own.next_bridge : slot];
}

Slot MinorDiagram::best_bridge(const MinorStructure& own) const {
  Slot best = first_of(own.bridges);
  for (SlotMask rest = own.bridges; rest != 0; rest &= rest - 1) {
    if (element_in(own, first_of(rest)).failure_rank < element_in(own, best).failure_rank) {
      best = first_of(rest);
    }
  }
  return best;
}

/// The rules "bridge to the front" and "delay". Both sides of each are multiplied by 1 - p of the
/// bridge, which may be 0, and the chances of failure are overestimated by more than their error.
SlotMask MinorDiagram::beaten_by_bridge(MinorId id, const MinorStructure& own) const {
  if (own.bridges == 0) return 0;
  const Element& bridge = element_in(own, best_bridge(own));
  const auto failure_of_rest = [&](double success) {
    return 1 + kFloatMargin - success / own.bridges_hold;
  };
  const auto for_each_rival = [&](const auto& visit) {
    const FirstTest* next = first_tests_after(own);
    for (SlotMask rest = own.untested; rest != 0; rest &= rest - 1, ++next) {
      const Slot slot = first_of(rest);
      if ((own.bridges & mask_of(slot)) != 0) continue;
      visit(slot, elements_[slot], failure_of_rest(next->success_without));
    }
  };
  double all_gains = 0;
  for_each_rival([&](Slot /*slot*/, const Element& rival, double failure) {
    if (rival.failure_rank > bridge.failure_rank) return;
    all_gains += std::max(0.0, bridge.cost * rival.q * failure - bridge.q * rival.cost);
  });
  const double failure_now = failure_of_rest(minors_[id].success);
  SlotMask beaten = 0;
  for_each_rival([&](Slot slot, const Element& rival, double failure) {
    const double stake = bridge.cost * rival.q;
    const double share = failure_now * rival.p / (failure_now * rival.p + rival.q);
    const double excuse = std::min(rival.p * all_gains, stake * (1 - failure) * share);
    if (rival.failure_rank > bridge.failure_rank ||
        bridge.q * rival.cost > (stake * failure + excuse) * (1 + kFloatMargin) + kLeastFloat) {
      beaten |= mask_of(slot);
    }
  });
  return beaten;
}

void MinorDiagram::refresh_first_tests(MinorId id) { bound_first_tests(id, structure(id)); }

/// The bound "first element for free", applied to the two minors that each first test leaves.
void MinorDiagram::bound_first_tests(MinorId id, const MinorStructure& own) {
  const Minor& minor = minors_[id];
  const Element& first = first_element(id);
  const double on_zero = minors_[minor.outcomes.on_zero].lower.get();
  const double on_one = minors_[minor.outcomes.on_one].lower.get();
  const double charge = first.cost * minors_[minor.outcomes.on_one].success;
  FirstTestCursor deleted(structure(minor.outcomes.on_zero));
  FirstTestCursor contracted(structure(minor.outcomes.on_one));
  FirstTest* next = first_tests_after(own);
  next->lower.set(rounded_down(cost_with(first, on_zero, on_one)));
  for (SlotMask rest = own.untested & (own.untested - 1); rest != 0; rest &= rest - 1) {
    const Slot slot = first_of(rest);
    const Element& test = element_in(own, slot);
    const FirstTest* low = deleted.at(slot);
    const FirstTest* high = contracted.at(slot);
    const double if_zero = low != nullptr ? std::max<double>(low->lower.get(), on_zero) : test.cost;
    // If M/e lacks the element, it is parallel to e, and e matters only if that test fails.
    const double rest_of_cost = high != nullptr
                                    ? charge + first.p * std::max<double>(high->lower.get(), on_one)
                                    : test.q * charge + first.p * (test.cost + on_one);
    const float bound = rounded_down(rest_of_cost + first.q * if_zero);
    // This is no atomic maximum, but a race can only replace one true bound by another.
    if (++next; bound > next->lower.get()) next->lower.set(bound);
  }
}

}  // namespace mbt::general
