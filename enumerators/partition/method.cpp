#include "enumerators/common/method.hpp"

#include <array>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/partition/bounds/partition_bounds.hpp"
#include "enumerators/partition/classical/classical.hpp"
#include "enumerators/partition/search/quick.hpp"
#include "enumerators/partition/search/solvers.hpp"
#include "enumerators/reference/plain/symmetry.hpp"

namespace mbt::bounds {
namespace {

/// Efforts 1 to 7. Effort 0 is the depth-first strategy.
constexpr std::array<Work, 7> kRounds{
    {{4e3, 24}, {2e4, 48}, {1e5, 64}, {5e5, 96}, {2e6, 128}, {8e6, 160}, {3e7, 192}}};
constexpr int kUsualEffort = 4;

constexpr int kEasyVariables = 16;
/// Up to here the exact numbers of a classical answer take a few seconds at most.
constexpr int kEasyClassicalVariables = 2000;

// In moves, of the tables of single classes and of the search over the whole instance.
constexpr double kBriefClassMoves = 3e6;
constexpr double kBriefSearch = 1e6;
constexpr double kUsualSearch = 2e7;
/// For the plain table, which takes the instances that are too long for the search.
constexpr double kUsualPlainStates = 2e7;

class PartitionMethod : public Method {
 public:
  explicit PartitionMethod(std::shared_ptr<const Instance> instance)
      : instance_(std::move(instance)), is_classical_(classical::is_preferred(*instance_)) {}

  bool is_easy() const override {
    return instance_->size() <= (is_classical_ ? kEasyClassicalVariables : kEasyVariables);
  }

  std::optional<Answer> optimum(Patience patience) override {
    if (is_classical_) return classical_answer();
    if (patience == Patience::Endless || tuned::is_quick(*instance_)) return optimum_at_any_cost();
    if (!tuned::can_solve(*instance_)) {
      const double states = plain::count_states(plain::class_families(*instance_));
      if (patience == Patience::Brief || states > kUsualPlainStates) return std::nullopt;
      return optimum_at_any_cost();
    }
    const double class_moves = tuned::class_moves(*instance_);
    if (patience == Patience::Brief && class_moves > kBriefClassMoves) return std::nullopt;
    const std::optional<Optimum> found = tuned::optimal_cost_within(
        *instance_, patience == Patience::Brief ? kBriefSearch : kUsualSearch + class_moves);
    if (!found) return std::nullopt;
    return answer_of_optimum(instance_, *found);
  }

  Efforts efforts() const override {
    if (is_classical_ && classical::has_one_open_class(*instance_)) return {0, 0, 0};
    // A move of a round is looked at about this many times as long as one of the class tables.
    constexpr double kWeight = 200;
    const double class_moves = is_classical_ ? 0 : tuned::class_moves(*instance_);
    int before_search = 1;
    while (before_search < kUsualEffort && kRounds[before_search].moves * kWeight < class_moves) {
      ++before_search;
    }
    return {before_search, kUsualEffort, kRounds.size()};
  }

  std::optional<Answer> bounds(int effort) override {
    if (effort > 0) return bounds_->round(kRounds[effort - 1]);
    return bounds_.emplace(instance_).depth_first();
  }

 private:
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
  bool is_classical_;
  std::optional<PartitionBounds> bounds_;
};

}  // namespace

std::unique_ptr<Method> partition_method(std::shared_ptr<const Instance> instance) {
  return std::make_unique<PartitionMethod>(std::move(instance));
}

}  // namespace mbt::bounds
