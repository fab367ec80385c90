// The exact answers: by the search over minors, or by the solvers for partition matroids where the
// matroid is one in disguise and they are the better choice.
#include <algorithm>
#include <numeric>

#include "enumerators/general/exact.hpp"
#include "enumerators/general/rule.hpp"
#include "enumerators/general/solvers.hpp"

namespace mbt::general {
namespace {

/// The search takes a ring or two of any length in its stride, but not many components.
std::optional<Residual> better_as_partition(const System& system) {
  constexpr int kSmallCore = 20;
  constexpr int kLargeClass = 14;
  const bool fits = Diagram::can_hold(system);
  if (fits && std::ssize(system.core()) <= kSmallCore) return std::nullopt;
  std::optional<Residual> disguised = as_partition(system.instance());
  if (!disguised || !fits) return disguised;
  const std::vector<PartitionClass>& classes = disguised->instance.classes();
  const bool has_large_class = std::ranges::any_of(
      classes, [](const PartitionClass& each) { return each.k > 1 && each.size > kLargeClass; });
  if (has_large_class && classes.size() > 1) return std::nullopt;
  return disguised;
}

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

template <typename Question>
auto by_search(const std::shared_ptr<const System>& system, TieOrder ties,
               const Question& question) {
  Diagram diagram(*system, layers_for_diagram(*system), ties);
  Search search(diagram);
  constexpr std::size_t kSmallDiagram = 300;
  if (diagram.size() > kSmallDiagram) search.follow(policy_of_rule(system), diagram.size() / 32);
  ExactSolver solver(search);
  return question(solver);
}

/// Elements in series or in parallel add far fewer minors than others do.
double weight_of_core(const System& system) {
  const auto size = static_cast<double>(system.core().size());
  const double rank = system.core_rank();
  return std::min(size, size / 2 + 1.5 * std::min(rank, size - rank));
}

}  // namespace

Optimum optimal_cost(const Instance& instance) {
  const auto system = std::make_shared<const System>(instance);
  if (const auto partition = better_as_partition(*system)) return optimum_of_disguised(*partition);
  return by_search(system, TieOrder::EarlierFirst, [](ExactSolver& solver) {
    return Optimum{solver.optimal_cost(), solver.first_test(TieOrder::EarlierFirst)};
  });
}

Strategy optimal_strategy(const Instance& instance, TieOrder ties) {
  const auto system = std::make_shared<const System>(instance);
  if (const auto partition = better_as_partition(*system)) {
    Strategy renamed;
    renamed.set_root(
        renamed.add_copy(mbt::optimal_strategy(partition->instance, Solver::Tuned, ties),
                         Strategy::kStop, partition->original));
    return renamed;
  }
  return by_search(system, ties, [&](ExactSolver& solver) { return solver.strategy(ties); });
}

bool optimum_is_quick(const Instance& instance) {
  constexpr std::size_t kMostBridges = 100;
  const System system(instance);
  return Diagram::can_hold(system) && system.bridges().size() <= kMostBridges &&
         weight_of_core(system) <= (system.network() ? 17 : 14);
}

bool optimum_is_worth_trying(const Instance& instance) {
  const System system(instance);
  return Diagram::can_hold(system) && weight_of_core(system) <= (system.network() ? 32 : 24);
}

}  // namespace mbt::general
