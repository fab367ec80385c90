#include "enumerators/matroid/sampled_rule.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/matroid/rule.hpp"
#include "enumerators/matroid/sampled_relaxation.hpp"

namespace mbt::general {

int RuleRuns::node_of(Assignment known) {
  check_limits();
  // An edge whose ends are joined no longer matters, so its outcome is forgotten. Runs that got
  // around a failure in different ways then meet again.
  if (const std::optional<Network>& network = system_.network()) {
    DisjointSets joined(network->vertices);
    for (int edge = 0; edge < system_.size(); ++edge) {
      if (known[edge] == Value::One)
        joined.join(network->edges[edge].from, network->edges[edge].to);
    }
    for (int edge = 0; edge < system_.size(); ++edge) {
      const auto [from, to] = network->edges[edge];
      if (joined.find(from) == joined.find(to)) known[edge] = Value::One;
    }
  }
  std::string key(known.size() / 4 + 1, 0);
  for (std::size_t i = 0; i < known.size(); ++i) {
    key[i / 4] = static_cast<char>(key[i / 4] * 3 + static_cast<int>(known[i]));
  }
  work_ += 2 + system_.size() / 6.0;
  if (const auto seen = node_of_minor_.find(key); seen != node_of_minor_.end()) return seen->second;

  work_ += system_.greedy_basis_work();
  const GreedyBasis greedy = system_.greedy_basis(known);
  if (greedy.held != Certificate::None) return kDecided;
  const int test = test_by_rule(system_, greedy);
  const auto has_test = [&](const GreedyBasis::Chord& chord) {
    return chord.element == test || std::ranges::count(chord.circuit, test) > 0;
  };
  nodes_.push_back({test, std::ranges::none_of(greedy.chords, has_test)});
  return node_of_minor_[std::move(key)] = static_cast<int>(nodes_.size()) - 1;
}

std::optional<double> RuleRuns::run(Random& random, double most_work) {
  // A run whose weight has fallen this far since its first draw ends on a fair coin, or goes on
  // with twice the weight. That keeps its mean, and saves asking the rule where it hardly matters.
  constexpr double kLightShare = 0.15;
  if (std::exchange(has_unfinished_run_, true)) return std::nullopt;
  Assignment known = nothing_known(system_.instance());
  if (root_ == kUnexplored) root_ = node_of(known);
  double cost = 0;
  double weight = 1;
  double light = 0;
  for (int at = root_; at != kDecided;) {
    const Node node = nodes_[at];
    const Element& test = system_.element(node.test);
    cost += weight * test.cost;
    if (node.is_bridge) weight *= test.p;
    if (!node.is_bridge && light == 0) light = weight * kLightShare;
    if (weight <= light) {
      if (random.bits() % 2 == 0) break;
      weight *= 2;
    }
    const bool active = node.is_bridge || draw_outcome(test, random) == Value::One;
    known[node.test] = active ? Value::One : Value::Zero;
    work_ += 0.2;
    int next = node.next[active];
    if (next == kUnexplored) {
      if (work_ > most_work) return std::nullopt;
      next = node_of(known);
      nodes_[at].next[active] = next;
    }
    at = next;
  }
  has_unfinished_run_ = false;
  return cost;
}

// Every run starts with the same row of bridges, and its weight never again passes what it is then.
double RuleRuns::highest_cost() const {
  std::vector<bool> in_row(system_.size());
  double cost = 0;
  double weight = 1;
  for (int at = root_; at >= 0 && nodes_[at].is_bridge; at = nodes_[at].next[1]) {
    const Element& test = system_.element(nodes_[at].test);
    in_row[nodes_[at].test] = true;
    cost += weight * test.cost;
    weight *= test.p;
  }
  for (int member = 0; member < system_.size(); ++member) {
    if (!in_row[member]) cost += weight * system_.element(member).cost;
  }
  return cost;
}

}  // namespace mbt::general
