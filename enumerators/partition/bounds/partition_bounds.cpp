#include "enumerators/partition/bounds/partition_bounds.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <numeric>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "enumerators/partition/bounds/planning.hpp"
#include "src/algorithms/depth_first.hpp"

namespace mbt::bounds {
namespace {

/// A round may be this many times larger than asked, if the smallest graphs of the classes need
/// that.
constexpr double kMostExcess = 8;
constexpr double kAlwaysAffordable = 1e5;
/// The classes that a schedule starts last are not joined into groups, as long as they make up at
/// most this share of its cost.
constexpr double kNegligibleShare = 0.03;

struct GraphSize {
  double states = 1;
  double moves = 0;

  GraphSize with(const ClassGroup& group) const {
    return {states * group.root(), moves * group.root() + group.graph.move_count() * states};
  }
};

/// Forms groups of consecutive classes among the first `count`, each with at most `most_moves`
/// moves. A class with lowered costs stays alone. Returns how many classes each group has, and the
/// moves of all groups.
std::pair<std::vector<std::size_t>, double> join_within(const std::vector<ClassGroup>& singles,
                                                        std::size_t count, double most_moves) {
  std::vector<std::size_t> sizes;
  double total = 0;
  for (std::size_t first = 0, end = 0; first < singles.size(); first = end) {
    GraphSize size = GraphSize().with(singles[end++]);
    while (end < count && !singles[first].true_optimum && !singles[end].true_optimum &&
           size.with(singles[end]).moves <= most_moves) {
      size = size.with(singles[end++]);
    }
    sizes.push_back(end - first);
    total += size.moves;
  }
  return {sizes, total};
}

std::vector<ClassGroup> joined_groups(std::vector<ClassGroup> singles,
                                      const std::vector<std::size_t>& sizes,
                                      const ScaledInstance& scale) {
  std::vector<ClassGroup> groups;
  auto next = singles.begin();
  for (const std::size_t size : sizes) {
    ClassGroup& group = groups.emplace_back(std::move(*next++));
    for (std::size_t more = 1; more < size; ++more) group = joined(group, *next++, scale);
  }
  return groups;
}

struct GridSolution {
  WhittleBound bound;
  Schedule schedule;
};

GridSolution solve_each(const std::vector<ClassGroup>& groups,
                        const std::vector<RoundedVariable>& variables,
                        const std::vector<double>& prices, double roundings) {
  std::size_t moves = 0;
  for (const ClassGroup& group : groups) moves += group.graph.move_count() * prices.size();
  std::vector<SolvedAlone> solved(groups.size());
  for_each_task(groups.size(), moves, [&](std::size_t group) {
    solved[group] = solve_alone(groups[group], variables, prices);
  });
  GridSolution pass{{prices, roundings}, {static_cast<int>(prices.size()) + 1}};
  for (std::size_t group = 0; group < groups.size(); ++group) {
    pass.bound.add_group(solved[group].losses, groups[group].satisfied);
    pass.schedule.plans.push_back(std::move(solved[group].plan));
  }
  return pass;
}

/// An answer whose policy is `followed`, which is a DepthFirst or a Schedule.
template <typename Followed, typename Cost>
Answer answer_with(Rational lower, Rational upper, const std::shared_ptr<const Instance>& instance,
                   Followed followed, Cost exact_cost) {
  const auto shared = std::make_shared<const Followed>(std::move(followed));
  return {{std::move(lower), std::move(upper),
           [shared](const Assignment& known) { return shared->next_test(known); }},
          shared->next_test(nothing_known(*instance)),
          [shared] { return shared->graph(); },
          [shared, instance, exact_cost] { return std::invoke(exact_cost, *shared, *instance); }};
}

}  // namespace

PartitionBounds::PartitionBounds(std::shared_ptr<const Instance> instance)
    : instance_(std::move(instance)), scale_(*instance_) {
  for (KOfNRule& rule : rules_of_classes(*instance_)) {
    const ClassFigures<double> figures = rule.figures(scale_.variables());
    classes_.push_back({std::move(rule), figures});
  }
  std::ranges::stable_sort(classes_, std::greater{}, [](const Class& each) {
    return each.figures.failed / std::max(each.figures.cost, tuned::kLeastPrice);
  });
}

Answer PartitionBounds::depth_first() const {
  WhittleBound bound({}, loss_roundings());
  DepthFirst strategy;
  double cost = 0;
  double reached = 1;
  for (const Class& each : classes_) {
    bound.add_group({each.figures.cost}, each.figures.satisfied);
    strategy.rules.push_back(each.rule);
    cost += reached * each.figures.cost;
    reached *= each.figures.satisfied;
  }
  const double roundings = loss_roundings() + bound.roundings();
  return answer_with(scale_.lower_bound(bound.value(), roundings),
                     scale_.upper_bound(cost, roundings), instance_, std::move(strategy),
                     &DepthFirst::cost);
}

std::optional<Answer> PartitionBounds::round(const RoundSize& work) {
  double least = 0;
  for (const Class& each : classes_) least += least_moves(each.rule.part());
  if (least > std::max(kMostExcess * work.moves, kAlwaysAffordable)) return std::nullopt;
  // The memory goes to the moves, and to one byte for each state and stage.
  require_memory(
      (least + work.moves) * (24 + work.stages / 4.0) + 48.0 * work.stages * classes_.size(),
      "narrower bounds", "those so far stand");

  std::vector<RoundedVariable> lowered = scale_.variables();
  std::vector<ClassGroup> singles = single_groups(work, lowered);
  const std::vector<std::size_t> sizes = group_sizes(singles, work);
  const std::vector<ClassGroup> groups = joined_groups(std::move(singles), sizes, scale_);
  if (!last_bound_) {
    last_bound_ = solve_each(groups, lowered, first_prices(work.stages), loss_roundings()).bound;
  }
  auto [bound, schedule] =
      solve_each(groups, lowered, last_bound_->finer_prices(work.stages), loss_roundings());
  schedule = improved(std::move(schedule), groups, scale_.variables());
  learn_from(schedule, sizes);
  last_bound_ = bound;
  Rational lower = scale_.lower_bound(bound.value(), loss_roundings() + bound.roundings());
  Rational upper = scale_.upper_bound(schedule.cost(scale_.variables()), schedule.roundings());
  return answer_with(std::move(lower), std::move(upper), instance_, std::move(schedule),
                     &Schedule::exact_cost);
}

std::vector<ClassGroup> PartitionBounds::single_groups(
    const RoundSize& work, std::vector<RoundedVariable>& lowered) const {
  // Half of the moves are shared evenly among the classes, and half in proportion to their cost.
  double all_shares = 0;
  for (const Class& each : classes_) all_shares += each.share;
  std::vector<ClassGroup> singles(classes_.size());
  for_each_task(classes_.size(), instance_->size(), [&](std::size_t index) {
    const Class& each = classes_[index];
    const double part = (1.0 / classes_.size() + each.share / all_shares) / 2;
    const double most_moves = std::max(part * work.moves, 4 * least_moves(each.rule.part()));
    singles[index] =
        group_of_class(*instance_, scale_, each.rule, each.figures, most_moves, lowered);
  });
  return singles;
}

std::vector<std::size_t> PartitionBounds::group_sizes(const std::vector<ClassGroup>& singles,
                                                      const RoundSize& work) const {
  // The first round joins no classes, since it takes a schedule to tell which are tested at the
  // same time.
  std::size_t count = last_bound_ ? classes_.size() : 0;
  for (double tail = 0; count > 0 && (tail += classes_[count - 1].share) <= kNegligibleShare;) {
    --count;
  }
  for (double most_moves = work.moves;; most_moves /= 2) {
    auto [sizes, moves] = join_within(singles, count, most_moves);
    if (moves <= work.moves || sizes.size() == singles.size()) return sizes;
  }
}

/// The first grid runs from the least price at which a test could pay, to far past the price at
/// which any class is worth deciding.
std::vector<double> PartitionBounds::first_prices(int count) const {
  constexpr double kMargin = 1000;
  double lowest = tuned::kMostPriceInBounds;
  double highest = 0;
  for (const Class& each : classes_) {
    if (each.figures.failed == 0) continue;
    for (const int variable : each.rule.order_for(Value::Zero)) {
      const RoundedVariable& test = scale_.variables()[variable];
      if (test.cost > 0) lowest = std::min(lowest, test.cost / test.zero);
    }
    highest = std::max(highest, kMargin * each.figures.cost / each.figures.failed);
  }
  return geometric_prices(lowest, highest, count);
}

/// Records each class's share of the cost, and sorts the classes by the stage at which they start.
/// Classes that are tested at the same time, and so gain most from being one group, become
/// neighbours.
void PartitionBounds::learn_from(const Schedule& schedule, const std::vector<std::size_t>& sizes) {
  std::vector<StageTotals<double>> all_totals;
  all_totals.reserve(schedule.plans.size());
  for (const Plan& plan : schedule.plans) {
    all_totals.push_back(totals_of(plan, schedule.stages, scale_.variables()));
  }
  const std::vector<std::vector<double>> chances = chances_of_turns(all_totals);
  double total = 0;
  auto each = classes_.begin();
  for (std::size_t group = 0; group < sizes.size(); ++group) {
    const double cost =
        std::inner_product(all_totals[group].spent.begin(), all_totals[group].spent.end(),
                           chances[group].begin(), tuned::kLeastPrice);
    total += cost;
    for (const auto end = each + sizes[group]; each != end; ++each) {
      each->start = schedule.plans[group].front().stage;
      each->share = cost / sizes[group];
    }
  }
  for (Class& one : classes_) one.share /= total;
  std::ranges::stable_sort(classes_, {}, &Class::start);
}

}  // namespace mbt::bounds
