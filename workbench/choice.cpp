#include "workbench/choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>

#include "src/algorithms/alg.hpp"
#include "src/algorithms/depth_first.hpp"
#include "src/algorithms/least_price.hpp"
#include "src/algorithms/two_sided.hpp"
#include "src/algorithms/walks.hpp"
#include "src/core/requirements.hpp"
#include "workbench/skipping_order.hpp"

namespace mbt::workbench {
namespace {

int opt1_budget(const Instance& instance, const std::optional<Rational>& budget) {
  if (!budget) return instance.size();
  require_budget(*budget);
  if (budget->get_den() != 1) {
    throw InputError(fmt::format("the budget of opt1 is a whole number of tests, and {} is not",
                                 to_display(*budget)));
  }
  return *budget > instance.size() ? instance.size() : static_cast<int>(budget->get_num().get_si());
}

AlgSettings checked_alg_settings(const Instance& instance, const Choice& choice) {
  const AlgSettings settings{choice.is(Named::Alg) ? AlgStop::AfterPhase : AlgStop::AtCertificate};
  require_alg_input(instance, settings);
  return settings;
}

Strategy unpruned_graph(const Instance& instance, const Choice& choice) {
  if (const auto* given = std::get_if<Strategy>(&choice.source)) return *given;
  if (const auto order = order_of(instance, choice)) {
    return choice.skips_settled ? skipping_graph(instance, *order) : fixed_order(instance, *order);
  }
  if (choice.is(Named::Optimal)) return optimal_strategy(instance);
  if (choice.is(Named::InsideOut)) return inside_out(instance);
  if (choice.is(Named::KOfN)) return optimal_k_of_n(instance);
  if (choice.is(Named::RoundRobin)) return two_ended_round_robin(instance);
  if (choice.is(Named::DepthFirst)) return best_depth_first(instance);
  if (choice.is(Named::TwoSided)) return two_sided(instance);
  if (choice.is(Named::LeastPrice)) return least_price(instance, {choice.attempts});
  if (choice.is(Named::NearOptimal)) return near_optimal(instance, choice).graph();
  checked_alg_settings(instance, choice);
  throw InputError(fmt::format(
      "{} plans each phase anew and has no graph to prune to a budget or to write out; it can be "
      "evaluated, simulated and followed with advise",
      choice.label));
}

/// A walk that needs no graph. The result is empty for a strategy that has no such walk.
Walk direct_walk(const Instance& instance, const Choice& choice) {
  if (choice.is(Named::Opt1)) {
    require_unit_costs(instance, "opt1");
    return [&instance, budget = opt1_budget(instance, choice.budget)](const auto& outcomes, auto&) {
      return run_opt1(instance, budget, outcomes);
    };
  }
  if (choice.budget) return {};
  if (choice.is(Named::Alg) || choice.is(Named::AlgEager)) {
    const AlgSettings settings = checked_alg_settings(instance, choice);
    return [&instance, settings](const auto& outcomes, const auto& coins) {
      return run_alg(instance, outcomes, coins, settings);
    };
  }
  if (auto order = order_of(instance, choice)) {
    return [&instance, order = std::move(*order),
            follow = choice.skips_settled ? run_skipping : run_order](const auto& outcomes, auto&) {
      return follow(instance, order, outcomes);
    };
  }
  if (choice.is(Named::KOfN)) require_one_class(instance, "k-of-n");
  if (choice.is(Named::KOfN) || choice.is(Named::DepthFirst)) {
    require_partition(instance, "depth-first");
    return [&instance, rule = most_urgent_first(instance, rules_of_classes(instance))](
               const auto& outcomes, auto&) { return rule.run(instance, outcomes); };
  }
  if (choice.is(Named::NearOptimal)) {
    return [&instance, policy = near_optimal(instance, choice).bounds.policy](
               const auto& outcomes, auto&) { return run(instance, policy, outcomes); };
  }
  if (choice.is(Named::LeastPrice)) {
    return [runner = least_price_runner(instance, {choice.attempts})](const auto& outcomes, auto&) {
      return runner(outcomes);
    };
  }
  if (choice.is(Named::TwoSided)) {
    return [&instance](const auto& outcomes, auto&) { return run_two_sided(instance, outcomes); };
  }
  return {};
}

}  // namespace

const std::vector<std::string>& strategy_names() {
  static const std::vector<std::string> kNames{
      "optimal",     "alg",        "alg-eager",    "opt1",         "steepest-ascent",
      "inside-out",  "increasing", "decreasing",   "k-of-n",       "round-robin",
      "depth-first", "two-sided",  "non-adaptive", "near-optimal", "least-price"};
  return kNames;
}

std::optional<Named> find_named(std::string_view name) {
  const auto found = std::ranges::find(strategy_names(), name);
  if (found == strategy_names().end()) return std::nullopt;
  return static_cast<Named>(found - strategy_names().begin());
}

bool Choice::is(Named named) const {
  const auto* own = std::get_if<Named>(&source);
  return own != nullptr && *own == named;
}

Choice choose(Named named) { return {named, strategy_names()[static_cast<std::size_t>(named)]}; }

bounds::Answer near_optimal(const Instance& instance, const Choice& choice) {
  bounds::Answer answer =
      bounds::answer_for(instance, {.gap = choice.gap, .with_estimates = false});
  check_limits();
  return answer;
}

std::optional<Order> order_of(const Instance& instance, const Choice& choice) {
  if (choice.is(Named::Increasing)) return increasing_order(instance);
  if (choice.is(Named::Decreasing)) return decreasing_order(instance);
  if (choice.is(Named::NonAdaptive)) return best_fixed_order(instance).order;
  if (const auto* order = std::get_if<Order>(&choice.source)) return *order;
  return std::nullopt;
}

Strategy graph_of(const Instance& instance, const Choice& choice) {
  if (choice.budget) require_budget(*choice.budget);
  if (choice.is(Named::Opt1)) return opt1(instance, opt1_budget(instance, choice.budget));
  if (choice.is(Named::SteepestAscent)) {
    require_partition(instance, choice.label);
    require_unit_costs(instance, choice.label);
    if (choice.budget) return steepest_ascent(instance, *choice.budget);
    throw InputError(
        "steepest-ascent is another strategy for each budget: use `evaluate` with --budget B");
  }
  Strategy whole = unpruned_graph(instance, choice);
  if (choice.budget) return pruned_strategy(instance, whole, *choice.budget);
  return whole;
}

Walk walk_of(const Instance& instance, const Choice& choice) {
  if (Walk direct = direct_walk(instance, choice)) return direct;
  return [&instance, graph = graph_of(instance, choice)](const auto& outcomes, const auto& coins) {
    return run(instance, graph, outcomes, coins);
  };
}

bool walks_without_graph(const Choice& choice) {
  if (choice.budget) return choice.is(Named::Opt1);
  // The last two have walks, but are found by the same search as for their graphs.
  return std::ranges::none_of(std::array{Named::Optimal, Named::InsideOut, Named::RoundRobin,
                                         Named::NonAdaptive, Named::NearOptimal},
                              [&](Named named) { return choice.is(named); });
}

}  // namespace mbt::workbench
