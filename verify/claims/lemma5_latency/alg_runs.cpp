#include "verify/claims/lemma5_latency/alg_runs.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/optimum.hpp>

#include "enumerators/reference/literal/grid.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/constants.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/common/tie_rules.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

Rational ascent_factor(const std::string& mutant) {
  if (mutant == no_steepest_ascent_mutant().name) return 0;
  if (mutant == small_ascent_mutant().name) return 1;
  if (mutant == large_ascent_mutant().name) return 24;
  return AlgSettings{}.ascent_factor;
}

}  // namespace

const AlgPhase& AlgRun::phase(int index) const {
  return analysis.phases[static_cast<std::size_t>(index)];
}

Rational AlgRun::unfinished_after(int index) const {
  if (index < 0) return 1;
  if (index >= phases()) return 0;
  return phase(index).unfinished;
}

Rational AlgRun::gamma() const {
  Rational sum = 0;
  for (int index = 0; index < phases(); ++index) sum += two_to_the(index) * unfinished_after(index);
  return sum;
}

std::vector<AlgRun> analyse_runs(const Case& given, const CheckSettings& settings) {
  std::vector<AlgRun> runs;
  for (const TieRules& ties : tie_rules_for(given)) {
    const AlgSettings variant{
        .ascent_factor = ascent_factor(settings.mutant), .ties = ties, .solver = settings.solver};
    runs.push_back({ties, analyse_alg(given.instance, variant)});
  }
  return runs;
}

Mutant no_steepest_ascent_mutant() { return {"no-steepest-ascent", "ALG runs OPT1 alone."}; }

Mutant small_ascent_mutant() {
  return {"small-ascent", "Phase l gives SteepestAscent 2^l in place of 6 * 2^l."};
}

Mutant large_ascent_mutant() {
  return {"large-ascent", "Phase l gives SteepestAscent 24 * 2^l in place of 6 * 2^l."};
}

OptRun::OptRun(const Instance& instance, TieOrder ties, Solver solver)
    : strategy_(optimal_strategy(instance, solver, ties)),
      cost_distribution_(cost_distribution(instance, strategy_)) {}

Rational OptRun::expected_cost() const {
  Rational sum = 0;
  for (const auto& [cost, probability] : cost_distribution_) sum += cost * probability;
  return sum;
}

Rational OptRun::unfinished_before(int phase) const {
  const Rational least = two_to_the(phase);
  Rational sum = 0;
  for (const auto& [cost, probability] : cost_distribution_) {
    if (cost >= least) sum += probability;
  }
  return sum;
}

int OptRun::phases() const {
  int phase = 0;
  while (two_to_the(phase) <= cost_distribution_.rbegin()->first) ++phase;
  return phase;
}

Rational OptRun::weighted_tail() const {
  Rational sum = 0;
  for (int phase = phases() - 1; phase >= 1; --phase) {
    sum += two_to_the(phase) * unfinished_before(phase);
  }
  return sum;
}

void require_theorem_instance(const Instance& instance) {
  require_partition(instance, "Theorem 1");
  require_unit_costs(instance, "Theorem 1");
  if (instance.matroid().rank() == 0) {
    throw InputError(
        "Theorem 1 needs a class with k >= 1; without one, f is 1 with no test at all");
  }
}

Suite long_run_suite(Effort effort, std::uint64_t seed, std::size_t drawn) {
  std::vector<Case> built = long_runs(effort);
  int longest = 0;
  for (const Case& given : built) longest = std::max(longest, given.instance.size());
  Suite cases{.scope = fmt::format("{} instances of up to {} variables, built to keep ALG running, "
                                   "and {} drawn instances of up to {} variables.",
                                   built.size(), longest, drawn, long_run_domain().max_variables)};
  cases.add(std::move(built));
  add_drawn_instances(cases, long_run_domain(), seed, drawn);
  return cases;
}

Suite optimum_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 3, 4, 6);
  const int doublings = by_effort(effort, 5, 7, 9);
  const std::size_t drawn = by_effort(effort, 5, 100, 1500);
  const InstanceGrid grid = partition_grid({fraction(1, 4), fraction(1, 2), fraction(9, 10)},
                                           {.most_variables = most, .most_classes = most});
  Suite cases{
      .scope = fmt::format(
          "Every partition instance of up to {} variables with p in {{1/4, 1/2, 9/10}}; "
          "optima that always cost 2, 4, ..., {}; {} drawn instances of up to {} variables.",
          most, 1 << doublings, drawn, optimum_domain().max_variables)};
  cases.add(doublings, [](std::size_t index) { return Case{one_class(1, {{0, 2 << index}})}; });
  cases.add(grid.size, [grid](std::size_t index) { return Case{grid.at(index)}; });
  add_drawn_instances(cases, optimum_domain(), seed, drawn);
  return cases;
}

std::vector<CertificateRequest> optimal_cost_certificate(const Case&, const CheckSettings&) {
  return {{.kind = CertificateRequest::Kind::OptimalCost}};
}

}  // namespace mbt::paper
