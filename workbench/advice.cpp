#include "workbench/advice.hpp"

#include <algorithm>
#include <mbt/limits.hpp>

#include "enumerators/partition/search/quick.hpp"
#include "src/core/assignment.hpp"

namespace mbt::workbench {
namespace {

struct Prepared {
  Plan plan;
  Walk walk;
};

Prepared prepare_named(const Instance& instance, const Choice& choice, Reason reason) {
  return {{choice.label, reason}, walk_of(instance, choice)};
}

Prepared prepare_near_optimal(const Instance& instance, const BoundsSettings& settings) {
  CostBounds bounds = bound_optimal_cost(instance, settings);
  check_limits();
  Walk walk = [&instance, policy = bounds.policy](const auto& outcomes, auto&) {
    return run(instance, policy, outcomes);
  };
  return {{choose(Named::NearOptimal).label, Reason::NearOptimum, std::move(bounds)},
          std::move(walk)};
}

Prepared prepare_best(const Instance& instance) {
  if (tuned::is_quick(instance)) {
    return prepare_named(instance, choose(Named::Optimal), Reason::OptimumInReach);
  }
  if (instance.is_partition() && instance.classes().size() == 1) {
    return prepare_named(instance, choose(Named::KOfN), Reason::OneClass);
  }
  Prepared best = prepare_near_optimal(instance, {.search = Search::Brief});
  if (best.plan.bounds->is_exact())
    best.plan = {choose(Named::Optimal).label, Reason::OptimumInReach};
  return best;
}

Prepared prepare(const Instance& instance, const std::optional<Choice>& asked) {
  if (!asked) return prepare_best(instance);
  if (asked->is(Named::NearOptimal)) return prepare_near_optimal(instance, {.gap = asked->gap});
  return prepare_named(instance, *asked, Reason::AskedFor);
}

ElementSet partition_certificate(const Instance& instance, const Assignment& known, Value value) {
  ElementSet basis;
  for (const PartitionClass& each : instance.classes()) {
    ElementSet found = with_value(known, value, each);
    const int needed = value == Value::One ? each.k : each.zeros_needed();
    if (std::ssize(found) < needed) continue;
    found.resize(needed);
    if (value == Value::Zero) return found;
    basis.insert(basis.end(), found.begin(), found.end());
  }
  return basis;
}

Conclusion conclude(const Instance& instance, Assignment known) {
  const Certificate held = certificate_of(instance, known);
  const bool is_true = held == Certificate::One;
  const Value value = is_true ? Value::One : Value::Zero;
  if (instance.is_partition()) return {is_true, partition_certificate(instance, known, value)};
  for (const int index : with_value(known, value)) {
    check_limits();
    known[index] = Value::Unknown;
    if (certificate_of(instance, known) != held) known[index] = value;
  }
  return {is_true, with_value(known, value)};
}

/// Follows `asked`, or else the recommended strategy, until it stops.
void follow(const Instance& instance, Assignment& known, const std::optional<Choice>& asked,
            const Session& session) {
  const auto outcome_of = [&](int variable) {
    if (known[variable] == Value::Unknown) {
      known[variable] = session.ask(variable) ? Value::One : Value::Zero;
    }
    return known[variable] == Value::One;
  };
  const CoinSource coins = seeded_coins(session.seed);
  // A user's own graph is about the whole instance; a named strategy can start from what is left.
  if (asked && !std::holds_alternative<Named>(asked->source)) {
    const Walk walk = walk_of(instance, *asked);
    session.announce({asked->label, Reason::AskedFor});
    walk(outcome_of, coins);
    return;
  }
  const Residual rest = residual(instance, known);
  const auto [plan, walk] = prepare(rest.instance, asked);
  session.announce(plan);
  walk([&](int variable) { return outcome_of(rest.original[variable]); }, coins);
}

}  // namespace

Conclusion advise(const Instance& instance, Assignment known, const std::optional<Choice>& choice,
                  const Session& session) {
  const auto is_open = [&] { return certificate_of(instance, known) == Certificate::None; };
  if (choice && is_open()) follow(instance, known, choice, session);
  if (is_open()) follow(instance, known, std::nullopt, session);
  return conclude(instance, std::move(known));
}

}  // namespace mbt::workbench
