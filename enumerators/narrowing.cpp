// The order in which bounds are narrowed and the optimum is sought. Cheap bounds come first, so
// that there is something to say whenever a limit ends the work.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <new>
#include <utility>

#include "enumerators/common/answer.hpp"
#include "enumerators/common/method.hpp"
#include "enumerators/common/policy.hpp"
#include "src/core/assertion.hpp"

namespace mbt::bounds {
namespace {

/// Bounds that are further apart than this get estimates beside them.
Rational useful_gap() { return fraction(5, 100); }

/// Takes no time to speak of: some test must be made, and none is made twice.
Answer answer_without_work(const std::shared_ptr<const Instance>& instance) {
  CostBounds bounds{instance->variable(0).cost, 0, {}};
  for (const Variable& each : instance->variables()) {
    bounds.lower = std::min(bounds.lower, each.cost);
    bounds.upper += each.cost;
  }
  bounds.policy = [instance](const Assignment& known) -> std::optional<int> {
    if (certificate_of(*instance, known) != Certificate::None) return std::nullopt;
    return static_cast<int>(std::ranges::find(known, Value::Unknown) - known.begin());
  };
  return answer_of_bounds(instance, std::move(bounds));
}

class Driver {
 public:
  Driver(const std::shared_ptr<const Instance>& instance, const BoundsSettings& settings)
      : instance_(instance),
        settings_(settings),
        method_(instance->is_partition() ? partition_method(instance) : general_method(instance)) {}

  Answer answer() && {
    try {
      if (method_->is_easy()) search(Patience::Endless);
      if (!is_done()) narrow_and_search();
      estimate();
    } catch (const LimitError& error) {
      limit_ = error.what();
    } catch (const std::bad_alloc&) {
      limit_ = "out of memory";
    }
    if (!is_done()) keep(answer_without_work(instance_), false);
    if (!is_done()) best_->bounds.limit = limit_;
    return std::move(*best_);
  }

 private:
  bool is_done() const { return best_ && best_->bounds.is_within(settings_.gap.value_or(0)); }

  void narrow_and_search() {
    const auto [before_search, usual, most] = method_->efforts();
    const bool accepts_bounds = settings_.gap && *settings_.gap > 0;
    narrow(accepts_bounds ? usual : before_search);
    if (!settings_.gap && !settings_.until_limit) {
      search(settings_.search == Search::Brief ? Patience::Brief : Patience::Usual);
      narrow(usual);
      return;
    }
    search(Patience::Brief);
    narrow(std::min(accepts_bounds ? usual + 1 : usual, most));
    if (settings_.search == Search::Usual) {
      if (accepts_bounds || !settings_.gap) {
        search(Patience::Usual);
        narrow(most - 1);
      }
      search(Patience::Endless);
    }
    narrow(most);
  }

  void narrow(int effort) {
    for (; next_effort_ <= effort && !is_done(); ++next_effort_) {
      if (std::optional<Answer> found = method_->bounds(next_effort_))
        keep(std::move(*found), true);
    }
  }

  /// A search that outgrows the memory ends only the searching.
  void search(Patience patience) {
    if (settings_.search == Search::None || limit_ || is_done()) return;
    try {
      if (std::optional<Answer> found = method_->optimum(patience)) best_ = std::move(found);
    } catch (const LimitError& error) {
      check_limits();
      limit_ = error.what();
    } catch (const std::bad_alloc&) {
      limit_ = "out of memory";
    }
  }

  void keep(Answer found, bool wins_ties) {
    if (!best_) {
      best_ = std::move(found);
      return;
    }
    const Rational lower = std::max(best_->bounds.lower, found.bounds.lower);
    const int order = cmp(found.bounds.upper, best_->bounds.upper);
    if (order < 0 || (order == 0 && wins_ties)) best_ = std::move(found);
    best_->bounds.lower = lower;
    MBT_ASSERT(lower <= best_->bounds.upper);
  }

  void estimate() {
    if (!settings_.with_estimates || !best_ || best_->bounds.is_within(useful_gap())) return;
    const Patience patience = settings_.search == Search::Brief ? Patience::Brief : Patience::Usual;
    best_->bounds.estimates = method_->estimates(best_->bounds.policy, patience);
  }

  std::shared_ptr<const Instance> instance_;
  const BoundsSettings& settings_;
  std::unique_ptr<Method> method_;
  int next_effort_ = 0;
  std::optional<Answer> best_;
  std::optional<std::string> limit_;
};

}  // namespace

Answer answer_of_optimum(const std::shared_ptr<const Instance>& instance, const Optimum& optimum) {
  const auto graph = [instance] { return optimal_strategy(*instance); };
  return {{optimum.cost, optimum.cost, policy_of_graph(graph)},
          optimum.first_test,
          graph,
          [cost = optimum.cost] { return cost; }};
}

Answer answer_of_bounds(const std::shared_ptr<const Instance>& instance, CostBounds bounds) {
  const std::optional<int> first_test = bounds.policy(nothing_known(*instance));
  const auto graph = [instance, policy = bounds.policy] {
    return graph_of_policy(*instance, policy);
  };
  return {std::move(bounds), first_test, graph,
          [instance, graph]() -> Rational { return evaluate(*instance, graph()).cost; }};
}

Answer answer_for(const Instance& instance, const BoundsSettings& settings) {
  if (settings.gap && *settings.gap < 0) {
    throw InputError(
        fmt::format("the gap is {}, but must be 0 or more", to_display(*settings.gap)));
  }
  const auto shared = std::make_shared<const Instance>(instance);
  if (instance.matroid().rank() == 0) {
    return answer_of_bounds(shared, {0, 0, [](const Assignment&) { return std::optional<int>(); }});
  }
  return Driver(shared, settings).answer();
}

}  // namespace mbt::bounds

namespace mbt {

CostBounds bound_optimal_cost(const Instance& instance, const BoundsSettings& settings) {
  return bounds::answer_for(instance, settings).bounds;
}

}  // namespace mbt
