#include "enumerators/partition/bounds/group.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/partition/bounds/chains.hpp"
#include "enumerators/partition/bounds/dominance.hpp"

namespace mbt::bounds {
namespace {

using tuned::kOneState;
using tuned::kZeroState;
using tuned::Move;
using tuned::StateGraph;
using tuned::StateId;
using tuned::TestId;

/// Adds a state with these moves. Its chance that f is 0 is the same after averaging over any move,
/// so the first move is used.
StateId add_state_of(StateGraph& graph, const std::vector<Move>& moves,
                     const ScaledInstance& scale) {
  for (const Move& move : moves) graph.add_move(move);
  const Move& move = moves.front();
  const RoundedVariable& test = scale.variables()[move.test];
  return graph.add_state(test.zero * graph.zero_chance(move.on_zero) +
                         test.one * graph.zero_chance(move.on_one));
}

StateId add_rule(StateGraph& graph, const KOfNRule& rule, const ScaledInstance& scale) {
  Strategy strategy;
  rule.add_to(strategy, Strategy::kStop);
  const StateId shift = graph.size() - 1;
  for (NodeId id = Strategy::kStop + 1; id < strategy.size(); ++id) {
    const Strategy::Node& node = strategy.node(id);
    add_state_of(graph,
                 {{static_cast<TestId>(node.variable),
                   node.on_zero == Strategy::kStop ? kZeroState : shift + node.on_zero,
                   node.on_one == Strategy::kStop ? kOneState : shift + node.on_one}},
                 scale);
  }
  return graph.size() - 1;
}

/// A set of tested variables that contains every variable that dominates one of its members.
struct TestedSet {
  struct Extension {
    TestId variable;
    std::size_t set;
  };

  int size;
  std::vector<Extension> extensions{};
  /// The state in which this set is tested and `ones` of it are active has the id base + ones.
  std::int64_t base = 0;
};

/// All such sets, by increasing size.
std::vector<TestedSet> tested_sets(const Dominance& dominance) {
  std::vector<TestedSet> sets{{0}};
  std::vector<Dominance::Front> layer{dominance.first_front()};
  for (std::size_t set = 0; !layer.empty();) {
    absl::flat_hash_map<Dominance::Front, std::size_t> found;
    std::vector<Dominance::Front> next_layer;
    for (const Dominance::Front& front : layer) {
      check_limits();
      for (std::size_t index = 0; index < front.size(); ++index) {
        const auto [next, is_new] = found.emplace(dominance.front_after(front, index), sets.size());
        if (is_new) {
          sets.push_back({sets[set].size + 1});
          next_layer.push_back(next->first);
        }
        sets[set].extensions.push_back(
            {static_cast<TestId>(dominance.variable_at(front[index])), next->second});
      }
      ++set;
    }
    layer = std::move(next_layer);
  }
  return sets;
}

StateId add_undominated(StateGraph& graph, const PartitionClass& part, const Dominance& dominance,
                        const ScaledInstance& scale) {
  std::vector<TestedSet> sets = tested_sets(dominance);
  std::vector<Move> moves;
  for (auto set = sets.rbegin(); set != sets.rend(); ++set) {
    check_limits();
    const int least_ones = std::max(0, set->size - part.zeros_needed() + 1);
    set->base = std::int64_t{graph.size()} - least_ones;
    for (int ones = least_ones; ones <= std::min(set->size, part.k - 1); ++ones) {
      const bool last_zero = set->size - ones + 1 == part.zeros_needed();
      moves.clear();
      for (const auto& [variable, next] : set->extensions) {
        const auto same_ones = static_cast<StateId>(sets[next].base + ones);
        moves.push_back({variable, last_zero ? kZeroState : same_ones,
                         ones + 1 == part.k ? kOneState : same_ones + 1});
      }
      add_state_of(graph, moves, scale);
    }
  }
  return graph.size() - 1;
}

bool fits(const Dominance& dominance, const PartitionClass& part, double most_moves) {
  return dominance.total_width() * std::min(part.k, part.zeros_needed()) <= most_moves;
}

/// The highest lowered costs found whose graph has at most `most_moves` moves. If none fits, those
/// of a single chain.
std::vector<Rational> lowered_costs(const Instance& instance, const PartitionClass& part,
                                    const ScaledInstance& scale, double most_moves) {
  const auto total = [&](const std::vector<Rational>& costs) {
    double sum = 0;
    for (const Rational& cost : costs) sum += scale.in_units(cost);
    return sum;
  };
  std::vector<Rational> best = costs_in_chains(instance, scale, part, 1);
  for (int chains = 2; chains <= part.size; chains += 1 + chains / 8) {
    std::vector<Rational> costs = costs_in_chains(instance, scale, part, chains);
    if (!fits(Dominance(instance, part, costs), part, most_moves)) break;
    if (total(costs) > total(best)) best = std::move(costs);
  }
  return best;
}

}  // namespace

double least_moves(const PartitionClass& part) { return 3.0 * part.k * part.zeros_needed(); }

ClassGroup group_of_class(const Instance& instance, const ScaledInstance& scale,
                          const KOfNRule& rule, const ClassFigures<double>& figures,
                          double most_moves, std::vector<RoundedVariable>& lowered) {
  const PartitionClass& part = rule.part();
  ClassGroup group{.graph = {}, .satisfied = figures.satisfied};
  // If a class needs one of its variables or all, the classical order is the best at every price.
  if (part.k == 1 || part.k == part.size) {
    add_rule(group.graph, rule, scale);
    return group;
  }
  if (const Dominance whole(instance, part, costs_of(instance, part));
      fits(whole, part, most_moves)) {
    add_undominated(group.graph, part, whole, scale);
    return group;
  }
  const std::vector<Rational> costs = lowered_costs(instance, part, scale, most_moves);
  for (int i = 0; i < part.size; ++i) lowered[part.first + i].cost = scale.in_units(costs[i]);
  group.true_optimum = figures.cost;
  // The plans are run under the true costs, where the classical rule can beat every strategy that
  // respects dominance under the lowered ones. So the root offers the first moves of both.
  std::vector<Move> first_moves;
  for (const StateId root :
       {add_undominated(group.graph, part, Dominance(instance, part, costs), scale),
        add_rule(group.graph, rule, scale)}) {
    for (const Move& move : group.graph.moves(root)) first_moves.push_back(move);
  }
  add_state_of(group.graph, first_moves, scale);
  return group;
}

ClassGroup joined(const ClassGroup& first, const ClassGroup& second, const ScaledInstance& scale) {
  const auto pair_of = [width = second.root()](StateId left, StateId right) {
    return left == kZeroState || right == kZeroState ? kZeroState : (left - 1) * width + right;
  };
  ClassGroup both{.graph = {}, .satisfied = first.satisfied * second.satisfied};
  both.graph.reserve(
      std::size_t{first.root()} * second.root() + 1,
      first.graph.move_count() * second.root() + second.graph.move_count() * first.root());
  std::vector<Move> moves;
  for (StateId left = kOneState; left <= first.root(); ++left) {
    check_limits();
    for (StateId right = kOneState; right <= second.root(); ++right) {
      moves.clear();
      for (const Move& move : first.graph.moves(left)) {
        moves.push_back({move.test, pair_of(move.on_zero, right), pair_of(move.on_one, right)});
      }
      for (const Move& move : second.graph.moves(right)) {
        moves.push_back({move.test, pair_of(left, move.on_zero), pair_of(left, move.on_one)});
      }
      if (!moves.empty()) add_state_of(both.graph, moves, scale);
    }
  }
  return both;
}

}  // namespace mbt::bounds
