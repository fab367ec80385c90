#include "verify/claims/lemma1_elementary/elementary_construction.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace mbt::paper {
namespace {

Counts after_zero(const Counts& counts) { return {counts.ones, counts.zeros + 1}; }
Counts after_one(const Counts& counts) { return {counts.ones + 1, counts.zeros}; }

}  // namespace

Distribution PruningPool::add(const Strategy& pruning) {
  validate(instance_, pruning);
  Copies copies;
  Distribution trees;
  std::map<NodeId, Rational, std::greater<>> tops = {{pruning.root(), 1}};
  for (const auto& [id, weight] : tops) {
    const Strategy::Node& node = pruning.node(id);
    if (node.kind == Strategy::Kind::Coin) {
      tops[node.on_zero] += weight * (1 - pruning.heads_probability(id));
      tops[node.on_one] += weight * pruning.heads_probability(id);
    } else {
      trees[copy_tree(pruning, id, {}, copies)] += weight;
    }
  }
  return trees;
}

NodeId PruningPool::copy_tree(const Strategy& from, NodeId id, const Counts& counts,
                              Copies& copies) {
  if (id == Strategy::kStop) return id;
  if (const auto known = copies.find({id, counts}); known != copies.end()) return known->second;
  check_limits();
  const Strategy::Node& node = from.node(id);
  if (node.kind == Strategy::Kind::Coin) {
    throw InputError("Lemma 1's construction takes a mixture of trees: no coin may follow a test");
  }
  if (variable_at_.try_emplace(counts, node.variable).first->second != node.variable) {
    throw InputError(fmt::format(
        "this is no pruning of an elementary strategy: it has two different tests after {} ones "
        "and {} zeros",
        counts.ones, counts.zeros));
  }
  const NodeId on_zero = copy_tree(from, node.on_zero, after_zero(counts), copies);
  const NodeId on_one = copy_tree(from, node.on_one, after_one(counts), copies);
  return copies[{id, counts}] = intern(node.variable, on_zero, on_one);
}

NodeId PruningPool::intern(int variable, NodeId on_zero, NodeId on_one) {
  const auto [entry, is_new] = interned_.try_emplace({variable, on_zero, on_one});
  if (is_new) entry->second = nodes_.add_test(variable, on_zero, on_one);
  return entry->second;
}

const Census& PruningPool::census(NodeId tree) {
  const auto [entry, is_new] = censuses_.try_emplace(tree);
  Census& census = entry->second;
  if (!is_new) return census;
  check_limits();
  census[{}][tree] = {1, 1};
  for (const auto& [counts, ways] : census) {
    for (const auto& [id, arrivals] : ways) {
      if (id == Strategy::kStop) continue;
      const Strategy::Node& node = nodes_.node(id);
      const Rational active = arrivals.probability * instance_.variable(node.variable).p;
      Arrivals& on_zero = census[after_zero(counts)][node.on_zero];
      Arrivals& on_one = census[after_one(counts)][node.on_one];
      on_zero.probability += arrivals.probability - active;
      on_zero.nodes += arrivals.nodes;
      on_one.probability += active;
      on_one.nodes += arrivals.nodes;
    }
  }
  return census;
}

bool PruningPool::is_elementary_for(NodeId tree, const Counts& tuple) {
  const Census& tuples = census(tree);
  const auto ways = tuples.find(tuple);
  return ways == tuples.end() || ways->second.size() == 1;
}

NodeId PruningPool::replace(NodeId tree, const Counts& tuple, NodeId substrategy) {
  return replace_below(tree, {}, tuple, substrategy);
}

NodeId PruningPool::replace_below(NodeId id, const Counts& counts, const Counts& tuple,
                                  NodeId substrategy) {
  if (counts == tuple) return substrategy;
  if (id == Strategy::kStop || !counts.precedes(tuple)) return id;
  check_limits();
  const Strategy::Node node = nodes_.node(id);
  const NodeId on_zero = replace_below(node.on_zero, after_zero(counts), tuple, substrategy);
  const NodeId on_one = replace_below(node.on_one, after_one(counts), tuple, substrategy);
  return intern(node.variable, on_zero, on_one);
}

Distribution PruningPool::make_elementary_for(NodeId tree, const Counts& tuple,
                                              Weighting weighting) {
  if (is_elementary_for(tree, tuple)) return {{tree, 1}};
  const std::map<NodeId, Arrivals>& ways = census(tree).at(tuple);
  // The paper assumes 0 < p < 1. With p = 0 or 1 a tuple can have probability 0. Any weights are
  // right in that case, so the nodes are weighted equally.
  const bool by_probability =
      weighting == Weighting::ByProbability &&
      std::ranges::any_of(ways, [](const auto& way) { return way.second.probability > 0; });
  Distribution trees;
  Rational total = 0;
  for (const auto& [substrategy, arrivals] : ways) {
    const Rational weight = by_probability ? arrivals.probability : Rational(arrivals.nodes);
    if (weight > 0) trees[replace(tree, tuple, substrategy)] += weight;
    total += weight;
  }
  for (auto& [result, weight] : trees) weight /= total;
  return trees;
}

int PruningPool::foreign_tests(NodeId tree) {
  int foreign = 0;
  for (const auto& [counts, ways] : census(tree)) {
    const auto original = variable_at_.find(counts);
    const auto is_foreign = [&](const auto& way) {
      return way.first != Strategy::kStop && (original == variable_at_.end() ||
                                              original->second != nodes_.node(way.first).variable);
    };
    if (std::ranges::any_of(ways, is_foreign)) ++foreign;
  }
  return foreign;
}

Strategy PruningPool::as_mixture(const Distribution& trees) const {
  Strategy mixture = nodes_;
  NodeId root = Strategy::kStop;
  Rational so_far = 0;
  for (const auto& [tree, weight] : trees) {
    so_far += weight;
    root = mixture.add_coin(weight / so_far, root, tree);
  }
  mixture.set_root(root);
  return mixture.trimmed();
}

Strategy PruningPool::as_dag_with_coins(const Distribution& trees) {
  std::map<Counts, Rational> reaching;
  std::map<Counts, Rational, std::greater<>> testing;
  for (const auto& [tree, weight] : trees) {
    for (const auto& [counts, ways] : census(tree)) {
      for (const auto& [id, arrivals] : ways) {
        reaching[counts] += weight * arrivals.probability;
        if (id != Strategy::kStop) testing[counts] += weight * arrivals.probability;
      }
    }
  }
  Strategy dag;
  // Looking up a missing tuple in this map gives 0, which is Strategy::kStop.
  std::map<Counts, NodeId> node_at;
  for (const auto& [counts, probability] : testing) {
    if (probability == 0) continue;
    const NodeId test = dag.add_test(variable_at_.at(counts), node_at[after_zero(counts)],
                                     node_at[after_one(counts)]);
    node_at[counts] = dag.add_coin(probability / reaching[counts], Strategy::kStop, test);
  }
  dag.set_root(node_at[{}]);
  return dag.trimmed();
}

}  // namespace mbt::paper
