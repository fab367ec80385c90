#include "src/core/unfolding.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "src/core/assignment.hpp"

namespace mbt {
namespace {

/// For each node, the variables that it or a node below it tests. The constructor throws InputError
/// if a path tests a variable twice, or one that the instance lacks.
class TestsBelow {
 public:
  TestsBelow(const Instance& instance, const Strategy& strategy)
      : words_(instance.size() / kWordBits + 1) {
    const auto nodes = static_cast<std::size_t>(strategy.root()) + 1;
    require_memory(static_cast<double>(nodes) * words_ * sizeof(Word), "checking the strategy",
                   "one with fewer nodes or variables would fit");
    // Clearing gigabytes takes seconds, so the table grows between checks of the limits.
    bits_.reserve(nodes * words_);
    bits_.resize(words_);
    for (NodeId id = Strategy::kStop + 1; id <= strategy.root(); ++id) {
      check_limits();
      bits_.resize(bits_.size() + words_);
      const Strategy::Node& node = strategy.node(id);
      for (std::size_t word = 0; word < words_; ++word) {
        bits_[id * words_ + word] =
            bits_[node.on_zero * words_ + word] | bits_[node.on_one * words_ + word];
      }
      if (node.kind == Strategy::Kind::Test) add_test(instance, id, node.variable);
    }
  }

  /// Whether node `id` or a node below it tests any variable from `first` to `end - 1`.
  bool any(NodeId id, int first, int end) const {
    for (int at = first; at < end; at += kWordBits - at % kWordBits) {
      Word from_here = bits_[id * words_ + at / kWordBits] >> (at % kWordBits);
      if (end - at < kWordBits) from_here &= (Word{1} << (end - at)) - 1;
      if (from_here != 0) return true;
    }
    return false;
  }

 private:
  using Word = std::uint64_t;
  static constexpr int kWordBits = 64;

  void add_test(const Instance& instance, NodeId id, int variable) {
    if (variable < 0 || variable >= instance.size()) {
      throw FaultyStrategy(fmt::format("node {} tests variable {}, but the instance has {}", id,
                                       std::int64_t{variable} + 1, instance.size()));
    }
    if (any(id, variable, variable + 1)) {
      throw RepeatedTest(id, fmt::format("node {} tests {}, which a node below it tests again", id,
                                         instance.variable(variable).name));
    }
    bits_[id * words_ + variable / kWordBits] |= Word{1} << (variable % kWordBits);
  }

  std::size_t words_;
  std::vector<Word> bits_;
};

/// What the outcomes so far say about f. Once a certificate is held, the other fields are cleared,
/// so that all such states compare equal.
struct Knowledge {
  struct Tally {
    int index;
    int ones = 0;
    int zeros = 0;

    auto operator<=>(const Tally&) const = default;
  };
  static constexpr int kNeverAllSatisfied = -1;

  Certificate held = Certificate::None;
  // These two serve a partition matroid. There is a tally for each class that has been tested and
  // may be tested again.
  int unsatisfied_classes = 0;
  std::vector<Tally> tallies{};
  // This serves any other matroid. An element that the active ones span is recorded as active,
  // since its outcome cannot matter.
  Assignment known{};

