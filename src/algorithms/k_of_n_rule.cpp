#include "src/algorithms/k_of_n_rule.hpp"

#include <algorithm>
#include <functional>
#include <mbt/limits.hpp>
#include <numeric>
#include <queue>
#include <utility>

#include "src/algorithms/ratio_order.hpp"
#include "src/core/assertion.hpp"
#include "src/core/cost_ratio.hpp"

namespace mbt {
namespace {

/// A test, which gives the wanted outcome (a hit) with the probability hit / (hit + miss).
template <typename Number>
struct Trial {
  Number hit;
  Number miss;
  Number cost;
};

/// The probability of one value of the class, and the expected cost on the inputs with that value.
/// Both are numerators over the common denominator `total`.
template <typename Number>
struct OneSidedFigures {
  Number chance = 0;
  Number cost = 0;
  Number total = 1;
};

/// Makes the trials in order until `needed` have hit. Returns the chance that this happens, and the
/// expected cost, counting only the inputs on which it does.
template <typename Number>
OneSidedFigures<Number> until_enough_hits(const std::vector<Trial<Number>>& trials, int needed) {
  const int spare = static_cast<int>(trials.size()) - needed;
  OneSidedFigures<Number> side;
  std::vector<Number> with_hits(needed);
  with_hits[0] = 1;
  Number spent = 0;
  Number share = 0;
  for (int made = 0; made < std::ssize(trials); ++made) {
    check_limits();
    const auto& [hit, miss, cost] = trials[made];
    const Number whole = hit + miss;
    spent += cost;
    share = with_hits[needed - 1] * hit;
    side.chance = side.chance * whole + share;
    side.cost = side.cost * whole + share * spent;
    side.total *= whole;
    // Runs with more than `spare` misses can no longer reach `needed` hits, and are left out.
    for (int hits = std::min(made + 1, needed - 1); hits >= std::max(0, made + 1 - spare); --hits) {
      with_hits[hits] *= miss;
      if (hits == 0) continue;
      share = with_hits[hits - 1] * hit;
      with_hits[hits] += share;
    }
  }
  return side;
}

}  // namespace

KOfNRule::KOfNRule(const Instance& instance, PartitionClass part, TieOrder ties)
    : part_(std::move(part)), rank_(part_.size) {
  MBT_ASSERT(part_.k > 0);
  std::vector<int> order(part_.size);
  std::iota(order.begin(), order.end(), part_.first);
  if (ties == TieOrder::LaterFirst) std::ranges::reverse(order);
  for_ones_ = by_cost_per_chance(instance, Value::One, order);
  for_zeros_ = by_cost_per_chance(instance, Value::Zero, {for_ones_.rbegin(), for_ones_.rend()});
  set_ranks();
}

void KOfNRule::set_ranks() {
  for (int rank = 0; rank < part_.size; ++rank) rank_[for_ones_[rank] - part_.first] = rank;
}

// An optimal strategy is the cheapest both on the inputs that satisfy the class and on the others.
// So its first test has a c/p no worse than the k-th best, and a c/(1-p) no worse than the
// (n - k + 1)-th best. Otherwise, exchanging it with that variable would lower the cost.
ElementSet KOfNRule::optimal_first_tests(const Instance& instance) const {
  const auto ratio = [&](int variable, Value value) {
    return CostPerChance(instance.variable(variable), value);
  };
  const CostPerChance most_for_ones = ratio(for_ones_[part_.k - 1], Value::One);
  const CostPerChance most_for_zeros = ratio(for_zeros_[part_.zeros_needed() - 1], Value::Zero);
  ElementSet tests;
  for (int i = part_.first; i < part_.end(); ++i) {
    if (ratio(i, Value::One) <= most_for_ones && ratio(i, Value::Zero) <= most_for_zeros) {
      tests.push_back(i);
    }
  }
  return tests;
}

void KOfNRule::start_with(int variable) {
  for (std::vector<int>* order : {&for_ones_, &for_zeros_}) {
    const auto place = std::ranges::find(*order, variable);
    std::rotate(order->begin(), place, place + 1);
  }
  set_ranks();
}

bool KOfNRule::has_failed(const Assignment& known) const {
  return std::count(known.begin() + part_.first, known.begin() + part_.end(), Value::Zero) >=
         part_.zeros_needed();
}

std::optional<int> KOfNRule::next_test(const Assignment& known) const {
  const auto count = [&](Value value) {
    return std::count(known.begin() + part_.first, known.begin() + part_.end(), value);
  };
  if (count(Value::One) >= part_.k) return std::nullopt;
  std::optional<int> best;
  auto zeros_missing = part_.zeros_needed() - count(Value::Zero);
  for (auto next = for_zeros_.begin(); zeros_missing > 0; ++next) {
    if (known[*next] != Value::Unknown) continue;
    if (!best || rank_of(*next) < rank_of(*best)) best = *next;
    --zeros_missing;
  }
  return best;
}

bool KOfNRule::run(const OutcomeSource& outcomes) const {
  // The queue holds the untested variables that the order by c/(1-p) must test to find enough
  // zeros, by their rank in the order by c/p. Each active outcome makes one more variable
  // necessary.
  std::priority_queue<int, std::vector<int>, std::greater<>> ranks;
  int taken = 0;
  while (taken < part_.zeros_needed()) ranks.push(rank_of(for_zeros_[taken++]));
  while (!ranks.empty()) {
    const bool active = outcomes(for_ones_[ranks.top()]);
    ranks.pop();
    if (!active) continue;
    if (taken == part_.size) return true;
    ranks.push(rank_of(for_zeros_[taken++]));
  }
  return false;
}

// After each test, the queue of run() holds the highest ranks of all that have entered it. So the
// next test is fixed by the counts of ones and zeros and by the last outcome. Because the last
// outcome matters, the graph is not an elementary DAG in the paper's sense.
NodeId KOfNRule::add_to(Strategy& strategy, NodeId if_satisfied) const {
  const int zeros_needed = part_.zeros_needed();
  require_memory(4.0 * part_.k * zeros_needed * sizeof(Strategy::Node), "k-of-n as a graph",
                 "it has two nodes for each count of ones and of zeros");
  // The ranks that have entered the queue by the current count of ones, in increasing order.
  std::vector<int> taken(part_.size);
  std::iota(taken.begin(), taken.end(), 0);
  // For each count of zeros, the node that is reached when the next active outcome is seen.
  std::vector<NodeId> after_one(zeros_needed, if_satisfied);
  for (int ones = part_.k - 1; ones >= 0; --ones) {
    check_limits();
    const int newest = rank_of(for_zeros_[zeros_needed + ones - 1]);
    NodeId after_zero = Strategy::kStop;
    for (int zeros = zeros_needed - 1; zeros >= 0; --zeros) {
      const NodeId on_zero = after_zero;
      const NodeId on_one = after_one[zeros];
      const int place = ones + zeros;
      if (ones > 0) {
        const int rank = std::min(newest, taken[place]);
        after_one[zeros] = strategy.add_test(for_ones_[rank], on_zero, on_one);
      }
      if (zeros > 0 || ones == 0) {
        after_zero = strategy.add_test(for_ones_[taken[place]], on_zero, on_one);
      }
    }
    taken.erase(std::ranges::lower_bound(taken, newest));
  }
  return strategy.root();
}

ClassFigures<Rational> KOfNRule::figures(const Instance& instance) const {
  Integer cost_denominator = 1;
  for (const int i : for_ones_) {
    cost_denominator = lcm(cost_denominator, instance.variable(i).cost.get_den());
  }
  const auto side_of = [&](Value value, int needed) {
    std::vector<Trial<Integer>> trials;
    for (const int i : order_for(value)) {
      const Rational& p = instance.variable(i).p;
      const Rational& cost = instance.variable(i).cost;
      trials.push_back({p.get_num(), p.get_den() - p.get_num(),
                        cost.get_num() * (cost_denominator / cost.get_den())});
      if (value == Value::Zero) std::swap(trials.back().hit, trials.back().miss);
    }
    return until_enough_hits(trials, needed);
  };
  const OneSidedFigures<Integer> ones = side_of(Value::One, part_.k);
  const OneSidedFigures<Integer> zeros = side_of(Value::Zero, part_.zeros_needed());
  MBT_ASSERT(ones.chance + zeros.chance == ones.total);
  return {fraction(ones.cost + zeros.cost, ones.total * cost_denominator),
          fraction(ones.chance, ones.total), fraction(zeros.chance, ones.total)};
}

ClassFigures<double> KOfNRule::figures(const std::vector<RoundedVariable>& variables) const {
  const auto side_of = [&](Value value, int needed) {
    std::vector<Trial<double>> trials;
    for (const int i : order_for(value)) {
      const auto& [zero, one, cost] = variables[i];
      trials.push_back(value == Value::One ? Trial<double>{one, zero, cost}
                                           : Trial<double>{zero, one, cost});
    }
    return until_enough_hits(trials, needed);
  };
  const OneSidedFigures<double> ones = side_of(Value::One, part_.k);
  const OneSidedFigures<double> zeros = side_of(Value::Zero, part_.zeros_needed());
  return {ones.cost + zeros.cost, ones.chance, zeros.chance};
}

}  // namespace mbt
