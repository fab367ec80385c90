#include "enumerators/matroid/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/common/policy.hpp"
#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/contraction_order.hpp"
#include "enumerators/matroid/cut_charge.hpp"
#include "enumerators/matroid/reliability.hpp"
#include "enumerators/matroid/rule.hpp"

namespace mbt::general {
namespace {

Result result_of_graph(Rational lower, Rational upper, Strategy strategy) {
  const auto graph = std::make_shared<const Strategy>(std::move(strategy));
  return {{std::move(lower), std::move(upper), bounds::policy_of_graph([graph] { return *graph; })},
          graph};
}

/// Bounds on what the rule of rule.hpp does from some state on.
struct RuleFigures {
  double most_cost = 0;
  /// A lower bound on P(f = 1).
  double least_chance = 0;
  /// A lower bound on the expectation of the cost times f. No strategy has less than the rule.
  double least_cost_if_true = 0;

  void take_in(const RuleFigures& other) {
    most_cost = std::min(most_cost, other.most_cost);
    least_chance = std::max(least_chance, other.least_chance);
    least_cost_if_true = std::max(least_cost_if_true, other.least_cost_if_true);
  }
};

/// Bounds the rule by following its decision tree. A run is followed only while it is likely
/// enough, and the rest of it is bounded at that leaf. The tree is walked again, deeper, while work
/// is left.
class RuleTree {
 public:
  RuleTree(const System& system, double most_work)
      : system_(system),
        known_(nothing_known(system.instance())),
        nodes_left_(most_work * 4 / system.greedy_basis_work()) {}

  RuleFigures figures() {
    tolerance_ = tuned::kInfinity;
    RuleFigures best = below(1, 0);
    for (tolerance_ = best.most_cost / 16; was_cut_ && nodes_left_ > 0; tolerance_ /= 3) {
      was_cut_ = false;
      best.take_in(below(1, 0));
    }
    return best;
  }

 private:
  /// The rule pays at most for the whole greedy basis, and for each chord whose circuit has a
  /// failure. And f is 1 if each element of the basis is active or is replaced by an active chord
  /// whose circuit has that element as its last.
  RuleFigures at_leaf(const GreedyBasis& greedy) const {
    std::vector<double> covered(system_.size());
    std::vector<double> uncovered(system_.size());
    std::vector<int> turn(system_.size());
    double basis = 0;
    int turns = 0;
    for (const int member : greedy.basis) {
      basis += system_.element(member).cost;
      covered[member] = system_.element(member).p;
      uncovered[member] = system_.element(member).q;
      turn[member] = turns++;
    }
    RuleFigures leaf{basis, 1, 0};
    for (const GreedyBasis::Chord& chord : greedy.chords) {
      double holds = 1;
      double fails = 0;
      int last = chord.circuit.front();
      for (const int member : chord.circuit) {
        fails += holds * system_.element(member).q;
        holds *= system_.element(member).p;
        if (turn[member] > turn[last]) last = member;
      }
      const Element& spare = system_.element(chord.element);
      leaf.most_cost += spare.cost * fails;
      covered[last] += uncovered[last] * spare.p;
      uncovered[last] *= spare.q;
    }
    for (const int member : greedy.basis) leaf.least_chance *= covered[member];
    leaf.least_cost_if_true = leaf.least_chance * basis;
    return leaf;
  }

  RuleFigures below(double reach, int depth) {
    constexpr int kMostDepth = 4000;
    check_limits();
    --nodes_left_;
    GreedyBasis greedy = system_.greedy_basis(known_);
    if (greedy.held != Certificate::None) return {0, greedy.held == Certificate::One ? 1. : 0., 0};
    RuleFigures best = at_leaf(greedy);
    if (reach * best.most_cost <= tolerance_ || nodes_left_ <= 0 || depth == kMostDepth) {
      was_cut_ = was_cut_ || reach * best.most_cost > 0;
      return best;
    }
    const int variable = test_by_rule(system_, std::exchange(greedy, {}));
    const Element& test = system_.element(variable);
    known_[variable] = Value::One;
    const RuleFigures one = below(reach * test.p, depth + 1);
    known_[variable] = Value::Zero;
    const RuleFigures zero = below(reach * test.q, depth + 1);
    known_[variable] = Value::Unknown;
    const double chance = test.q * zero.least_chance + test.p * one.least_chance;
    best.take_in({cost_with(test, zero.most_cost, one.most_cost), chance,
                  test.cost * chance +
                      (test.q * zero.least_cost_if_true + test.p * one.least_cost_if_true)});
    return best;
  }

