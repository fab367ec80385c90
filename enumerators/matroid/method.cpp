// Fits the solvers of enumerators/matroid/ to answer_for().
#include "enumerators/common/method.hpp"

#include <array>
#include <cmath>
#include <mbt/limits.hpp>
#include <utility>
#include <vector>

#include "enumerators/matroid/sampling.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "src/core/limits.hpp"

namespace mbt::bounds {
namespace {

/// For each SolverEffort, the last round of general::bound() that fits in it.
constexpr std::array kLastNetworkRound{0, 1, 2, general::kMostEffort - 1, general::kMostEffort};

/// For each SolverEffort, the work that each side of SampledBounds has done in all.
constexpr std::array kSamplingWork{2e5, 5e6, 2e7, 1e8, 4e8};

/// The expected cost of a deterministic strategy that stops at every certificate. This is quicker
/// than evaluate(), which also tracks what is known about f at each node.
Rational cost_of_graph(const Instance& instance, const Strategy& graph) {
  std::vector<Rational> costs(graph.size());
  for (NodeId id = Strategy::kStop + 1; id <= graph.root(); ++id) {
    check_limits();
    const Strategy::Node& node = graph.node(id);
    const Variable& test = instance.variable(node.variable);
    costs[id] =
        test.cost + costs[node.on_zero] + test.p * (costs[node.on_one] - costs[node.on_zero]);
  }
  return costs[graph.root()];
}

class GeneralMethod : public Method {
 public:
  GeneralMethod(std::shared_ptr<const Instance> instance, std::uint64_t seed)
      : instance_(std::move(instance)), reach_(general::reach_of(*instance_)), seed_(seed) {}

  bool is_easy() const override { return reach_ == general::Reach::Instant; }
  bool is_within_reach() const override { return reach_ != general::Reach::Beyond; }

  std::optional<Answer> optimum(SolverEffort effort, BestSoFar& best) override {
    if (effort <= SolverEffort::Brief && !is_easy()) return std::nullopt;
    if (effort < SolverEffort::Unlimited && reach_ >= general::Reach::Minutes) {
      // This round runs the same search under a limit on its work, and often finishes it.
      constexpr int kRoundOfLongSearch = 3;
      if (next_round_ <= kRoundOfLongSearch) run_round(kRoundOfLongSearch, best);
      return std::nullopt;
    }
    if (reach_ == general::Reach::Beyond) return std::nullopt;
    return answer_of(general::solve(*instance_, report_to(best)));
  }

  void narrow(SolverEffort effort, BestSoFar& best) override {
    const int last = kLastNetworkRound.at(static_cast<std::size_t>(effort));
    while (next_round_ <= last && !best.is_close_enough()) run_round(next_round_, best);
  }

  void sample(SolverEffort effort, BestSoFar& best) override {
    if (effort == SolverEffort::Slight && !has_quick_samples()) return;
    try {
      sampled().sample_until(kSamplingWork.at(static_cast<std::size_t>(effort)));
    } catch (...) {
      if (sampled_) best.set_confident(sampled_->bounds());
      throw;
    }
    best.set_confident(sampled_->bounds());
  }

  std::optional<CostEstimates> estimates(const Policy& policy) override {
    constexpr double kWorkOfEstimates = 1.5e6;
    return has_quick_samples() ? sampled().estimates(policy, kWorkOfEstimates) : std::nullopt;
  }

 private:
  /// Whether it takes only milliseconds to prepare the instance and to draw a sample.
  bool has_quick_samples() const {
    const double rank = instance_->matroid().rank();
    const bool is_graph = std::holds_alternative<Matroid::Graphic>(instance_->matroid().form());
    return instance_->size() * (is_graph ? 50 : std::pow(rank, 3)) <= 2e5;
  }

  general::SampledBounds& sampled() {
    return sampled_ ? *sampled_ : sampled_.emplace(*instance_, seed_, kFailureProbability);
  }

  void run_round(int round, BestSoFar& best) {
    next_round_ = round + 1;
    general::bound(*instance_, round, report_to(best));
  }

  general::Report report_to(BestSoFar& best) const {
    return [this, &best](general::Result result) {
      // A solver that a limit has stopped still reports, and its policy is then asked once.
      const LimitsSuspended suspended;
      best.offer_lower(result.bounds.lower);
      if (result.bounds.policy) best.offer(answer_of(std::move(result)));
    };
  }

  Answer answer_of(general::Result result) const {
    const std::optional<int> first_test = result.bounds.policy(nothing_known(*instance_));
    Answer answer = answer_of_bounds(instance_, std::move(result.bounds), first_test);
    if (!result.graph) return answer;
    answer.graph = [graph = result.graph] { return *graph; };
    answer.exact_cost = [instance = instance_, graph = result.graph] {
      return cost_of_graph(*instance, *graph);
    };
    return answer;
  }

  std::shared_ptr<const Instance> instance_;
  general::Reach reach_;
  std::uint64_t seed_;
  int next_round_ = 0;
  std::optional<general::SampledBounds> sampled_;
};

}  // namespace

std::unique_ptr<Method> general_method(std::shared_ptr<const Instance> instance,
                                       std::uint64_t seed) {
  return std::make_unique<GeneralMethod>(std::move(instance), seed);
}

}  // namespace mbt::bounds