  auto operator<=>(const Knowledge&) const = default;
};

Knowledge first_knowledge(const Instance& instance) {
  if (instance.matroid().rank() == 0) return {Certificate::One};
  if (!instance.is_partition())
    return {.known = with_spanned_active(instance, nothing_known(instance))};
  const auto unsatisfied = std::ranges::count_if(
      instance.classes(), [](const PartitionClass& each) { return each.k > 0; });
  return {.unsatisfied_classes = static_cast<int>(unsatisfied)};
}

void learn_in_class(const Instance& instance, Knowledge& knowledge, int index, bool active) {
  const PartitionClass& tested = instance.classes()[index];
  auto tally = std::ranges::lower_bound(knowledge.tallies, index, {}, &Knowledge::Tally::index);
  if (tally == knowledge.tallies.end() || tally->index != index) {
    tally = knowledge.tallies.insert(tally, {index});
  }
  if (tally->ones == tested.k) return;
  ++(active ? tally->ones : tally->zeros);
  if (tally->zeros == tested.zeros_needed()) {
    knowledge = {Certificate::Zero};
  } else if (tally->ones == tested.k) {
    tally->zeros = 0;
    if (knowledge.unsatisfied_classes > 0) --knowledge.unsatisfied_classes;
    if (knowledge.unsatisfied_classes == 0) knowledge = {Certificate::One};
  }
}

void learn(const Instance& instance, Knowledge& knowledge, int variable, bool active) {
  if (knowledge.held != Certificate::None) return;
  if (instance.is_partition()) {
    learn_in_class(instance, knowledge, instance.class_of(variable), active);
    return;
  }
  if (knowledge.known[variable] == Value::One) return;
  knowledge.known[variable] = active ? Value::One : Value::Zero;
  if (const Certificate held = certificate_of(instance, knowledge.known);
      held != Certificate::None) {
    knowledge = {held};
  } else if (active) {
    knowledge.known = with_spanned_active(instance, std::move(knowledge.known));
  }
}

void forget_finished_classes(const Instance& instance, const TestsBelow& below, NodeId next,
                             Knowledge& knowledge) {
  if (next == Strategy::kStop) knowledge = {knowledge.held};
  std::erase_if(knowledge.tallies, [&](const Knowledge::Tally& tally) {
    const PartitionClass& tested = instance.classes()[tally.index];
    if (below.any(next, tested.first, tested.end())) return false;
    if (tally.ones < tested.k) knowledge.unsatisfied_classes = Knowledge::kNeverAllSatisfied;
    return true;
  });
}

/// Renumbers the situations into `order`, which lists the indices of `found` with parents first.
std::vector<Situation> in_order(const std::vector<Situation>& found,
                                const std::vector<int>& order) {
  std::vector<int> place(found.size());
  for (int i = 0; i < std::ssize(order); ++i) place[order[i]] = i;
  std::vector<Situation> situations;
  situations.reserve(found.size());
  for (const int index : order) {
    check_limits();
    Situation& situation = situations.emplace_back(found[index]);
    if (situation.node == Strategy::kStop) continue;
    situation.on_zero = place[situation.on_zero];
    situation.on_one = place[situation.on_one];
  }
  return situations;
}

}  // namespace

void validate(const Instance& instance, const Strategy& strategy) {
  const TestsBelow validated(instance, strategy);
}

std::vector<Situation> unfold(const Instance& instance, const Strategy& strategy) {
  const TestsBelow below(instance, strategy);
  const Knowledge first = first_knowledge(instance);
  std::vector<Situation> found{{strategy.root(), first.held, 0, 0}};
  std::vector<std::map<Knowledge, int>> arrivals(strategy.root() + 1);
  arrivals.back().emplace(first, 0);

  const auto follow = [&](int from, Knowledge knowledge, bool one) {
    const Strategy::Node& node = strategy.node(found[from].node);
    const bool is_test = node.kind == Strategy::Kind::Test;
    const NodeId next = one ? node.on_one : node.on_zero;
    if (is_test) learn(instance, knowledge, node.variable, one);
    forget_finished_classes(instance, below, next, knowledge);
    const auto [arrival, is_new] =
        arrivals[next].try_emplace(std::move(knowledge), static_cast<int>(found.size()));
    if (is_new) {
      found.push_back({next, arrival->first.held, found[from].tests_done + (is_test ? 1 : 0),
                       found[from].zeros_seen + (is_test && !one ? 1 : 0)});
    }
    (one ? found[from].on_one : found[from].on_zero) = arrival->second;
  };

  std::vector<int> order;
  for (NodeId id = strategy.root(); id >= Strategy::kStop; --id) {
    for (const auto& [knowledge, index] : arrivals[id]) {
      check_limits();
      order.push_back(index);
      if (id == Strategy::kStop) continue;
      follow(index, knowledge, false);
      follow(index, knowledge, true);
    }
    arrivals[id].clear();
  }
  return in_order(found, order);
}

const Rational& probability_of_one(const Instance& instance, const Strategy& strategy, NodeId id) {
  const Strategy::Node& node = strategy.node(id);
  return node.kind == Strategy::Kind::Coin ? strategy.heads_probability(id)
                                           : instance.variable(node.variable).p;
}

Strategy refold(const Strategy& strategy, const std::vector<Situation>& situations,
                const std::function<Rational(int situation)>& stop_probability) {
  Strategy folded;
  std::vector<NodeId> node_of(situations.size(), Strategy::kStop);
  for (int i = static_cast<int>(situations.size()) - 1; i >= 0; --i) {
    check_limits();
    const Situation& situation = situations[i];
    if (situation.node == Strategy::kStop) continue;
    const Rational stop = stop_probability(i);
    if (stop == 1) continue;
    const Strategy::Node& node = strategy.node(situation.node);
    const NodeId on_zero = node_of[situation.on_zero];
    const NodeId on_one = node_of[situation.on_one];
    node_of[i] = node.kind == Strategy::Kind::Coin
                     ? folded.add_coin(strategy.heads_probability(situation.node), on_zero, on_one)
                     : folded.add_test(node.variable, on_zero, on_one, node.round);
    if (stop != 0) node_of[i] = folded.add_coin(1 - stop, Strategy::kStop, node_of[i]);
  }
  folded.set_root(node_of[0]);
  return folded.trimmed();
}

Strategy stop_at_certificate(const Instance& instance, const Strategy& strategy) {
  const std::vector<Situation> situations = unfold(instance, strategy);
  return refold(strategy, situations, [&](int i) -> Rational {
    const bool starts_round = strategy.node(situations[i].node).round == Strategy::Round::Start;
    return starts_round && situations[i].held != Certificate::None ? 1 : 0;
  });
}

}  // namespace mbt
