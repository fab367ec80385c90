#include "src/algorithms/attempt.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "src/algorithms/attempt_table.hpp"
#include "src/core/assertion.hpp"
#include "src/core/assignment.hpp"
#include "src/core/recheck.hpp"

namespace mbt {
namespace {

/// The plain twin of ScaledAttemptTable, and the only table for other matroids: a recursion over
/// assignments, in rationals.
class PlainAttemptTable {
 public:
  PlainAttemptTable(const Instance& instance, const AttemptFamily& family, Rational reward)
      : instance_(instance), family_(family), reward_(std::move(reward)) {}

  MostProfitable solve() && {
    const Worth best =
        best_block(normal_assignment(instance_, nothing_known(instance_)), std::nullopt);
    strategy_.set_root(best.node);
    return {best.profit, best.chance, std::move(strategy_)};
  }

 private:
  struct Worth {
    Rational profit = 0;
    Rational chance = 0;
    NodeId node = Strategy::kStop;
  };

  std::vector<TestBlock> blocks_after(const Assignment& known) const {
    std::vector<TestBlock> blocks;
    Prefixes tested;
    for (const std::vector<int>& list : family_.lists) {
      const auto head = std::ranges::find(list, Value::Unknown, [&](int x) { return known[x]; });
      tested.push_back(static_cast<int>(head - list.begin()));
      if (family_.sets.empty() && head != list.end()) blocks.push_back({*head});
    }
    for (const Prefixes& set : family_.sets) {
      blocks.push_back(block_between(family_.lists, tested, set));
    }
    std::erase(blocks, TestBlock{});
    std::ranges::sort(blocks);
    return blocks;
  }

  /// `best` is the worth of giving up, where that is allowed.
  Worth best_block(const Assignment& known, std::optional<Worth> best) {
    for (const TestBlock& block : blocks_after(known)) {
      Worth worth = worth_of_testing(known, block);
      if (!best || worth.profit > best->profit) best = std::move(worth);
    }
    return best.value();
  }

  Worth worth_of_testing(Assignment known, const TestBlock& block) {
    const int index = block.front();
    const TestBlock rest(block.begin() + 1, block.end());
    known[index] = Value::Zero;
    const Worth& zero = worth_at(known, rest);
    known[index] = Value::One;
    const Worth& one = worth_at(known, rest);
    const Variable& test = instance_.variable(index);
    return {zero.profit + test.p * (one.profit - zero.profit) - test.cost,
            zero.chance + test.p * (one.chance - zero.chance),
            strategy_.add_test(index, zero.node, one.node)};
  }

  /// `committed` is what is left of the block under way.
  const Worth& worth_at(const Assignment& seen, const TestBlock& committed) {
    check_limits();
    const std::pair state(normal_assignment(instance_, seen), committed);
    if (const auto found = table_.find(state); found != table_.end()) return found->second;
    const Certificate held = certificate_of(instance_, state.first);
    Worth worth;
    if (held == Certificate::Zero) worth = {reward_, 1};
    if (held == Certificate::None) {
      worth = committed.empty() ? best_block(state.first, Worth{})
                                : worth_of_testing(state.first, committed);
    }
    return table_[state] = std::move(worth);
  }

  const Instance& instance_;
  const AttemptFamily& family_;
  Rational reward_;
  std::map<std::pair<Assignment, TestBlock>, Worth> table_;
  Strategy strategy_;
};

/// Dinkelbach's iteration. Some attempt must have a price of at most `reward`.
template <typename Solve>
Attempt lower_the_reward(Rational reward, const Solve& most_profitable_at) {
  while (true) {
    const MostProfitable best = most_profitable_at(reward);
    MBT_ASSERT(best.profit >= 0 && best.chance > 0);
    if (best.profit == 0) return {std::move(reward), best.strategy.trimmed()};
    reward -= best.profit / best.chance;
  }
}

}  // namespace

Attempt cheapest_attempt(const Instance& instance, const AttemptFamily& family, Solver solver) {
  const Rational chance = 1 - probability_true(instance);
  MBT_ASSERT(chance > 0);
  // Every family has an attempt that goes on until f is decided, at no more than this price.
  Rational reward = 0;
  for (const Variable& each : instance.variables()) reward += each.cost / chance;
  const auto plain = [&](const Rational& start) {
    return lower_the_reward(start, [&](const Rational& offered) {
      return PlainAttemptTable(instance, family, offered).solve();
    });
  };
  if (solver == Solver::Plain || !instance.is_partition()) return plain(reward);
  const ScaledAttemptTable table(instance, family);
  Attempt tuned = lower_the_reward(
      reward, [&](const Rational& offered) { return table.most_profitable(offered); });
  constexpr double kPlainMicrosecondsForStep = 20;
  rechecked(
      "the least price of an attempt", tuned.price,
      [&] { return kPlainMicrosecondsForStep * table.steps(); },
      [&] { return plain(reward).price; });
  return tuned;
}

double list_table_steps(const Instance& one_class, const VariableLists& lists) {
  const PartitionClass& only = one_class.classes().front();
  double steps = static_cast<double>(lists.size()) * std::min(only.k, only.zeros_needed());
  for (const std::vector<int>& list : lists) steps *= static_cast<double>(list.size() + 1);
  return steps;
}

Assignment normal_assignment(const Instance& instance, Assignment known) {
  if (!instance.is_partition()) return with_spanned_active(instance, std::move(known));
  for (const PartitionClass& part : instance.classes()) {
    auto ones = std::count(known.begin() + part.first, known.begin() + part.end(), Value::One);
    const bool is_satisfied = ones >= part.k;
    for (int index = part.first; index < part.end(); ++index) {
      if (is_satisfied) known[index] = Value::One;
      if (is_satisfied || known[index] == Value::Unknown) continue;
      known[index] = ones-- > 0 ? Value::One : Value::Zero;
    }
  }
  return known;
}

}  // namespace mbt
