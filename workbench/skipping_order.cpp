// A skipped outcome could not have changed what the active variables span. So a variable is tested
// exactly when the outcomes of all variables before it, tested or skipped, leave f undecided and do
// not span it. One sweep along the order finds the chance of that for each variable. On a partition
// matroid the classes are independent, and the sweep counts the active variables in each. On other
// matroids it keeps the chance of each span.
#include "workbench/skipping_order.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <mbt/limits.hpp>
#include <mbt/rule.hpp>
#include <numeric>

#include "src/algorithms/ratio_order.hpp"
#include "src/algorithms/test_log.hpp"
#include "src/core/assignment.hpp"
#include "src/core/matroid_forms.hpp"

namespace mbt::workbench {
namespace {

/// A sweep is charged one unit of work for each update of a count in floating point, and these many
/// for the slower steps. A hundred million units take about a second.
constexpr double kWorkPerExactCount = 500;
constexpr double kWorkPerSpan = 1000;
constexpr double kQuickWork = 1e8;

template <typename Number>
struct Swept {
  Number cost = 0;
  Number zero_certificate = 0;
  Number one_certificate = 0;
};

template <typename Number>
Swept<Number> sweep_classes(const Instance& instance, const Order& order,
                            const std::vector<Number>& chances, const std::vector<Number>& costs) {
  struct Tally {
    /// For each number of active variables, the chance of that number with the class undecided.
    std::vector<Number> undecided{1};
    Number satisfied = 0;
    int passed_over = 0;
  };
  std::vector<Tally> tallies(instance.classes().size());
  Swept<Number> total;
  for (const int variable : order) {
    check_limits();
    const PartitionClass& part = instance.classes()[instance.class_of(variable)];
    auto& [undecided, satisfied, passed_over] = tallies[instance.class_of(variable)];
    const Number open = std::accumulate(undecided.begin(), undecided.end(), Number(0));
    if (part.k == 0 || open == 0) continue;
    const Number no_other_failed = (1 - total.zero_certificate) / (open + satisfied);
    total.cost += costs[variable] * no_other_failed * open;

    undecided.emplace_back(0);
    for (std::size_t ones = undecided.size() - 1; ones > 0; --ones) {
      const Number moved = undecided[ones - 1] * chances[variable];
      undecided[ones] += moved;
      undecided[ones - 1] -= moved;
    }
    if (std::ssize(undecided) > part.k) {
      satisfied += undecided.back();
      undecided.pop_back();
    }
    if (const int too_few = ++passed_over - part.zeros_needed(); too_few >= 0) {
      total.zero_certificate += no_other_failed * std::exchange(undecided[too_few], 0);
    }
  }
  total.one_certificate = 1;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    if (instance.classes()[index].k > 0) total.one_certificate *= tallies[index].satisfied;
  }
  return total;
}

double counts_in_sweep(const Instance& instance) {
  double counts = 0;
  for (const PartitionClass& each : instance.classes()) counts += each.size * (each.k + 4.0);
  return counts;
}

/// Takes what it uses from `work`, and gives up when that runs out.
std::optional<Swept<Rational>> sweep_spans(const Instance& instance, const Order& order,
                                           double& work) {
  const Matroid& matroid = instance.matroid();
  ElementSet ahead(instance.size());
  std::iota(ahead.begin(), ahead.end(), 0);
  Swept<Rational> total{.one_certificate = matroid.rank() == 0 ? 1 : 0};
  std::map<ElementSet, Rational> undecided{{forms::closure(matroid, {}), 1}};
  for (const int variable : order) {
    std::erase(ahead, variable);
    const Variable& test = instance.variable(variable);
    std::map<ElementSet, Rational> next;
    for (const auto& [span, chance] : undecided) {
      check_limits();
      work -= kWorkPerSpan * (1 + instance.size() / 32.0);
      if (work < 0) return std::nullopt;
      if (std::ranges::binary_search(span, variable)) {
        next[span] += chance;
        continue;
      }
      total.cost += chance * test.cost;
      ElementSet possible;
      std::ranges::set_union(span, ahead, std::back_inserter(possible));
      const bool is_fatal = matroid.rank(possible) < matroid.rank();
      (is_fatal ? total.zero_certificate : next[span]) += chance * (1 - test.p);
      ElementSet grown = span;
      grown.push_back(variable);
      grown = forms::closure(matroid, std::move(grown));
      (std::ssize(grown) == instance.size() ? total.one_certificate : next[grown]) +=
          chance * test.p;
    }
    undecided = std::move(next);
  }
  return total;
}

std::optional<Swept<Rational>> sweep_exactly(const Instance& instance, const Order& order,
                                             double work) {
  if (!instance.is_partition()) return sweep_spans(instance, order, work);
  if (counts_in_sweep(instance) * kWorkPerExactCount > work) return std::nullopt;
  std::vector<Rational> chances;
  std::vector<Rational> costs;
  for (const Variable& each : instance.variables()) {
    chances.push_back(each.p);
    costs.push_back(each.cost);
  }
  return sweep_classes(instance, order, chances, costs);
}

/// Measures orders in floating point, which only guides the search.
class OrderGauge {
 public:
  explicit OrderGauge(const Instance& instance)
      : instance_(instance), counts_(counts_in_sweep(instance)) {
    for (const Variable& each : instance.variables()) {
      chances_.push_back(each.p.get_d());
      costs_.push_back(each.cost.get_d());
    }
  }

