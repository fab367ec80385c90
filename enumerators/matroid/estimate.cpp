// The sample means of CostEstimates, with intervals from the normal approximation. They prove
// nothing. Each run draws a whole input, on which it follows the policy and takes the charge of
// sampled_relaxation.hpp.
#include <algorithm>
#include <cmath>

#include "enumerators/matroid/sampled_relaxation.hpp"
#include "enumerators/matroid/sampling.hpp"

namespace mbt::general {
namespace {

SampleMean mean_of(const std::vector<double>& samples, double unit) {
  const auto count = static_cast<double>(samples.size());
  double mean = 0;
  for (const double each : samples) mean += each / count;
  double squares = 0;
  for (const double each : samples) squares += (each - mean) * (each - mean);
  // This is just above Student's quantile, from ten runs on.
  const double quantile = 1.96 + 3.1 / count;
  return {mean * unit, quantile * std::sqrt(squares / (count - 1) / count) * unit};
}

}  // namespace

std::optional<CostEstimates> SampledBounds::estimates(const Policy& policy, double work) const {
  constexpr double kLeastRuns = 10;
  constexpr double kMostRuns = 20000;
  // The number of runs is fixed beforehand, which keeps the means unbiased.
  const double work_of_run =
      (system_.instance().matroid().rank() + 3) * system_.greedy_basis_work();
  const auto runs = static_cast<std::size_t>(std::min(work / work_of_run, kMostRuns));
  if (runs < kLeastRuns) return std::nullopt;

  Relaxation relaxation(system_);
  Random random(seed_, 2);
  Assignment input(system_.size());
  std::vector<double> charges;
  std::vector<double> costs(runs);
  for (double& cost : costs) {
    for (int member = 0; member < system_.size(); ++member) {
      input[member] = draw_outcome(system_.element(member), random);
    }
    charges.push_back(relaxation.charge(input));
    run(system_.instance(), policy, [&](int test) {
      cost += system_.element(test).cost;
      return input[test] == Value::One;
    });
  }
  const double unit = system_.unit_cost().get_d();
  return CostEstimates{runs, mean_of(charges, unit), mean_of(costs, unit)};
}

}  // namespace mbt::general
