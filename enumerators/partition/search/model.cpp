#include "enumerators/partition/search/model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <mbt/limits.hpp>
#include <utility>

#include "src/core/assertion.hpp"

namespace mbt::tuned {
namespace {

/// Asking the system for its free memory takes longer than solving an instance this small.
constexpr double kAlwaysFits = 1 << 22;

/// One more variable with a new probability multiplies the number of states by about this.
constexpr double kGrowth = 2.25;

/// Typical bytes for each state. A refusal uses them to say how many variables would fit.
constexpr double kBytesInOneClass = 500;
constexpr double kBytesInSeveralClasses = 1100;

double as_chance(const Rational& probability) {
  return probability == 0 ? 0 : std::max(probability.get_d(), kLeastChance);
}

int variables_in(const plain::GroupedClass& groups) {
  std::size_t size = 0;
  for (const plain::EqualVariables& group : groups) size += group.size();
  return static_cast<int>(size);
}

}  // namespace

JointState after(JointState state, std::size_t slot, StateId next) {
  if (next == kZeroState) return {kZeroState};
  if (next == kOneState) {
    state.erase(state.begin() + slot);
    return state;
  }
  for (; slot > 0 && state[slot - 1] > next; --slot) state[slot] = state[slot - 1];
  state[slot] = next;
  return state;
}

StateCounts::StateCounts(const Instance& instance) : families(plain::class_families(instance)) {
  std::erase_if(families, [](const plain::ClassFamily& family) { return family.k == 0; });
  joint_states = plain::count_states(families);
  for (const plain::ClassFamily& family : families) {
    const double states = plain::count_states({{family.k, {family.shape()}}});
    double moves = 0;
    for (const plain::EqualVariables& group : family.shape()) moves += 1 - 1.0 / (group.size() + 1);
    classes += family.members.size();
    class_states += states;
    class_moves += states * moves;
    moves_per_joint_state += moves * std::min<double>(family.members.size(), states);
  }
}

void require_room(double states, double bytes_per_state) {
  if (states * bytes_per_state < kAlwaysFits) return;
  const auto variables_that_fit = [memory = memory_available()](double bytes) {
    return static_cast<int>(std::log(std::max(memory / bytes, 1.0)) / std::log(kGrowth));
  };
  const std::string work = fmt::format("a table of at least {:.3g} states", states);
  const std::string advice = fmt::format(
      "one class of about {} variables would fit, or three of {}, and far more if the variables of "
      "a class share a few probabilities",
      variables_that_fit(kBytesInOneClass), variables_that_fit(3 * kBytesInSeveralClasses));
  require_memory(states * bytes_per_state, work, advice);
  if (states >= std::numeric_limits<StateId>::max()) {
    throw LimitError(work + " is too large to number; " + advice);
  }
}

Model::Model(const Instance& instance, StateCounts sizes)
    : instance_(instance), joint_states_(sizes.joint_states), rounding_(instance.size()) {
  add_tests(sizes.families);
  // The number of moves is an estimate, and outgrowing it would copy them all.
  graph_.reserve(static_cast<std::size_t>(sizes.class_states),
                 static_cast<std::size_t>(1.25 * sizes.class_moves));
  TestId first_test = 0;
  for (plain::ClassFamily& family : sizes.families) {
    const StateId root = add_class_states(family, first_test);
    families_.push_back({std::move(family), first_test, root});
    first_test += families_.back().classes.shape().size();
  }
}

void Model::add_tests(const std::vector<plain::ClassFamily>& families) {
  for (const plain::ClassFamily& family : families) {
    for (const plain::EqualVariables& group : family.shape()) {
      tests_.push_back(&instance_.variable(group.front()));
      cost_unit_ = std::max(cost_unit_, tests_.back()->cost);
    }
  }
  if (cost_unit_ == 0) cost_unit_ = 1;
  for (const Variable* test : tests_) {
    const double cost = test->cost == cost_unit_ ? 1 : Rational(test->cost / cost_unit_).get_d();
    odds_.push_back({as_chance(1 - test->p), as_chance(test->p), cost});
    // The error bounds assume that no loss is negative or above n, which follows from this.
    MBT_ASSERT(0 <= cost && cost <= 1 && odds_.back().zero >= 0 && odds_.back().one >= 0);
  }
}

/// Adds all states of one class, and returns its root. A state says how many variables of each set
/// of equal ones are untested, and how many more active ones are needed. The counts run upward like
/// an odometer, so a test always leads to a state that was added earlier.
StateId Model::add_class_states(const plain::ClassFamily& family, TestId first_test) {
  const plain::GroupedClass& groups = family.shape();
  const int size = variables_in(groups);
  std::vector<std::size_t> strides{1};
  for (const plain::EqualVariables& group : groups)
    strides.push_back(strides.back() * (group.size() + 1));

  // The state with given counts that needs n more active variables has the id base[counts] + n.
  std::vector<std::int64_t> base(strides.back());
  std::vector<std::size_t> left(groups.size());
  int untested = 0;
  for (std::size_t counts = 1; counts < base.size(); ++counts) {
    check_limits();
    std::size_t digit = 0;
    for (; left[digit] == groups[digit].size(); ++digit) untested -= std::exchange(left[digit], 0);
    ++left[digit];
    ++untested;

    const int least_need = std::max(1, family.k - (size - untested));
    base[counts] = std::int64_t{graph_.size()} - least_need;
    for (int need = least_need; need <= std::min(family.k, untested); ++need) {
      for (TestId group = 0; group < groups.size(); ++group) {
        if (left[group] == 0) continue;
        const auto same_need = static_cast<StateId>(base[counts - strides[group]] + need);
        graph_.add_move({first_test + group, need == untested ? kZeroState : same_need,
                         need == 1 ? kOneState : same_need - 1});
      }
      graph_.add_state(odds_);
    }
  }
  return graph_.size() - 1;
}

JointState Model::root() const {
  JointState state;
  for (const Family& family : families_) {
    state.insert(state.end(), family.classes.members.size(), family.root);
  }
  return state;
}

JointMoves Model::moves(const JointState& state) const {
  JointMoves moves;
  moves.reserve(tests_.size());
  for (std::uint32_t slot = 0; slot < state.size(); ++slot) {
    if (slot > 0 && state[slot] == state[slot - 1]) continue;
    for (const Move& move : graph_.moves(state[slot])) moves.push_back({slot, move});
  }
  return moves;
}

double Model::price_floor() const {
  double floor = kMostPrice / 2;
  for (const Family& family : families_) {
    if (graph_.zero_chance(family.root) == 0) continue;
    double least_cost = kInfinity;
    double least_per_zero = kInfinity;
    for (const Move& move : graph_.moves(family.root)) {
      const RoundedTest& odds = odds_[move.test];
      if (odds.cost == 0) continue;
      least_cost = std::min(least_cost, odds.cost);
      if (odds.zero > 0) least_per_zero = std::min(least_per_zero, odds.cost / odds.zero);
    }
    const int zeros_needed = variables_in(family.classes.shape()) - family.classes.k + 1;
    floor = std::min(floor, std::max(zeros_needed * least_per_zero,
                                     least_cost / graph_.zero_chance(family.root)));
  }
  return std::max(floor, kLeastPrice);
}

}  // namespace mbt::tuned
