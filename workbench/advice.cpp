#include "workbench/advice.hpp"

#include <algorithm>
#include <mbt/limits.hpp>

#include "enumerators/plain/state_space.hpp"
#include "enumerators/plain/symmetry.hpp"
#include "src/core/assignment.hpp"

namespace mbt::workbench {
namespace {

// Up to these sizes the optimal strategy takes a few seconds at most, and usually far less. The
// solver fills a table for each class, but visits few of the states of the whole instance.
constexpr int kQuickElements = 12;
constexpr double kQuickClassBits = 2e8;
/// Of the whole table's bits times the number of classes, which each step of the search looks at.
constexpr double kQuickSearch = 2.5e10;

/// The size of a full table of exact values.
double table_bits(const Instance& instance) {
  return plain::count_states(plain::class_families(instance)) *
         std::max(64.0, plain::denominator_bits(instance));
}

bool optimum_is_quick(const Instance& instance) {
  if (!instance.is_partition()) return instance.size() <= kQuickElements;
  const auto classes = static_cast<int>(instance.classes().size());
  if (table_bits(instance) * classes > kQuickSearch) return false;
  for (int index = 0; index < classes; ++index) {
    if (table_bits(instance.only_class(index)) > kQuickClassBits) return false;
  }
  return true;
}

std::pair<Named, Reason> recommend(const Instance& instance) {
  if (optimum_is_quick(instance)) return {Named::Optimal, Reason::SmallInstance};
  if (!instance.is_partition() || !instance.has_unit_costs()) {
    return {Named::TwoSided, Reason::NoGuarantee};
  }
  if (instance.classes().size() == 1) return {Named::KOfN, Reason::OneClass};
  return {Named::AlgEager, Reason::LargeInstance};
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
  const auto [named, reason] = asked ? std::pair(std::get<Named>(asked->source), Reason::AskedFor)
                                     : recommend(rest.instance);
  const Choice choice = choose(named);
  const Walk walk = walk_of(rest.instance, choice);
  session.announce({choice.label, reason});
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
