#include "src/algorithms/attempt_table.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

namespace mbt {

/// The arithmetic of filling the table once, for one reward.
class ScaledAttemptTable::Pass {
 public:
  /// The best way to go on from a state. A new entry stands for giving up.
  struct Entry {
    Integer profit;
    Integer chance;
    NodeId node = Strategy::kStop;
  };
  /// The entries of a set, from its least number of zeros that leaves the class undecided.
  using Row = std::vector<Entry>;

  Pass(const ScaledAttemptTable& table, const Rational& reward)
      : class_(table.instance_.classes().front()),
        chance_scale_(table.probability_scale_),
        profit_scale_(chance_scale_ * table.cost_scale_ * reward.get_den()),
        success_{chance_scale_ * table.cost_scale_ * reward.get_num(), chance_scale_} {
    for (const Variable& each : table.instance_.variables()) {
      tests_.push_back({each.p.get_den() - each.p.get_num(), each.p.get_num(), each.p.get_den(),
                        profit_scale_ / each.cost.get_den() * each.cost.get_num()});
    }
  }

  Row giving_up(int tested) const {
    return Row(std::min(tested + 1, class_.zeros_needed()) - least_zeros(tested));
  }

  /// Offers the test of `variable` to each entry of `row`, the row of a set of `tested` variables.
  /// `after` is the row that follows the test. An entry takes the offer if `forced`, or if it
  /// gains.
  void offer(int variable, int tested, const Row& after, bool forced, Row& row) {
    const ScaledTest& test = tests_[variable];
    int zeros = least_zeros(tested);
    for (Entry& entry : row) {
      const Entry& zero = entry_of(after, tested + 1, zeros + 1);
      const Entry& one = entry_of(after, tested + 1, zeros++);
      // If the attempt cannot succeed even after a zero, the test only loses its cost.
      if (!forced && zero.chance == 0) continue;
      test.average(zero.profit, one.profit, profit_);
      profit_ -= test.cost;
      if (!forced && profit_ <= entry.profit) continue;
      entry.profit.swap(profit_);
      test.average(zero.chance, one.chance, entry.chance);
      entry.node = strategy_.add_test(variable, zero.node, one.node);
    }
  }

  MostProfitable result(const Entry& start) && {
    strategy_.set_root(start.node);
    return {fraction(start.profit, profit_scale_), fraction(start.chance, chance_scale_),
            std::move(strategy_)};
  }

 private:
  struct ScaledTest {
    /// The two outcomes have the probabilities zero / total and one / total.
    Integer zero;
    Integer one;
    Integer total;
    Integer cost;

    void average(const Integer& on_zero, const Integer& on_one, Integer& result) const {
      result = on_zero * zero;
      mpz_addmul(result.get_mpz_t(), on_one.get_mpz_t(), one.get_mpz_t());
      mpz_divexact(result.get_mpz_t(), result.get_mpz_t(), total.get_mpz_t());
    }
  };

  /// With fewer zeros than this among `tested` outcomes, the class is satisfied.
  int least_zeros(int tested) const { return std::max(0, tested - class_.k + 1); }

  const Entry& entry_of(const Row& row, int tested, int zeros) const {
    if (zeros == class_.zeros_needed()) return success_;
    return zeros < least_zeros(tested) ? satisfied_ : row[zeros - least_zeros(tested)];
  }

  const PartitionClass& class_;
  Integer chance_scale_;
  Integer profit_scale_;
  Entry success_;
  Entry satisfied_;
  std::vector<ScaledTest> tests_;
  /// Kept between entries, so that its memory is used again.
  Integer profit_;
  Strategy strategy_;
};

ScaledAttemptTable::ScaledAttemptTable(const Instance& one_class, const AttemptFamily& family)
    : instance_(one_class) {
  for (const Variable& each : one_class.variables()) {
    probability_scale_ *= each.p.get_den();
    cost_scale_ = lcm(cost_scale_, each.cost.get_den());
  }
  if (family.sets.empty()) {
    add_list_moves(family.lists);
  } else {
    add_block_moves(family);
  }
  for (std::size_t index = sets_.size(); index-- > 0;) {
    std::sort(sets_[index].moves.begin(), sets_[index].moves.end());
    for (const Move& move : sets_[index].moves) sets_[move.to].last_reader = index;
  }
}

// The index of a set has the lengths of its prefixes as digits, the first list's being the lowest.
void ScaledAttemptTable::add_list_moves(const VariableLists& lists) {
  std::size_t count = 1;
  for (const std::vector<int>& list : lists) count *= list.size() + 1;
  sets_.resize(count);
  for (std::size_t index = 0; index < count; ++index) {
    check_limits();
    std::size_t stride = 1;
    for (const std::vector<int>& list : lists) {
      const std::size_t length = index / stride % (list.size() + 1);
      sets_[index].size += static_cast<int>(length);
      if (length < list.size()) sets_[index].moves.push_back({{list[length]}, index + stride});
      stride *= list.size() + 1;
    }
  }
}

void ScaledAttemptTable::add_block_moves(const AttemptFamily& family) {
  for (const Prefixes& from : family.sets) {
    check_limits();
    TestedSet& set = sets_.emplace_back();
    for (const int length : from) set.size += length;
    for (std::size_t to = sets_.size(); to < family.sets.size(); ++to) {
      TestBlock block = block_between(family.lists, from, family.sets[to]);
      if (!block.empty()) set.moves.push_back({std::move(block), to});
    }
  }
}

MostProfitable ScaledAttemptTable::most_profitable(const Rational& reward) const {
  Pass pass(*this, reward);
  std::vector<Pass::Row> rows(sets_.size());
  for (std::size_t index = sets_.size(); index-- > 0;) {
    const TestedSet& set = sets_[index];
    rows[index] = pass.giving_up(set.size);
    // An attempt must make a test, so the start takes any move until it has one without a loss.
    bool forced = index == 0;
    for (const auto& [block, to] : set.moves) {
      check_limits();
      // There is no choice inside a block: each test is forced, and we go from the last back.
      Pass::Row inside;
      const Pass::Row* after = &rows[to];
      for (int place = static_cast<int>(block.size()) - 1; place > 0; --place) {
        Pass::Row before = pass.giving_up(set.size + place);
        pass.offer(block[place], set.size + place, *after, true, before);
        inside = std::move(before);
        after = &inside;
      }
      pass.offer(block.front(), set.size, *after, forced, rows[index]);
      forced = index == 0 && rows[index].front().profit < 0;
      if (sets_[to].last_reader == index) rows[to] = Pass::Row();
    }
  }
  return std::move(pass).result(rows.front().front());
}

double ScaledAttemptTable::steps() const {
  double tests = 0;
  for (const TestedSet& set : sets_) {
    for (const Move& move : set.moves) tests += static_cast<double>(move.block.size());
  }
  const PartitionClass& only = instance_.classes().front();
  return tests * std::min(only.k, only.zeros_needed());
}

}  // namespace mbt
