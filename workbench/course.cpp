#include "workbench/course.hpp"

#include <mbt/limits.hpp>

#include "enumerators/partition/search/quick.hpp"

namespace mbt::workbench {
namespace {

Instance with_prohibitive_costs(const Instance& instance, const ElementSet& skipped) {
  const Rational prohibitive = 1000 * (1 + cost_of_all(instance));
  std::vector<Variable> variables = instance.variables();
  for (const int variable : skipped) variables[variable].cost += prohibitive;
  return Instance::general(instance.matroid(), std::move(variables));
}

}  // namespace

Course::Course(const Instance& instance, Assignment start, const std::optional<Choice>& asked,
               std::uint64_t seed)
    : instance_(instance),
      start_(std::move(start)),
      seed_(seed),
      rest_(remainder_of(instance, start_, asked)) {
  prepare();
}

Course::Course(const Instance& instance, Assignment start, const ElementSet& skipped)
    : instance_(instance),
      start_(std::move(start)),
      rest_(remainder_of(with_prohibitive_costs(instance, skipped), start_)) {
  prepare();
  note_ = {"around-skipped", Reason::AroundSkipped};
}

void Course::prepare() {
  const Instance& left = rest_.instance;
  std::optional<Choice>& choice = rest_.choice;
  if (choice && choice->is(Named::NearOptimal)) {
    follow_near_optimal({.gap = choice->gap});
    return;
  }
  Reason reason = Reason::AskedFor;
  if (!choice && (left.size() == 0 || tuned::is_quick(left))) {
    choice = choose(Named::Optimal);
    reason = Reason::OptimumInReach;
  } else if (!choice && left.classes().size() == 1) {
    choice = choose(Named::KOfN);
    reason = Reason::OneClass;
  } else if (!choice) {
    follow_near_optimal({.search = Search::Brief});
    if (note_.bounds->is_exact()) note_ = {choose(Named::Optimal).label, Reason::OptimumInReach};
    return;
  }
  note_ = {choice->label, reason, std::nullopt, guarantee_of(left, *choice)};
  walk_ = walk_of(left, *choice);
  if (choice->is(Named::Alg) || choice->is(Named::AlgEager)) return;
  build_graph_ = [this] { return graph_of(rest_.instance, *rest_.choice); };
}

void Course::follow_near_optimal(const BoundsSettings& settings) {
  bounds::Answer answer = bounds::answer_for(rest_.instance, settings);
  check_limits();
  walk_ = [this, policy = answer.bounds.policy](const auto& outcomes, auto&) {
    return mbt::run(rest_.instance, policy, outcomes);
  };
  build_graph_ = std::move(answer.graph);
  note_ = {choose(Named::NearOptimal).label, Reason::NearOptimum, std::move(answer.bounds)};
}

bool Course::is_optimal() const {
  return note_.reason == Reason::OptimumInReach || note_.reason == Reason::OneClass ||
         (note_.reason == Reason::AskedFor && rest_.choice->is(Named::Optimal));
}

Assignment Course::run(Assignment known, const OutcomeSource& outcomes) const {
  const auto outcome_of = [&](int index) {
    const int variable = rest_.original[index];
    if (known[variable] == Value::Unknown) {
      known[variable] = outcomes(variable) ? Value::One : Value::Zero;
    }
    return known[variable] == Value::One;
  };
  walk_(outcome_of, seeded_coins(seed_));
  return known;
}

std::optional<int> Course::next_test(const Assignment& known) const {
  // A walk cannot be paused, so an exception leaves it at its first open question.
  struct OpenQuestion {
    int variable;
  };
  try {
    run(known, [](int variable) -> bool { throw OpenQuestion{variable}; });
  } catch (const OpenQuestion& question) {
    return question.variable;
  }
  return std::nullopt;
}

std::optional<Strategy> Course::graph() const {
  if (!build_graph_) return std::nullopt;
  try {
    return build_graph_();
  } catch (const LimitError&) {
    check_limits();  // This throws again if the cause was the user's limit and not the graph's
                     // size.
    return std::nullopt;
  }
}

}  // namespace mbt::workbench
