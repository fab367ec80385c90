// Runs are drawn in blocks, each from its own random stream, and summed exactly, so the order in
// which threads finish cannot show in the result.
#include "workbench/simulation.hpp"

#include <algorithm>
#include <map>
#include <mbt/limits.hpp>
#include <mutex>

#include "enumerators/common/parallel.hpp"
#include "src/core/integers.hpp"
#include "src/core/progress.hpp"
#include "src/core/random.hpp"

namespace mbt::workbench {
namespace {

constexpr std::uint64_t kRunsInBlock = 16;

struct Sums {
  Rational cost;
  Rational squared_cost;
  Rational zero_certificates;
  Rational one_certificates;

  void add(const Sums& other) {
    cost += other.cost;
    squared_cost += other.squared_cost;
    zero_certificates += other.zero_certificates;
    one_certificates += other.one_certificates;
  }
};

Sums run_block(const Instance& instance, const Walk& walk, std::uint64_t runs, Random random) {
  const OutcomeSource outcomes = [&](int index) {
    return random.chance(instance.variable(index).p);
  };
  const CoinSource coins = [&](const Rational& heads) { return random.chance(heads); };
  Sums sums;
  for (std::uint64_t run = 0; run < runs; ++run) {
    check_limits();
    const Assignment seen = walk(outcomes, coins);
    const Rational cost = cost_of(instance, seen);
    const Certificate held = certificate_of(instance, seen);
    sums.add(
        {cost, cost * cost, held == Certificate::Zero ? 1 : 0, held == Certificate::One ? 1 : 0});
  }
  return sums;
}

/// The 97.5% quantile of the normal distribution.
Rational quantile() { return fraction(196, 100); }

Rational square_root(const Rational& value) { return Rational(mpf_class(sqrt(mpf_class(value)))); }

Estimate estimate_mean(const Rational& sum, const Rational& sum_of_squares, const Rational& runs) {
  const Rational mean = sum / runs;
  const Rational variance = (sum_of_squares - sum * mean) / (runs - 1);
  const Rational margin = quantile() * square_root(variance / runs);
  return {mean, std::max<Rational>(mean - margin, 0), mean + margin};
}

Estimate estimate_share(const Rational& hits, const Rational& runs) {
  const Rational padding = quantile() * quantile();
  const Rational centre = hits + padding / 2;
  const Rational margin = quantile() * square_root(hits * (runs - hits) / runs + padding / 4);
  return {hits / runs, hits == 0 ? Rational(0) : (centre - margin) / (runs + padding),
          hits == runs ? Rational(1) : (centre + margin) / (runs + padding)};
}

/// An event with a probability above 3 / runs shows up in 95 simulations out of 100. A rarer run
/// may have been missed, and may cost as much as all tests together.
std::optional<Rational> unseen_cost(const Instance& instance, const Estimate& cost,
                                    const Rational& runs) {
  Rational added = (cost_of_all(instance) - cost.value) * std::min<Rational>(3 / runs, 1);
  if (cost.value + added <= cost.high) return std::nullopt;
  return added;
}

}  // namespace

Rational cost_of(const Instance& instance, const Assignment& seen) {
  Rational cost = 0;
  for (int index = 0; index < instance.size(); ++index) {
    if (seen[index] != Value::Unknown) cost += instance.variable(index).cost;
  }
  return cost;
}

Rational cost_of_all(const Instance& instance) {
  return cost_of(instance, Assignment(instance.size(), Value::One));
}

Simulation simulate(const Instance& instance, const Walk& walk, std::uint64_t runs,
                    std::uint64_t seed) {
  const std::uint64_t blocks = (runs + kRunsInBlock - 1) / kRunsInBlock;
  Progress progress("simulating", blocks);
  // A block counts only once all earlier blocks are finished. Otherwise a limit would cut off the
  // slow blocks, which hold the costly runs, and bias the estimate.
  Sums total;
  std::uint64_t next = 0;
  std::map<std::uint64_t, Sums> ahead;
  std::mutex mutex;
  std::optional<std::string> limit;
  try {
    for_each_index(blocks, [&](std::size_t block) {
      const std::uint64_t size = std::min(kRunsInBlock, runs - block * kRunsInBlock);
      Sums sums = run_block(instance, walk, size, Random(seed, block));
      progress.advance();
      const std::lock_guard lock(mutex);
      ahead.emplace(block, std::move(sums));
      for (; ahead.contains(next); ahead.erase(next++)) total.add(ahead.at(next));
    });
  } catch (const LimitError& error) {
    if (next == 0) throw;
    limit = error.what();
    runs = std::min(runs, next * kRunsInBlock);
  }
  const Rational count(to_integer(runs));
  const Estimate cost = estimate_mean(total.cost, total.squared_cost, count);
  return {runs,
          seed,
          cost,
          estimate_share(total.zero_certificates, count),
          estimate_share(total.one_certificates, count),
          limit,
          unseen_cost(instance, cost, count)};
}

Simulation sample(const Instance& instance, const Walk& walk, Sampling sampling) {
  constexpr double kMostRuns = 20'000;
  // Each test of a run takes time linear in the size, unless the matroid is a partition matroid.
  const double size = instance.size() + 1;
  const double work_per_run = instance.is_partition() ? 5 * size : size * size;
  const double runs = (sampling == Sampling::Quick ? 3e5 : 1e7) / work_per_run;
  const Simulation result = simulate(
      instance, walk,
      static_cast<std::uint64_t>(std::clamp<double>(runs, 2 * kRunsInBlock, kMostRuns)), 1);
  if (result.limit) throw LimitError(*result.limit);
  return result;
}

Figure figure_of(const Estimate& estimate) {
  return {estimate.value, false, Rational((estimate.high - estimate.low) / 2)};
}

}  // namespace mbt::workbench
