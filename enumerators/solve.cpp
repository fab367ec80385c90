// The one place that picks a solver for an instance, for each question of <mbt/optimum.hpp> and
// <mbt/bounds.hpp>. An instance that no tuned solver covers goes to the plain one, which gives the
// same answer.
#include <fmt/format.h>

#include <cmath>
#include <mbt/optimum.hpp>

#include "enumerators/common/steps.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/partition/search/quick.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/solvers.hpp"
#include "enumerators/reference/plain/symmetry.hpp"
#include "src/core/cost_ratio.hpp"
#include "src/core/float_mode.hpp"
#include "src/core/recheck.hpp"

namespace mbt {

static bool operator==(const WeightedStrategy& left, const WeightedStrategy& right) {
  return left.weight == right.weight && left.strategy == right.strategy;
}

namespace {

using Kind = bounds::ExactSolverKind;

struct SolverChoice {
  Kind kind;
  /// Set if the instance is a partition matroid given in another form, such as a graph, and is
  /// better solved as this partition instance.
  std::optional<Residual> as_partition{};
};

/// What is asked: the least cost of evaluating f, or the best chance within a budget. The classical
/// theorems and the rewriting as a partition matroid serve only the first.
enum class Question : std::uint8_t { Evaluation, WithinBudget };

SolverChoice choose_solver(const Instance& instance, Solver solver, Question question) {
  if (solver == Solver::Plain) return {Kind::PlainTable};
  const bool evaluates = question == Question::Evaluation;
  if (!instance.is_partition()) {
    return {Kind::MinorSearch, evaluates ? general::better_as_partition(instance) : std::nullopt};
  }
  if (evaluates && classical::is_preferred(instance)) return {Kind::Classical};
  return {tuned::can_solve(instance) ? Kind::PartitionSearch : Kind::PlainTable};
}

/// The work that the plain table takes, in the unit in which Recheck keeps its budget.
double table_work(const Instance& instance) {
  if (!instance.is_partition()) return std::pow(3, instance.size()) * instance.size();
  const std::vector<plain::ClassFamily> families = plain::class_families(instance);
  double moves_per_state = 1;
  for (const plain::ClassFamily& family : families) moves_per_state += family.shape().size();
  return plain::count_states(families) * moves_per_state * (1 + instance.size() / 20.0);
}

/// Like rechecked(), but compares only the cost of the strategy with the plain optimum. It is for a
/// strategy that may share nodes or break ties differently from the plain one.
Strategy rechecked_by_cost(const Instance& instance, Strategy strategy) {
  Recheck* const recheck = Recheck::current();
  if (recheck != nullptr && recheck->affords("the optimal strategy", table_work(instance))) {
    const Evaluation measured = evaluate(instance, strategy);
    recheck->record("the optimal strategy",
                    measured.cost == plain::optimal_cost(instance).cost &&
                        measured.zero_certificate + measured.one_certificate == 1);
  }
  return strategy;
}

/// Turns an answer for `partition.instance` into one on the variables that it was made from.
bounds::Answer in_original(Residual residual, bounds::Answer answer) {
  const auto partition = std::make_shared<const Residual>(std::move(residual));
  if (answer.first_test) answer.first_test = partition->original[*answer.first_test];
  answer.graph = [partition, graph = std::move(answer.graph)] {
    return general::in_original(*partition, graph());
  };
  answer.bounds.policy = [partition, policy = std::move(answer.bounds.policy)](
                             const Assignment& known) -> std::optional<int> {
    Assignment by_class;
    by_class.reserve(partition->original.size());
    for (const int variable : partition->original) by_class.push_back(known[variable]);
    const std::optional<int> test = policy(by_class);
    return test ? std::optional(partition->original[*test]) : std::nullopt;
  };
  return answer;
}

/// Past the reach of the tuned solvers, the plain table answers whichever solver was asked for.
void note_if_only_table_reaches(const Instance& instance, std::string_view question) {
  if (instance.is_partition() && !tuned::can_solve(instance)) Recheck::note_no_twin(question);
}

}  // namespace

Optimum optimal_cost(const Instance& instance, Solver solver) {
  const DefaultFloatMode float_mode;
  if (!classical::is_preferred(instance)) note_if_only_table_reaches(instance, "the optimal cost");
  const auto by_table = [&] { return plain::optimal_cost(instance); };
  const auto answer = [&](const Optimum& found) {
    const auto twin = [&] {
      Optimum plain = by_table();
      // The solvers may start differently, since a free test ties with every optimal test.
      if (has_free_test(instance)) plain.first_test = found.first_test;
      return plain;
    };
    return rechecked(
        "the optimal cost", found, [&] { return table_work(instance); }, twin);
  };
  const auto [kind, partition] = choose_solver(instance, solver, Question::Evaluation);
  if (partition) return answer(general::optimum_as_partition(*partition));
  if (kind == Kind::MinorSearch) return answer(general::optimal_cost(instance));
  if (kind == Kind::Classical) return answer(classical::optimal_cost(instance));
  return kind == Kind::PartitionSearch ? answer(tuned::optimal_cost(instance)) : by_table();
}

Strategy optimal_strategy(const Instance& instance, Solver solver, TieOrder ties) {
  const DefaultFloatMode float_mode;
  const auto [kind, partition] = choose_solver(instance, solver, Question::Evaluation);
  if (partition) {
    const Strategy by_class = optimal_strategy(partition->instance, solver, ties);
    return rechecked_by_cost(instance, general::in_original(*partition, by_class));
  }
  if (kind == Kind::MinorSearch) {
    return rechecked_by_cost(instance, general::optimal_strategy(instance, ties));
  }
  // The search breaks every tie as the plain solver does, and the classical rule only the first.
  if (kind == Kind::Classical && !tuned::is_quick(instance)) {
    return rechecked_by_cost(instance, classical::optimal_rule(instance, ties).graph());
  }
  note_if_only_table_reaches(instance, "the optimal strategy");
  const auto by_table = [&] { return plain::optimal_strategy(instance, ties); };
  if (kind == Kind::PlainTable) return by_table();
  const auto work = [&] { return table_work(instance); };
  return rechecked("the optimal strategy", tuned::optimal_strategy(instance, ties), work, by_table);
}

Rational best_probability_within(const Instance& instance, Certificate wanted,
                                 const Rational& hard_budget, Solver solver) {
  const DefaultFloatMode float_mode;
  constexpr std::string_view kQuestion = "the best chance within a hard budget";
  const auto by_table = [&] {
    return plain::best_probability_within(instance, wanted, hard_budget);
  };
  const auto by_minors = [&] {
    return general::best_probability_within(instance, wanted, hard_budget);
  };
  // The table is quick on small matroids and on partition matroids. Whichever solver
  // answers, the other one gives the second opinion.
  constexpr int kSmallMatroid = 10;
  const Kind kind = choose_solver(instance, solver, Question::WithinBudget).kind;
  if (kind == Kind::MinorSearch && instance.size() > kSmallMatroid) {
    return rechecked(
        kQuestion, by_minors(), [&] { return table_work(instance); }, by_table);
  }
  const auto work_of_minors = [&] { return std::ldexp(instance.size(), instance.size()); };
  return rechecked(kQuestion, by_table(), work_of_minors, by_minors);
}

Curve frontier(const Instance& instance, Solver solver) {
  const DefaultFloatMode float_mode;
  note_if_only_table_reaches(instance, "q*");
  const auto by_table = [&] { return plain::frontier(instance); };
  const Kind kind = choose_solver(instance, solver, Question::WithinBudget).kind;
  if (kind == Kind::PlainTable) return by_table();
  const Curve curve =
      kind == Kind::MinorSearch ? general::frontier(instance) : tuned::frontier(instance);
  const auto work = [&] { return table_work(instance) * (4 + curve.corners().size()); };
  return rechecked("q*", curve, work, by_table);
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget, Solver solver) {
  const DefaultFloatMode float_mode;
  note_if_only_table_reaches(instance, "a strategy on q*");
  constexpr double kTablesPerFrontier = 24;
  const auto work = [&] { return table_work(instance) * kTablesPerFrontier; };
  const Kind kind = choose_solver(instance, solver, Question::WithinBudget).kind;
  if (kind == Kind::MinorSearch) {
    // This mixture attains the same point as the plain one, but need not have the same nodes.
    Mixture mixture = general::frontier_strategy(instance, budget);
    Recheck* const recheck = Recheck::current();
    if (recheck != nullptr && recheck->affords("a strategy on q*", work())) {
      const Evaluation measured = evaluate(instance, mixture);
      recheck->record("a strategy on q*",
                      measured.cost <= budget &&
                          measured.zero_certificate == plain::frontier(instance).at(budget));
    }
    return mixture;
  }
  const auto by_table = [&] { return plain::frontier_strategy(instance, budget); };
  if (kind == Kind::PlainTable) return by_table();
  return rechecked("a strategy on q*", tuned::frontier_strategy(instance, budget), work, by_table);
}

bounds::Answer bounds::answer_for(const Instance& instance, const BoundsSettings& settings,
                                  const AnswerOptions& options) {
  const DefaultFloatMode float_mode;
  if (settings.gap && *settings.gap < 0) {
    throw InputError(
        fmt::format("the gap is {}, but must be 0 or more", to_display(*settings.gap)));
  }
  const auto shared = std::make_shared<const Instance>(instance);
  if (instance.matroid().rank() == 0) {
    const Policy test_nothing = [](const Assignment&) { return std::optional<int>(); };
    return answer_of_bounds(shared, {0, 0, test_nothing}, std::nullopt);
  }
  BestSoFar best(shared, settings, options.upper_wanted);
  std::optional<Answer> answer;
  best.until_limit([&] {
    auto [kind, partition] = choose_solver(instance, Solver::Tuned, Question::Evaluation);
    if (partition) {
      Answer by_class = answer_for(partition->instance, settings, options);
      answer = in_original(std::move(*partition), std::move(by_class));
      return;
    }
    const auto method = kind == Kind::MinorSearch ? general_method(shared, settings.seed)
                                                  : partition_method(shared, kind);
    answer = take_steps(*method, settings, options, best);
  });
  return answer ? std::move(*answer) : std::move(best).answer();
}

CostBounds bound_optimal_cost(const Instance& instance, const BoundsSettings& settings) {
  Recheck::note_no_twin("the bounds on the optimal cost");
  return bounds::answer_for(instance, settings).bounds;
}

}  // namespace mbt