  Swept<double> on_classes(const Order& order) const {
    return sweep_classes(instance_, order, chances_, costs_);
  }

  /// The result is empty once the work that is allowed for all calls together has been done.
  std::optional<double> cost(const Order& order) {
    if (instance_.is_partition()) {
      work_ -= counts_;
      return work_ < 0 ? std::nullopt : std::optional(on_classes(order).cost);
    }
    const auto swept = sweep_spans(instance_, order, work_);
    return swept ? std::optional(swept->cost.get_d()) : std::nullopt;
  }

 private:
  const Instance& instance_;
  double counts_;
  double work_ = kQuickWork;
  std::vector<double> chances_;
  std::vector<double> costs_;
};

/// Finishes one class before it starts another, by increasing cost per chance of failing.
Order class_by_class(const Instance& instance) {
  std::multimap<double, Order> by_ratio;
  for (int index = 0; index < std::ssize(instance.classes()); ++index) {
    const Instance single = instance.only_class(index);
    const OrderGauge gauge(single);
    Order best =
        std::min(by_cost_per_chance(single, Value::One), by_cost_per_chance(single, Value::Zero),
                 [&](const Order& left, const Order& right) {
                   return gauge.on_classes(left).cost < gauge.on_classes(right).cost;
                 });
    const Swept<double> swept = gauge.on_classes(best);
    for (int& variable : best) variable += instance.classes()[index].first;
    by_ratio.emplace(swept.zero_certificate > 0 ? swept.cost / swept.zero_certificate : HUGE_VAL,
                     std::move(best));
  }
  Order order;
  for (const auto& [ratio, part] : by_ratio) order.insert(order.end(), part.begin(), part.end());
  return order;
}

/// Moves single variables to other places while that lowers the cost. Short moves are tried first,
/// since they gain most often and the work may run out.
Order improved_by_moves(const Instance& instance, Order order) {
  constexpr double kLeastGain = 1e-10;
  OrderGauge gauge(instance);
  std::optional<double> least = gauge.cost(order);
  for (int distance = 1; least && distance < instance.size(); ++distance) {
    const double before = *least;
    for (int first = 0; first + distance < instance.size(); ++first) {
      for (const int new_first : {first + 1, first + distance}) {
        Order moved = order;
        std::rotate(moved.begin() + first, moved.begin() + new_first,
                    moved.begin() + first + distance + 1);
        const std::optional<double> cost = gauge.cost(moved);
        if (!cost) return order;
        if (!(*cost < *least * (1 - kLeastGain))) continue;
        order = std::move(moved);
        least = cost;
      }
    }
    if (*least < before) distance = 0;
  }
  return order;
}

}  // namespace

Assignment run_skipping(const Instance& instance, const Order& order,
                        const OutcomeSource& outcomes) {
  TestLog log(instance, outcomes);
  for (const int variable : order) {
    check_limits();
    if (!log.is_worth_testing(variable)) continue;
    if (!log.test(variable) && log.has_certificate()) break;
  }
  return log.known();
}

Strategy skipping_graph(const Instance& instance, const Order& order) {
  const Rule first_not_spanned = [&](const Assignment& known) -> std::optional<int> {
    const Assignment settled = with_spanned_active(instance, known);
    const auto next =
        std::ranges::find(order, Value::Unknown, [&](int variable) { return settled[variable]; });
    return next == order.end() ? std::nullopt : std::optional(*next);
  };
  return strategy_from_rule(instance, first_not_spanned, {RuleMemory::Residual});
}

ExactFigures skipping_figures(const Instance& instance, const Order& order) {
  const auto [cost, zero, one] = *sweep_exactly(instance, order, HUGE_VAL);
  return {cost, zero, one};
}

Figure skipping_cost(const Instance& instance, const Order& order) {
  if (const auto swept = sweep_exactly(instance, order, kQuickWork)) return {swept->cost};
  const Walk walk = [&](const auto& outcomes, auto&) {
    return run_skipping(instance, order, outcomes);
  };
  return figure_of(sample(instance, walk, Sampling::Thorough).cost);
}

Order good_skipping_order(const Instance& instance, std::vector<Order> suggestions) {
  suggestions.push_back(by_cost_per_chance(instance, Value::One));
  suggestions.push_back(by_cost_per_chance(instance, Value::Zero));
  if (instance.is_partition()) suggestions.push_back(class_by_class(instance));
  const OrderGauge gauge(instance);
  std::vector<double> costs;
  costs.reserve(suggestions.size());
  for (const Order& order : suggestions) {
    costs.push_back(instance.is_partition() ? gauge.on_classes(order).cost
                                            : skipping_cost(instance, order).value.get_d());
  }
  return improved_by_moves(instance, suggestions[std::ranges::min_element(costs) - costs.begin()]);
}

}  // namespace mbt::workbench
