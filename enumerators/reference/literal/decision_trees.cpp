#include "enumerators/reference/literal/decision_trees.hpp"

#include <fmt/format.h>

#include <map>
#include <mbt/limits.hpp>
#include <utility>

#include "src/core/integers.hpp"
#include "src/core/progress.hpp"

namespace mbt {
namespace {

constexpr int kMostVariables = 11;
constexpr std::size_t kMostDigits = 20'000;

class StrategyPositions {
 public:
  StrategyPositions(const Instance& instance, Stopping stopping)
      : instance_(instance), stopping_(stopping), known_(nothing_known(instance)) {}

  TreeSet trees() && {
    current_position();
    return std::move(trees_);
  }

 private:
  int current_position() {
    if (const auto found = positions_.find(known_); found != positions_.end()) return found->second;
    check_limits();
    const bool anywhere = stopping_ == Stopping::Anywhere;
    const bool finished = !anywhere && certificate_of(instance_, known_) != Certificate::None;
    std::vector<TreeSet::Choice> choices;
    for (int variable = 0; variable < instance_.size() && !finished; ++variable) {
      if (known_[variable] != Value::Unknown) continue;
      const int on_zero = position_after(variable, Value::Zero);
      // Where certificates play no part, both outcomes leave the same choices.
      const int on_one = anywhere ? on_zero : position_after(variable, Value::One);
      choices.push_back({variable, Strategy::Round::Start, on_zero, on_one});
    }
    return positions_[known_] = trees_.add_position(anywhere || finished, std::move(choices));
  }

  int position_after(int variable, Value outcome) {
    known_[variable] = outcome;
    const int position = current_position();
    known_[variable] = Value::Unknown;
    return position;
  }

  const Instance& instance_;
  Stopping stopping_;
  Assignment known_;
  std::map<Assignment, int> positions_;
  TreeSet trees_;
};

}  // namespace

int TreeSet::add_position(bool may_stop, std::vector<Choice> choices) {
  Integer trees = may_stop ? 1 : 0;
  for (const Choice& choice : choices) {
    trees += position(choice.on_zero).count * position(choice.on_one).count;
  }
  if (mpz_sizeinbase(trees.get_mpz_t(), 10) > kMostDigits) {
    throw LimitError(fmt::format(
        "the number of trees has more than {} digits; a strategy of at most 15 tests would fit",
        kMostDigits));
  }
  positions_.push_back({may_stop, std::move(choices), std::move(trees)});
  return static_cast<int>(positions_.size()) - 1;
}

NodeId TreeSet::build(int id, Integer index, Strategy& tree) const {
  check_limits();
  const Position& here = position(id);
  if (here.may_stop) {
    if (index == 0) return Strategy::kStop;
    --index;
  }
  for (auto choice = here.choices.begin();; ++choice) {
    const Integer& after_one = position(choice->on_one).count;
    const Integer trees = position(choice->on_zero).count * after_one;
    if (index < trees) {
      const NodeId on_zero = build(choice->on_zero, index / after_one, tree);
      const NodeId on_one = build(choice->on_one, index % after_one, tree);
      return tree.add_test(choice->variable, on_zero, on_one, choice->round);
    }
    index -= trees;
  }
}

Strategy TreeSet::at(const Integer& index) const {
  if (index < 0 || index >= count()) {
    throw InputError(
        fmt::format("there is no tree number {} among {}", to_display(index), to_display(count())));
  }
  Strategy tree;
  build(static_cast<int>(positions_.size()) - 1, index, tree);
  return tree;
}

void TreeSet::for_each(const std::function<void(const Strategy&)>& visit,
                       std::uint64_t most) const {
  if (count() > to_integer(most)) {
    throw LimitError(
        fmt::format("{} trees are too many to list, as at most {} fit; they can be counted",
                    to_decimal(count()), most));
  }
  const std::uint64_t total = to_uint64(count());
  constexpr std::uint64_t kBatch = 1024;
  Progress progress("listing trees", total);
  for (std::uint64_t index = 0; index < total; ++index) {
    visit(at(to_integer(index)));
    if ((index + 1) % kBatch == 0) progress.advance(kBatch);
  }
}

TreeSet all_strategies(const Instance& instance, Stopping stopping) {
  if (instance.size() > kMostVariables) {
    throw LimitError(fmt::format(
        "strategies can be counted on at most {} variables and listed on about 5; this has {}",
        kMostVariables, instance.size()));
  }
  return StrategyPositions(instance, stopping).trees();
}

TreeSet all_prunings(const Strategy& strategy, StopAt stop_at) {
  // Children come before their parents and the root is last, so node i can be position i.
  const Strategy reached = strategy.trimmed();
  TreeSet trees;
  trees.add_position(true, {});
  for (NodeId id = Strategy::kStop + 1; id < reached.size(); ++id) {
    check_limits();
    const Strategy::Node& node = reached.node(id);
    if (node.kind == Strategy::Kind::Coin) {
      throw InputError("a strategy with coins has no list of deterministic prunings");
    }
    trees.add_position(stop_at == StopAt::AnyTest || node.round == Strategy::Round::Start,
                       {{node.variable, node.round, node.on_zero, node.on_one}});
  }
  return trees;
}

}  // namespace mbt
