// The exact answers by the search over minors, and when a partition solver does better.
#include <algorithm>
#include <cmath>
#include <memory>
#include <set>

#include "enumerators/matroid/bounds.hpp"
#include "enumerators/matroid/rule.hpp"
#include "enumerators/matroid/solvers.hpp"

namespace mbt::general {
namespace {

/// The same classes, with those from `first` on moved to the front.
Residual rotated(const Residual& partition, int first) {
  const Instance& instance = partition.instance;
  std::vector<ClassSpec> classes;
  for (const PartitionClass& each : instance.classes()) {
    const auto variables = instance.variables().begin();
    classes.push_back({each.k, {variables + each.first, variables + each.end()}});
  }
  std::ranges::rotate(classes, classes.begin() + first);
  std::vector<int> original = partition.original;
  std::ranges::rotate(original, original.begin() + instance.classes()[first].first);
  return {Instance::partition(classes), std::move(original)};
}

template <typename Question>
auto by_search(const Instance& instance, TieOrder ties, const Question& question,
               const Report& report = report_nothing) {
  const auto system = std::make_shared<const System>(instance);
  MinorDiagram diagram(*system, layers_for_diagram(*system), ties);
  MinorSearch search(diagram);
  search.on_pause([&] { report({{lower_bound_so_far(search), 0, {}}}); });
  constexpr std::size_t kSmallDiagram = 300;
  try {
    if (diagram.size() > kSmallDiagram) search.follow(policy_of_rule(system), diagram.size() / 16);
    ExactSolver solver(search);
    return question(solver);
  } catch (const LimitError&) {
    report(result_so_far(search));
    throw;
  } catch (const std::bad_alloc&) {
    report({{lower_bound_so_far(search), 0, {}}});
    throw;
  }
}

}  // namespace

/// A partition solver names the earliest optimal test of the first class that has one. A later
/// class may have an optimal test that came earlier in the original input. So the instance is
/// solved again with the later classes in front, until no class is left that could have an earlier
/// one.
Optimum optimum_as_partition(const Residual& partition) {
  Optimum optimum = mbt::optimal_cost(partition.instance);
  if (!optimum.first_test) return optimum;
  const std::vector<PartitionClass>& classes = partition.instance.classes();
  const auto count = static_cast<int>(classes.size());
  int next = partition.instance.class_of(*optimum.first_test) + 1;
  int earliest = partition.original[*optimum.first_test];
  while (next < count && partition.original[classes[next].first] < earliest) {
    const Residual turned = rotated(partition, next);
    const int test = *mbt::optimal_cost(turned.instance).first_test;
    earliest = std::min(earliest, turned.original[test]);
    next += turned.instance.class_of(test) + 1;
  }
  return {std::move(optimum.cost), earliest};
}

/// The search over minors is quick on one or two long rings, where the partition solvers are slow,
/// but it is slow on many small components.
std::optional<Residual> better_as_partition(const Instance& instance) {
  constexpr int kSmallCore = 16;
  constexpr int kLargeClass = 14;
  if (instance.size() <= kSmallCore) return std::nullopt;
  std::optional<Residual> partition = as_partition(instance);
  if (!partition) return std::nullopt;
  const std::vector<PartitionClass>& classes = partition->instance.classes();
  const System system(instance);
  if (classes.size() == 1 || system.core().empty() || !MinorDiagram::can_hold(system))
    return partition;
  const bool has_large_class = std::ranges::any_of(
      classes, [](const PartitionClass& each) { return each.k > 1 && each.size > kLargeClass; });
  if (has_large_class || std::ssize(system.core()) <= kSmallCore) return std::nullopt;
  return partition;
}

Optimum optimal_cost(const Instance& instance) {
  return by_search(instance, TieOrder::EarlierFirst, [](ExactSolver& solver) {
    return Optimum{solver.optimal_cost(), solver.first_test()};
  });
}

Strategy optimal_strategy(const Instance& instance, TieOrder ties) {
  return by_search(instance, ties, [](ExactSolver& solver) {
    return solver.strategy(ExactSolver::Ties::OfEveryTest);
  });
}

Result solve(const Instance& instance, const Report& report) {
  return by_search(
      instance, TieOrder::EarlierFirst,
      [&](ExactSolver& solver) {
        // Finding the earliest optimal test can take as long again, so the optimum is reported
        // first.
        report(exact_result(solver, ExactSolver::Ties::OfNoTest));
        return exact_result(solver, ExactSolver::Ties::OfFirstTest);
      },
      report);
}

Reach reach_of(const Instance& instance) {
  const System system(instance);
  if (!MinorDiagram::can_hold(system)) return Reach::Beyond;
  // `weight` is about the number of elements of a dense network that would be as hard. Elements in
  // series or in parallel add fewer minors than others do, and bridges add very few.
  const auto size = static_cast<double>(system.core().size());
  const double rank = system.core_rank();
  double weight = std::min(size, 0.7 * size + std::min(rank, size - rank)) +
                  std::log2(1 + static_cast<double>(system.bridges().size()));
  // A matroid that is no graph is slow to query, and equal elements leave ties that no bound
  // settles.
  if (!system.network()) weight += 4;
  std::set<int> kinds;
  for (const int member : system.core()) kinds.insert(system.element(member).failure_rank);
  if (static_cast<double>(kinds.size()) < size / 4) weight += 6;
  if (weight <= 18) return Reach::Instant;
  if (weight <= 27) return Reach::Seconds;
  return weight <= 35 ? Reach::Minutes : Reach::Beyond;
}

}  // namespace mbt::general
