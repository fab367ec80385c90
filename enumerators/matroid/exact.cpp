#include "enumerators/matroid/exact.hpp"

#include <absl/container/flat_hash_map.h>
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/partition/search/solvers.hpp"
#include "src/core/assertion.hpp"

namespace mbt::general {

Layers layers_for_diagram(const System& system) {
  // Each state of the layers becomes a minor, and the search makes many times as many minors.
  constexpr double kMostWork = 3e7;
  if (!MinorDiagram::can_hold(system)) {
    throw LimitError(fmt::format(
        "an exact optimum is sought for up to {} elements that are neither loops nor bridges, and "
        "{} with the bridges; this matroid has {} and {}",
        kBridgeSlot, tuned::kMostVariables, system.core().size(),
        system.core().size() + system.bridges().size()));
  }
  std::optional<Layers> layers = layers_of(system, system.core(), kMostWork);
  if (!layers) {
    throw LimitError(fmt::format(
        "this matroid of {} elements has too many minors for an exact optimum", system.size()));
  }
  return std::move(*layers);
}

ExactSolver::ExactSolver(MinorSearch& search) : search_(search), diagram_(search.diagram()) {
  const std::vector<Variable>& variables = diagram_.system().instance().variables();
  for (const Variable& each : variables) scale_ = lcm(scale_, each.cost.get_den());
  for (const Variable& each : variables) scale_ *= each.p.get_den();
  for (const Variable& each : variables) {
    costs_.emplace_back(scale_ / each.cost.get_den() * each.cost.get_num());
  }
  for (const MinorId constant : {kFalse, kTrue}) solved_.emplace(constant, Solved{0, 0});
}

Integer ExactSolver::cost_of(MinorId id, Slot slot) {
  search_.charge(1);
  const Outcomes next = diagram_.with_room([&] { return diagram_.outcomes(id, slot); });
  const int variable = diagram_.variable(id, slot);
  const Rational& p = diagram_.system().instance().variable(variable).p;
  Integer cost = 0;
  if (p != 1) cost = (p.get_den() - p.get_num()) * solved(next.on_zero).cost;
  if (p != 0) cost += p.get_num() * solved(next.on_one).cost;
  // The costs of both outcomes do not involve this p, so they are multiples of its denominator.
  mpz_divexact(cost.get_mpz_t(), cost.get_mpz_t(), p.get_den_mpz_t());
  cost += costs_[variable];
  return cost;
}

const ExactSolver::Solved& ExactSolver::solved(MinorId id) {
  if (const auto found = solved_.find(id); found != solved_.end()) return found->second;
  search_.close(id);
  const SlotMask moves = diagram_.with_room([&] { return diagram_.structure(id).moves; });
  std::optional<Solved> best;
  for (SlotMask rest = moves; rest != 0; rest &= rest - 1) {
    if (search_.rules_out(id, first_of(rest))) continue;
    Integer cost = cost_of(id, first_of(rest));
    if (!best || cost < best->cost) best = {std::move(cost), first_of(rest)};
  }
  MBT_ASSERT(best.has_value());
  return solved_.emplace(id, std::move(*best)).first->second;
}

/// The optimal test that comes first in the tie order. A dominated test can be as good as the best,
/// so every earlier test is tried unless a rule shows that it is strictly worse.
Slot ExactSolver::slot_winning_ties(MinorId id) {
  const Solved& optimum = solved(id);
  const MinorStructure structure = diagram_.structure(id);
  const SlotMask beaten = diagram_.beaten_by_bridge(id);
  const auto turn_of = [&](Slot slot) {
    return diagram_.variable(id, slot) * (diagram_.ties() == TieOrder::EarlierFirst ? 1 : -1);
  };
  std::vector<Slot> rivals;
  for (SlotMask rest = structure.untested; rest != 0; rest &= rest - 1) {
    const Slot slot = first_of(rest);
    const bool may_tie =
        (structure.bridges & mask_of(slot)) == 0
            ? (beaten & mask_of(slot)) == 0
            : diagram_.element(id, slot).failure_rank ==
                  diagram_.element(id, first_of(structure.bridges & structure.moves)).failure_rank;
    if (may_tie && turn_of(slot) < turn_of(optimum.best)) rivals.push_back(slot);
  }
  std::ranges::sort(rivals, {}, turn_of);
  for (const Slot slot : rivals) {
    if (search_.rules_out(id, slot)) continue;
    const Integer cost = cost_of(id, slot);
    MBT_ASSERT(cost >= optimum.cost);
    if (cost == optimum.cost) return slot;
  }
  return optimum.best;
}

Rational ExactSolver::optimal_cost() { return fraction(solved(diagram_.root()).cost, scale_); }

std::optional<int> ExactSolver::first_test() {
  if (diagram_.root() == kTrue) return std::nullopt;
  return diagram_.variable(diagram_.root(), slot_winning_ties(diagram_.root()));
}

Strategy ExactSolver::strategy(Ties ties) {
  Strategy strategy;
  absl::flat_hash_map<MinorId, NodeId> nodes{{kFalse, Strategy::kStop}, {kTrue, Strategy::kStop}};
  const auto node_of = [&](const auto& self, MinorId id) -> NodeId {
    if (const auto found = nodes.find(id); found != nodes.end()) return found->second;
    const bool breaks_ties =
        ties == Ties::OfEveryTest || (ties == Ties::OfFirstTest && id == diagram_.root());
    const Slot slot = breaks_ties ? slot_winning_ties(id) : solved(id).best;
    const Outcomes next = diagram_.outcomes(id, slot);
    const NodeId on_zero = self(self, next.on_zero);
    const NodeId on_one = self(self, next.on_one);
    return nodes[id] = strategy.add_test(diagram_.variable(id, slot), on_zero, on_one);
  };
  strategy.set_root(node_of(node_of, diagram_.root()));
  return strategy;
}

}  // namespace mbt::general