  const System& system_;
  Assignment known_;
  double nodes_left_;
  /// A run is no longer followed once its chance times the cost still to come is at most this.
  double tolerance_ = 0;
  bool was_cut_ = false;
};

}  // namespace

Result exact_result(ExactSolver& solver, ExactSolver::Ties ties) {
  const Rational cost = solver.optimal_cost();
  return result_of_graph(cost, cost, solver.strategy(ties));
}

Rational lower_bound_so_far(MinorSearch& search) {
  MinorDiagram& diagram = search.diagram();
  return search.rounding().cost_below(diagram[diagram.root()].lower.get(),
                                      diagram.system().unit_cost());
}

Result result_so_far(MinorSearch& search) {
  MinorDiagram& diagram = search.diagram();
  const double upper = diagram[diagram.root()].upper.get();
  return result_of_graph(lower_bound_so_far(search),
                         search.rounding().cost_above(upper, diagram.system().unit_cost()),
                         search.best_known_strategy());
}

std::optional<Result> bounds_by_search(const std::shared_ptr<const System>& system,
                                       double most_work, const Report& report) {
  if (!MinorDiagram::can_hold(*system)) return std::nullopt;
  std::optional<Layers> layers = layers_of(*system, system->core(), most_work / 2);
  if (!layers) return std::nullopt;
  MinorDiagram diagram(*system, *std::exchange(layers, {}), TieOrder::EarlierFirst);
  MinorSearch search(diagram, most_work);
  try {
    constexpr double kWorkPerWidth = 600;
    search.follow(policy_of_rule(system), 1 + static_cast<std::size_t>(most_work / kWorkPerWidth));
    ExactSolver solver(search);
    return exact_result(solver, ExactSolver::Ties::OfFirstTest);
  } catch (const MinorSearch::OutOfWork&) {
    return result_so_far(search);
  } catch (const LimitError&) {
    report(result_so_far(search));
    throw;
  }
}

std::optional<Result> bounds_by_sweeps(const std::shared_ptr<const System>& system,
                                       double most_work, double cut_term, const Report& report) {
  // More states than this could take gigabytes during a pass.
  constexpr double kMostStates = 4e6;
  const auto trees = TreeCharge::of(*system, std::min(most_work, kMostStates));
  if (!trees) return std::nullopt;
  // The lower bound gets an eighth of the passes, and the steps of the order share the rest.
  const double work_of_pass = trees->states() / 250 + system->size() / 10.0;
  const double passes = std::min<double>(most_work / work_of_pass, 1e9);
  const auto levels_in = [](double count) {
    return static_cast<std::size_t>(count) * TreeCharge::kLevelsPerPass;
  };
  const double error = trees->rounding().relative_error();
  const double tree_term = trees->if_connected(levels_in(1 + passes / 8), Side::Lower);
  Result result{{system->cost_below(tree_term + cut_term, error), 0, {}}};
  report(result);

  const std::size_t levels = levels_in(passes / system->instance().matroid().rank());
  if (levels == 0) return std::nullopt;
  const Layers layers = *layers_of(*system, narrow_order_of_core(*system), tuned::kInfinity);
  const ElementSet order = contraction_order(*system, layers);
  result.bounds.upper =
      system->cost_above(cost_of_contraction(*system, order, *trees, levels), error);
  result.bounds.policy = policy_of_contraction(system, order);
  return result;
}

Result bounds_by_rule(const std::shared_ptr<const System>& system, double most_work,
                      double cut_term) {
  const RuleFigures rule = RuleTree(*system, most_work).figures();
  double if_true = rule.least_cost_if_true;
  // Where f is 1, a strategy tests some basis, and none is lighter by c/p than the greedy one.
  if (const auto layers = layers_of(*system, narrow_order_of_core(*system), most_work / 2)) {
    double basis = 0;
    for (const int member : system->greedy_basis(nothing_known(system->instance())).basis) {
      basis += system->charge_if_active(member);
    }
    if_true = std::max(if_true, reliability(*system, *layers) * basis);
  }
  const double error = tuned::Rounding(2 * system->size()).relative_error();
  return {{system->cost_below(if_true + cut_term, error), system->cost_above(rule.most_cost, error),
           policy_of_rule(system)}};
}

void bound(const Instance& instance, int effort, const Report& report) {
  constexpr double kLeastWork = 6e4;
  const double work = kLeastWork * std::pow(4.0, effort);
  const auto system = std::make_shared<const System>(instance);
  // On a huge network, even choosing the order of a sweep is too much for the first rounds.
  constexpr double kWorkPerEdge = 20;
  double cut_term = 0;
  std::optional<Result> swept;
  if (system->network() && kWorkPerEdge * std::ssize(system->core()) <= work) {
    cut_term = cut_charge(*system, work / 2);
    swept = bounds_by_sweeps(system, work, cut_term, report);
  }
  if (swept) report(*swept);
  // The decision tree of the rule helps only where the sweeps are out of reach or leave a wide gap.
  if (!swept || !swept->bounds.is_within(Rational(1, 4))) {
    report(bounds_by_rule(system, work, cut_term));
  }
  if (const auto searched = bounds_by_search(system, work, report)) report(*searched);
}

}  // namespace mbt::general
