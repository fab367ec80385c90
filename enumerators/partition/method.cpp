// Fits the solvers of enumerators/partition/ to answer_for().
#include "enumerators/common/method.hpp"

#include <array>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/partition/bounds/partition_bounds.hpp"
#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/partition/search/quick.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::bounds {
namespace {

/// The rounds that follow the first bounds, which come from the depth-first strategy.
constexpr std::array<RoundSize, 7> kRounds{
    {{4e3, 24}, {2e4, 48}, {1e5, 64}, {5e5, 96}, {2e6, 128}, {8e6, 160}, {3e7, 192}}};
/// So many of these rounds take about a second together.
constexpr int kBriefRounds = 4;

constexpr int kEasyVariables = 16;
/// Up to here the exact numbers of a classical answer take a few seconds at most.
constexpr int kEasyClassicalVariables = 2000;

// Limits on the number of moves (a move is one test in one state) in the tables of the single
// classes, and in the search over the whole instance.
constexpr double kBriefClassMoves = 3e6;
constexpr double kBriefSearch = 1e6;
constexpr double kLongSearch = 2e7;
/// The limit for the plain table, which takes the instances with too many variables for the search.
constexpr double kLongPlainStates = 2e7;

class PartitionMethod : public Method {
 public:
  PartitionMethod(std::shared_ptr<const Instance> instance, ExactSolverKind solver)
      : instance_(std::move(instance)), solver_(solver) {}

  bool is_easy() const override {
    return instance_->size() <= (is_classical() ? kEasyClassicalVariables : kEasyVariables);
  }

  std::optional<Answer> optimum(SolverEffort effort, BestSoFar& /*best*/) override {
    if (is_classical()) return classical_answer();
    if (effort == SolverEffort::Unlimited || tuned::is_quick(*instance_))
      return optimum_at_any_cost();
    if (solver_ == ExactSolverKind::PlainTable) {
      const double states = plain::count_states(plain::class_families(*instance_));
      if (effort <= SolverEffort::Brief || states > kLongPlainStates) return std::nullopt;
      return optimum_at_any_cost();
    }
    const double class_moves = tuned::class_moves(*instance_);
    if (effort <= SolverEffort::Brief && class_moves > kBriefClassMoves) return std::nullopt;
    const std::optional<Optimum> found = tuned::optimal_cost_within(
        *instance_, effort <= SolverEffort::Brief ? kBriefSearch : kLongSearch + class_moves);
    if (!found) return std::nullopt;
    return answer_of_optimum(instance_, *found);
  }

  void narrow(SolverEffort effort, BestSoFar& best) override {
    if (!bounds_) best.offer(bounds_.emplace(instance_).depth_first());
    for (const int rounds = rounds_within(effort);
         rounds_done_ < rounds && !best.is_close_enough();) {
      if (std::optional<Answer> found = bounds_->round(kRounds.at(rounds_done_++))) {
        best.offer(std::move(*found));
      }
    }
  }

 private:
  bool is_classical() const { return solver_ == ExactSolverKind::Classical; }

  int rounds_within(SolverEffort effort) const {
    // On one class the depth-first strategy is optimal, and its bounds differ only by rounding.
    if (is_classical() && classical::has_one_open_class(*instance_)) return 0;
    // Each effort from Brief on allows one more round.
    if (effort > SolverEffort::Slight) {
      return kBriefRounds + static_cast<int>(effort) - static_cast<int>(SolverEffort::Brief);
    }
    // A round spends about this many times as long on a move as the exact search does.
    constexpr double kWeight = 200;
    const double class_moves = is_classical() ? 0 : tuned::class_moves(*instance_);
    int rounds = 1;
    while (rounds < kBriefRounds && kRounds.at(rounds).moves * kWeight < class_moves) ++rounds;
    return rounds;
  }

  Answer optimum_at_any_cost() const {
    return answer_of_optimum(instance_, optimal_cost(*instance_));
  }

  Answer classical_answer() const {
    const auto rule = std::make_shared<const DepthFirst>(classical::optimal_rule(*instance_));
    Answer answer = answer_of_optimum(
        instance_, {rule->cost(*instance_), rule->next_test(nothing_known(*instance_))});
    answer.bounds.policy = [rule](const Assignment& known) { return rule->next_test(known); };
    answer.graph = [rule] { return rule->graph(); };
    return answer;
  }

  std::shared_ptr<const Instance> instance_;
  ExactSolverKind solver_;
  int rounds_done_ = 0;
  std::optional<PartitionBounds> bounds_;
};

}  // namespace

std::unique_ptr<Method> partition_method(std::shared_ptr<const Instance> instance,
                                         ExactSolverKind solver) {
  return std::make_unique<PartitionMethod>(std::move(instance), solver);
}

}  // namespace mbt::bounds
