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
  Diagram diagram(*system, layers_for_diagram(*system), ties);
  Search search(diagram);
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

/// A solver names the earliest optimal test of the first class that has one. A later class may have
/// one that came earlier in the input, so the later classes are put first until none can.
Optimum optimum_of_disguised(const Residual& partition) {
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

/// The search takes a long ring or two in its stride, but not many components.
std::optional<Residual> better_as_partition(const Instance& instance) {
  constexpr int kSmallCore = 16;
  constexpr int kLargeClass = 14;
  if (instance.size() <= kSmallCore) return std::nullopt;
  std::optional<Residual> disguised = as_partition(instance);
  if (!disguised) return std::nullopt;
  const std::vector<PartitionClass>& classes = disguised->instance.classes();
  const System system(instance);
  if (classes.size() == 1 || system.core().empty() || !Diagram::can_hold(system)) return disguised;
  const bool has_large_class = std::ranges::any_of(
      classes, [](const PartitionClass& each) { return each.k > 1 && each.size > kLargeClass; });
  if (has_large_class || std::ssize(system.core()) <= kSmallCore) return std::nullopt;
  return disguised;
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
  return by_search(instance, TieOrder::EarlierFirst, exact_result, report);
}

Reach reach_of(const Instance& instance) {
  const System system(instance);
  if (!Diagram::can_hold(system)) return Reach::Beyond;
  // Elements in series or in parallel add far fewer minors than others do, and bridges few.
  const auto size = static_cast<double>(system.core().size());
  const double rank = system.core_rank();
  double weight = std::min(size, size / 2 + 1.5 * std::min(rank, size - rank)) +
                  std::log2(1 + static_cast<double>(system.bridges().size()));
  // Ranks are slow to ask for, and equal elements leave ties that no bound can settle.
  if (!system.network()) weight += 4;
  std::set<int> kinds;
  for (const int member : system.core()) kinds.insert(system.element(member).failure_rank);
  if (static_cast<double>(kinds.size()) < size / 4) weight += 6;
  if (weight <= 18) return Reach::Instant;
  if (weight <= 27) return Reach::Seconds;
  return weight <= 35 ? Reach::Minutes : Reach::Beyond;
}

}  // namespace mbt::general
