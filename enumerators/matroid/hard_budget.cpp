// The best chance of a certificate when no run may pass the budget.
//
// The best chance in a minor with some budget is the maximum over all affordable tests of the mean
// over their outcomes, in exact arithmetic. The rules of dominance are about expected costs and do
// not hold here, so every test is tried. The gain over the plain table is that equal minors are one
// state, and that only the minors within reach of the budget are made.
#include <absl/container/node_hash_map.h>

#include <map>
#include <mbt/limits.hpp>

#include "enumerators/matroid/exact.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "src/core/requirements.hpp"

namespace mbt::general {
namespace {

class HardBudget {
 public:
  HardBudget(MinorDiagram& diagram, Certificate wanted)
      : diagram_(diagram), goal_(wanted == Certificate::One ? kTrue : kFalse) {}

  Rational best_chance(MinorId id, const Rational& budget) {
    if (id <= kTrue) return id == goal_ ? 1 : 0;
    Known& known = known_of(id);
    if (budget < known.cheapest) return 0;
    if (budget >= known.whole_cost) return known.whole_chance;
    if (const auto found = known.chances.find(budget); found != known.chances.end()) {
      return found->second;
    }
    check_limits();
    Rational best = 0;
    for (SlotMask rest = untested(id); rest != 0 && best < known.whole_chance; rest &= rest - 1) {
      const Variable& test = variable(id, first_of(rest));
      if (test.cost > budget) continue;
      const Rational left = budget - test.cost;
      const Outcomes next =
          diagram_.with_room([&] { return diagram_.outcomes(id, first_of(rest)); });
      const Rational on_zero = best_chance(next.on_zero, left);
      best =
          std::max<Rational>(best, on_zero + test.p * (best_chance(next.on_one, left) - on_zero));
    }
    return known.chances[budget] = best;
  }

 private:
  struct Known {
    /// The least that the wanted certificate can cost, and the chance that there is one.
    Rational cheapest;
    Rational whole_chance;
    /// The most that testing in the order of the diagram can cost. This budget is always enough.
    Rational whole_cost = 0;
    std::map<Rational, Rational> chances{};
  };

  SlotMask untested(MinorId id) {
    return diagram_.with_room([&] { return diagram_.structure(id).untested; });
  }

  const Variable& variable(MinorId id, Slot slot) {
    return diagram_.system().instance().variable(diagram_.variable(id, slot));
  }

  Known& known_of(MinorId id) {
    if (const auto found = known_.find(id); found != known_.end()) return found->second;
    if (id <= kTrue) return known_.emplace(id, Known{0, id == goal_ ? 1 : 0}).first->second;
    const Variable& first = variable(id, diagram_.first_slot(id));
    const Outcomes next = diagram_[id].outcomes;
    const Known& zero = known_of(next.on_zero);
    const Known& one = known_of(next.on_one);
    // The cheapest certificate either includes the first element with the wanted outcome, or does
    // without that element.
    const bool wants_one = goal_ == kTrue;
    Known made{first.cost + (wants_one ? one : zero).cheapest,
               zero.whole_chance + first.p * (one.whole_chance - zero.whole_chance)};
    if ((wants_one ? next.on_zero : next.on_one) > kTrue) {
      made.cheapest = std::min(made.cheapest, (wants_one ? zero : one).cheapest);
    }
    made.whole_cost = first.cost + std::max(zero.whole_cost, one.whole_cost);
    return known_.emplace(id, std::move(made)).first->second;
  }

  MinorDiagram& diagram_;
  MinorId goal_;
  absl::node_hash_map<MinorId, Known> known_;
};

}  // namespace

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget) {
  if (wanted == Certificate::None) throw InputError("the certificate wanted must be 0 or 1");
  require_budget(hard_budget);
  const System system(instance, System::Bridges::InCore);
  MinorDiagram diagram(system, layers_for_diagram(system), TieOrder::EarlierFirst);
  return HardBudget(diagram, wanted).best_chance(diagram.root(), hard_budget);
}

}  // namespace mbt::general
