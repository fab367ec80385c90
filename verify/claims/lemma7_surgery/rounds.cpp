#include "verify/claims/lemma7_surgery/rounds.hpp"

#include <algorithm>
#include <mbt/limits.hpp>
#include <stdexcept>

namespace mbt::paper {
namespace {

Tree with_chance(const Tree& tree, const Rational& chance) {
  if (tree->chance == chance) return tree;
  return std::make_shared<const Round>(Round{chance, tree->low, tree->high, tree->next});
}

NodeId add_tree(Strategy& strategy, const Tree& tree) {
  if (!tree) return Strategy::kStop;
  const auto after_low = [&](int low) {
    const NodeId on_zero = add_tree(strategy, tree->after(Side::Low, low, 0));
    if (tree->high == kAbsent) return on_zero;
    const NodeId on_one = add_tree(strategy, tree->after(Side::Low, low, 1));
    const bool second = tree->low != kAbsent;
    return strategy.add_test(tree->high, on_zero, on_one,
                             second ? Strategy::Round::Inside : Strategy::Round::Start);
  };
  NodeId start = after_low(0);
  if (tree->low != kAbsent) start = strategy.add_test(tree->low, start, after_low(1));
  return strategy.add_coin(tree->chance, Strategy::kStop, start);
}

}  // namespace

Side side_of(const Instance& instance, int variable) {
  static const Rational kHalf(1, 2);
  return instance.variable(variable).p <= kHalf ? Side::Low : Side::High;
}

std::span<const int> values_of(int variable) {
  static constexpr std::array kValues{0, 1};
  return std::span(kValues).first(variable == kAbsent ? 1 : 2);
}

Needs needs_of(const Instance& instance) {
  const PartitionClass& only = instance.classes().front();
  return {only.zeros_needed(), only.k};
}

Tree mix(const std::vector<WeightedTree>& parts) {
  std::vector<WeightedTree> running;
  Rational chance = 0;
  for (const auto& [weight, tree] : parts) {
    if (!tree || weight == 0) continue;
    const Rational share = weight * tree->chance;
    chance += share;
    const auto same = std::ranges::find(running, tree, &WeightedTree::tree);
    if (same == running.end()) {
      running.push_back({share, tree});
    } else {
      same->weight += share;
    }
  }
  if (running.empty()) return nullptr;
  const Tree& first = running.front().tree;
  if (running.size() == 1) return with_chance(first, chance);

  // Given that the round is run, Bayes' rule says which part is being followed.
  for (auto& [weight, tree] : running) {
    if (tree->low != first->low || tree->high != first->high) {
      throw std::logic_error("mixed trees that test different variables in one round");
    }
    weight /= chance;
  }
  return make_round(chance, Side::Low, first->low, first->high, [&](int low, int high) {
    std::vector<WeightedTree> children = running;
    for (WeightedTree& child : children) child.tree = child.tree->after(Side::Low, low, high);
    return mix(children);
  });
}

Tree cut_at_certificates(const Tree& tree, Needs needs) {
  if (!tree || needs.has_certificate()) return nullptr;
  return make_round(tree->chance, Side::Low, tree->low, tree->high, [&](int low, int high) {
    return cut_at_certificates(tree->after(Side::Low, low, high),
                               needs.after(tree->low, low).after(tree->high, high));
  });
}

Strategy to_strategy(const Tree& tree) {
  Strategy strategy;
  strategy.set_root(add_tree(strategy, tree));
  return strategy;
}

Tree to_tree(const Instance& instance, const Strategy& pruning, NodeId start) {
  const Strategy::Node& first = pruning.node(start);
  if (first.kind == Strategy::Kind::Stop) return nullptr;
  if (first.kind == Strategy::Kind::Coin) {
    throw InputError("the strategy must be deterministic, but it has a coin");
  }
  const Strategy::Node& following = pruning.node(first.on_zero);
  const Side side = side_of(instance, first.variable);
  const bool paired = side == Side::Low && following.kind == Strategy::Kind::Test &&
                      side_of(instance, following.variable) == Side::High;
  const int partner = paired ? following.variable : kAbsent;
  return make_round(1, side, first.variable, partner, [&](int own, int other) {
    NodeId next = own == 0 ? first.on_zero : first.on_one;
    if (paired) next = other == 0 ? pruning.node(next).on_zero : pruning.node(next).on_one;
    return to_tree(instance, pruning, next);
  });
}

}  // namespace mbt::paper
