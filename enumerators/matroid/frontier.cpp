// The frontier q* of any matroid: the best chance of a 0-certificate for each expected cost.
//
// It is computed by the solver for partition matroids, on the graph of all minors that undominated
// tests lead to. That loses nothing, because the rules of dominance also hold for strategies that
// may stop early, at any price for a 0-certificate. The bounds of the search do not, and are not
// used.
#include "enumerators/partition/search/frontier.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/node_hash_map.h>

#include <algorithm>
#include <mbt/limits.hpp>

#include "enumerators/matroid/exact.hpp"
#include "enumerators/matroid/solvers.hpp"
#include "enumerators/reference/plain/prices.hpp"
#include "src/core/requirements.hpp"

namespace mbt::general {
namespace {

Instance in_series(const Instance& instance) {
  std::vector<ClassSpec> classes;
  for (const Variable& each : instance.variables()) classes.push_back({1, {each}});
  return Instance::partition(classes);
}

/// The instance as a partition instance, unless it has a large class: the partition solver lists
/// all states of each class, and the graph of minors is then the smaller.
std::optional<Residual> frontier_as_partition(const Instance& instance) {
  constexpr int kLargeClass = 14;
  std::optional<Residual> partition = as_partition(instance);
  const auto is_large = [](const PartitionClass& each) { return each.size > kLargeClass; };
  if (partition && std::ranges::any_of(partition->instance.classes(), is_large) &&
      MinorDiagram::can_hold(System(instance))) {
    return std::nullopt;
  }
  return partition;
}

class MinorGraph {
 public:
  explicit MinorGraph(const Instance& instance)
      : series_(in_series(instance)), model_(series_, tuned::StateCounts(series_)) {
    for (const Variable& each : instance.variables()) {
      const auto test = std::ranges::find_if(model_.tests(), [&](const Variable* other) {
        return other->p == each.p && other->cost == each.cost;
      });
      test_of_.push_back(test - model_.tests().begin());
    }
    const System system(instance);
    MinorDiagram diagram(system, layers_for_diagram(system), TieOrder::EarlierFirst);
    absl::flat_hash_map<MinorId, tuned::StateId> states{{kFalse, tuned::kZeroState},
                                                        {kTrue, tuned::kOneState}};
    add(diagram, diagram.root(), states);
  }

  const tuned::Model& model() const { return model_; }
  const tuned::StateGraph& graph() const { return graph_; }
  /// The variable that a move tests, where moves are numbered through the whole graph.
  int variable_of(std::size_t move) const { return variables_[move]; }

 private:
  tuned::StateId add(MinorDiagram& diagram, MinorId id,
                     absl::flat_hash_map<MinorId, tuned::StateId>& states) {
    if (const auto known = states.find(id); known != states.end()) return known->second;
    check_limits();
    const SlotMask slots = diagram.with_room([&] { return diagram.structure(id).moves; });
    std::vector<tuned::Move> moves;
    for (SlotMask rest = slots; rest != 0; rest &= rest - 1) {
      const Outcomes next = diagram.with_room([&] { return diagram.outcomes(id, first_of(rest)); });
      const tuned::TestId test = test_of_[diagram.variable(id, first_of(rest))];
      const tuned::RoundedTest& odds = model_.odds()[test];
      moves.push_back({test, odds.zero > 0 ? add(diagram, next.on_zero, states) : tuned::kOneState,
                       odds.one > 0 ? add(diagram, next.on_one, states) : tuned::kOneState});
    }
    for (const tuned::Move& move : moves) graph_.add_move(move);
    for (SlotMask rest = slots; rest != 0; rest &= rest - 1) {
      variables_.push_back(diagram.variable(id, first_of(rest)));
    }
    return states[id] = graph_.add_state(model_.odds());
  }

  /// The curve solver needs a partition model, but reads only its costs and chances. So the model
  /// is made from a stand-in instance that has the same variables, all in series.
  Instance series_;
  tuned::Model model_;
  std::vector<tuned::TestId> test_of_;
  tuned::StateGraph graph_;
  std::vector<int> variables_;
};

/// The best strategy if a unit of cost loses `price`, and ending without a 0-certificate loses 1.
class PricedStrategy {
 public:
  PricedStrategy(const MinorGraph& minors, const Rational& price)
      : minors_(minors), price_(price), losses_{0, 1} {
    // Stopping loses only 1, so a higher charge can be cut off at 2, which keeps it finite.
    for (const Variable* test : minors.model().tests()) {
      charges_.push_back(std::min<Rational>(2, price * test->cost).get_d());
    }
    for (tuned::StateId state = tuned::kFirstOpenState; state < minors.graph().size(); ++state) {
      double least = 1;
      for (const tuned::Move& move : minors.graph().moves(state)) {
        least = std::min(least, rounded_loss(move));
      }
      losses_.push_back(least);
    }
    solved_.emplace(tuned::kZeroState, Solved{0, Strategy::kStop});
  }

  Strategy strategy() && {
    strategy_.set_root(solved(minors_.graph().size() - 1).node);
    return strategy_.trimmed();
  }

 private:
  struct Solved {
    Rational loss;
    NodeId node;
  };

  double rounded_loss(const tuned::Move& move) const {
    const tuned::RoundedTest& odds = minors_.model().odds()[move.test];
    return charges_[move.test] + odds.zero * losses_[move.on_zero] +
           odds.one * losses_[move.on_one];
  }

  const Solved& solved(tuned::StateId state) {
    if (const auto found = solved_.find(state); found != solved_.end()) return found->second;
    check_limits();
    Solved best{1, Strategy::kStop};
    const auto moves = minors_.graph().moves(state);
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (rounded_loss(moves[i]) > minors_.model().rounding().surely_above(losses_[state]))
        continue;
      const Variable& test = *minors_.model().tests()[moves[i].test];
      const Solved& zero = solved(moves[i].on_zero);
      const Solved& one = solved(moves[i].on_one);
      Rational loss = price_ * test.cost + zero.loss + test.p * (one.loss - zero.loss);
      if (loss >= best.loss) continue;
      const int variable = minors_.variable_of(minors_.graph().first_move(state) + i);
      best = {std::move(loss), strategy_.add_test(variable, zero.node, one.node)};
    }
    return solved_.emplace(state, std::move(best)).first->second;
  }

  const MinorGraph& minors_;
  Rational price_;
  std::vector<double> charges_;
  std::vector<double> losses_;
  absl::node_hash_map<tuned::StateId, Solved> solved_;
  Strategy strategy_;
};

}  // namespace

Curve frontier(const Instance& instance) {
  if (const auto partition = frontier_as_partition(instance))
    return mbt::frontier(partition->instance);
  const MinorGraph minors(instance);
  return tuned::frontier_by_ranges(minors.model(), minors.graph());
}

Mixture frontier_strategy(const Instance& instance, const Rational& budget) {
  require_budget(budget);
  if (const auto partition = frontier_as_partition(instance)) {
    Mixture mixture = mbt::frontier_strategy(partition->instance, budget);
    for (WeightedStrategy& part : mixture) part.strategy = in_original(*partition, part.strategy);
    return mixture;
  }
  const MinorGraph minors(instance);
  return plain::mixture_at(
      tuned::frontier_by_ranges(minors.model(), minors.graph()), budget,
      [&](const Rational& price) { return PricedStrategy(minors, price).strategy(); });
}

}  // namespace mbt::general
