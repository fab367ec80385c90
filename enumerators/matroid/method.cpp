// Fits the solvers of enumerators/matroid/ to answer_for().
#include "enumerators/common/method.hpp"

#include <mbt/limits.hpp>
#include <utility>
#include <vector>

#include "enumerators/matroid/solvers.hpp"

namespace mbt::bounds {
namespace {

/// For a graph without coins that stops at every certificate, so that it needs no unfolding.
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
  explicit GeneralMethod(std::shared_ptr<const Instance> instance)
      : instance_(std::move(instance)), reach_(general::reach_of(*instance_)) {}

  bool is_easy() const override { return reach_ == general::Reach::Instant; }

  std::optional<Answer> optimum(Patience patience) override {
    constexpr int kEffortOfUsualPatience = 3;
    if (patience == Patience::Brief && !is_easy()) return std::nullopt;
    // The same search, stopped in time, so that it is not for nothing if it does not finish.
    if (patience == Patience::Usual && reach_ >= general::Reach::Minutes) {
      return bounds(kEffortOfUsualPatience);
    }
    if (reach_ == general::Reach::Beyond) return std::nullopt;
    return answer_of(general::solve(*instance_));
  }

  Efforts efforts() const override { return {0, 1, general::kMostEffort}; }

  std::optional<Answer> bounds(int effort) override {
    if (effort <= effort_spent_) return std::nullopt;
    effort_spent_ = effort;
    return answer_of(general::bound(*instance_, effort));
  }

  std::optional<CostEstimates> estimates(const Policy& policy, Patience patience) const override {
    return general::estimate(*instance_, policy, patience == Patience::Brief ? 0 : 2);
  }

 private:
  Answer answer_of(general::Result result) const {
    Answer answer = answer_of_bounds(instance_, std::move(result.bounds));
    if (!result.graph) return answer;
    answer.graph = [graph = result.graph] { return *graph; };
    answer.exact_cost = [instance = instance_, graph = result.graph] {
      return cost_of_graph(*instance, *graph);
    };
    return answer;
  }

  std::shared_ptr<const Instance> instance_;
  general::Reach reach_;
  int effort_spent_ = -1;
};

/// A partition matroid in disguise: the answers for that, on the variables as they were given.
class DisguiseMethod : public Method {
 public:
  explicit DisguiseMethod(Residual partition)
      : partition_(std::make_shared<const Residual>(std::move(partition))),
        inner_(partition_method({partition_, &partition_->instance})) {}

  bool is_easy() const override { return inner_->is_easy(); }
  std::optional<Answer> optimum(Patience patience) override {
    return renamed(inner_->optimum(patience));
  }
  Efforts efforts() const override { return inner_->efforts(); }
  std::optional<Answer> bounds(int effort) override { return renamed(inner_->bounds(effort)); }

 private:
  std::optional<Answer> renamed(std::optional<Answer> answer) const {
    if (!answer) return answer;
    if (answer->first_test) answer->first_test = partition_->original[*answer->first_test];
    answer->graph = [partition = partition_, graph = std::move(answer->graph)] {
      return general::in_original(*partition, graph());
    };
    answer->bounds.policy = [partition = partition_, policy = std::move(answer->bounds.policy)](
                                const Assignment& known) -> std::optional<int> {
      Assignment by_class;
      by_class.reserve(partition->original.size());
      for (const int variable : partition->original) by_class.push_back(known[variable]);
      const std::optional<int> test = policy(by_class);
      return test ? std::optional(partition->original[*test]) : std::nullopt;
    };
    return answer;
  }

  std::shared_ptr<const Residual> partition_;
  std::unique_ptr<Method> inner_;
};

}  // namespace

std::unique_ptr<Method> general_method(std::shared_ptr<const Instance> instance) {
  if (std::optional<Residual> partition = general::better_as_partition(*instance)) {
    return std::make_unique<DisguiseMethod>(std::move(*partition));
  }
  return std::make_unique<GeneralMethod>(std::move(instance));
}

}  // namespace mbt::bounds
