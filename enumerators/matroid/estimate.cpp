// Simulated figures for matroids whose proved bounds are far apart. They prove nothing.
//
// Each run draws a whole input. The policy is charged what it tests, and the lower bound the price
// of that input in docs/networks.md, whose expectation no strategy can beat.
#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>

#include "enumerators/common/parallel.hpp"
#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "enumerators/matroid/system.hpp"
#include "src/core/random.hpp"

namespace mbt::general {
namespace {

/// Stoer and Wagner's, on a matrix: the active edges leave few vertices. Boost's would be the only
/// use of its graph library, which is slow to compile.
double lightest_cut(const Network& network, const std::vector<double>& weights) {
  std::vector<std::vector<double>> between(network.vertices, std::vector<double>(network.vertices));
  for (std::size_t edge = 0; edge < weights.size(); ++edge) {
    const auto [from, to] = network.edges[edge];
    if (from != to) between[to][from] = between[from][to] += weights[edge];
  }
  std::vector<int> left(network.vertices);
  std::iota(left.begin(), left.end(), 0);
  double lightest = tuned::kInfinity;
  for (; left.size() > 1; left.pop_back()) {
    check_limits();
    std::vector<double> pull(network.vertices);
    for (auto next = left.begin(); next != left.end(); ++next) {
      std::iter_swap(next, std::ranges::max_element(next, left.end(), {},
                                                    [&](int vertex) { return pull[vertex]; }));
      for (auto later = next + 1; later != left.end(); ++later)
        pull[*later] += between[*next][*later];
    }
    const int last = left.back();
    const int before = left[left.size() - 2];
    lightest = std::min(lightest, pull[last]);
    for (const int other : left)
      between[other][before] = between[before][other] += between[last][other];
  }
  return lightest;
}

double greedy_cost(const System& system, const Assignment& input) {
  const Matroid& matroid = system.instance().matroid();
  DisjointSets joined(system.network() ? system.network()->vertices : 0);
  ElementSet found;
  double cost = 0;
  for (const int member : system.order()) {
    if (system.network()) {
      const auto [from, to] = system.network()->edges[member];
      if (joined.find(from) == joined.find(to)) continue;
      if (input[member] == Value::One) joined.join(from, to);
    } else {
      found.push_back(member);
      const bool is_new = matroid.is_independent(found);
      if (!is_new || input[member] == Value::Zero) found.pop_back();
      if (!is_new) continue;
    }
    cost += system.element(member).cost;
  }
  return cost;
}

double price_of(const System& system, const Assignment& input) {
  constexpr int kMostVerticesOfCut = 300;
  Assignment only_active = input;
  std::ranges::replace(only_active, Value::Zero, Value::Unknown);
  const Skeleton gap = system.skeleton(only_active);
  if (gap.held == Certificate::One) return greedy_cost(system, input);

  ElementSet crossing = gap.basis;
  for (const Skeleton::Chord& chord : gap.chords) crossing.push_back(chord.element);
  double cost = 0;
  std::vector<double> weights;
  for (const int member : crossing) {
    const Element& each = system.element(member);
    cost += each.cost;
    weights.push_back(each.cost / each.q);
  }
  if (gap.basis.size() == 1) return cost;
  if (!system.network() || std::ssize(gap.basis) >= kMostVerticesOfCut) {
    return std::ranges::min(weights);
  }
  ElementSet active;
  for (int member = 0; member < system.size(); ++member) {
    if (input[member] == Value::One) active.push_back(member);
  }
  return lightest_cut(system.network()->minor(active, crossing), weights);
}

struct SimulatedRun {
  double price = 0;
  double cost = 0;
  int tests = 0;
};

SimulatedRun simulate_run(const System& system, const Policy& policy, std::uint64_t index) {
  Random random(1, index);
  Assignment input;
  for (int member = 0; member < system.size(); ++member) {
    const double uniform = std::ldexp(static_cast<double>(random.bits() >> 11U), -53);
    input.push_back(uniform < system.element(member).q ? Value::Zero : Value::One);
  }
  SimulatedRun result{price_of(system, input)};
  Assignment known = nothing_known(system.instance());
  while (const std::optional<int> test = policy(known)) {
    check_limits();
    known[*test] = input[*test];
    result.cost += system.element(*test).cost;
    ++result.tests;
  }
  return result;
}

SampleMean mean_of(const std::vector<SimulatedRun>& runs, double SimulatedRun::*figure,
                   double unit) {
  const auto count = static_cast<double>(runs.size());
  double mean = 0;
  for (const SimulatedRun& each : runs) mean += each.*figure / count;
  double squares = 0;
  for (const SimulatedRun& each : runs) squares += (each.*figure - mean) * (each.*figure - mean);
  // Just above Student's quantile, from ten runs on.
  const double quantile = 1.96 + 3.1 / count;
  return {mean * unit, quantile * std::sqrt(squares / (count - 1) / count) * unit};
}

}  // namespace

CostEstimates estimate(const Instance& instance, const Policy& policy, int effort) {
  constexpr std::size_t kLeastRuns = 10;
  constexpr std::size_t kMostRuns = 20000;
  constexpr double kLeastWork = 1.5e6;
  const double most_work = kLeastWork * std::pow(4.0, effort);
  const System system(instance);
  std::vector<SimulatedRun> runs;
  // How many runs there are depends on the first few only, which keeps the means all but unbiased.
  const auto run_up_to = [&](std::size_t count) {
    const std::size_t done = runs.size();
    runs.resize(count);
    for_each_task(count - done, static_cast<std::size_t>(most_work), [&](std::size_t index) {
      runs[done + index] = simulate_run(system, policy, done + index);
    });
  };
  run_up_to(kLeastRuns);
  double work = 0;
  for (const SimulatedRun& each : runs) work += (each.tests + 3) * system.skeleton_work();
  run_up_to(
      std::clamp(static_cast<std::size_t>(most_work / work * kLeastRuns), kLeastRuns, kMostRuns));
  const double unit = system.unit_cost().get_d();
  return {runs.size(), mean_of(runs, &SimulatedRun::price, unit),
          mean_of(runs, &SimulatedRun::cost, unit)};
}

}  // namespace mbt::general
