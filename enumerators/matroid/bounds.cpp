#include "enumerators/matroid/bounds.hpp"

#include <algorithm>
#include <cmath>
#include <mbt/limits.hpp>
#include <utility>

#include "enumerators/common/policy.hpp"
#include "enumerators/common/rounding.hpp"
#include "enumerators/matroid/reliability.hpp"
#include "enumerators/matroid/rule.hpp"

namespace mbt::general {
namespace {

Result result_of_graph(Rational lower, Rational upper, Strategy strategy) {
  const auto graph = std::make_shared<const Strategy>(std::move(strategy));
  return {{std::move(lower), std::move(upper), bounds::policy_of_graph([graph] { return *graph; })},
          graph};
}

/// Bounds on the rule from some state on.
struct RuleFigures {
  double most_cost = 0;
  /// Of f = 1.
  double least_chance = 0;
  /// The cost times f, in expectation. No strategy has less than the rule.
  double least_cost_if_true = 0;

  void take_in(const RuleFigures& other) {
    most_cost = std::min(most_cost, other.most_cost);
    least_chance = std::max(least_chance, other.least_chance);
    least_cost_if_true = std::max(least_cost_if_true, other.least_cost_if_true);
  }
};

/// The decision tree of the rule, as deep as each run is likely.
class RuleTree {
 public:
  RuleTree(const System& system, double most_work)
      : system_(system),
        known_(nothing_known(system.instance())),
        nodes_left_(most_work * 4 / system.skeleton_work()) {}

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
  /// The rule tests a chord only if its circuit has a failure. And f is 1 if each element of the
  /// basis is active, or a chord whose circuit ends with it.
  RuleFigures at_leaf(const Skeleton& skeleton) const {
    std::vector<double> covered(system_.size());
    std::vector<double> uncovered(system_.size());
    std::vector<int> turn(system_.size());
    double basis = 0;
    int turns = 0;
    for (const int member : skeleton.basis) {
      basis += system_.element(member).cost;
      covered[member] = system_.element(member).p;
      uncovered[member] = system_.element(member).q;
      turn[member] = turns++;
    }
    RuleFigures leaf{basis, 1, 0};
    for (const Skeleton::Chord& chord : skeleton.chords) {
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
    for (const int member : skeleton.basis) leaf.least_chance *= covered[member];
    leaf.least_cost_if_true = leaf.least_chance * basis;
    return leaf;
  }

  RuleFigures below(double reach, int depth) {
    constexpr int kMostDepth = 4000;
    check_limits();
    --nodes_left_;
    Skeleton skeleton = system_.skeleton(known_);
    if (skeleton.held != Certificate::None)
      return {0, skeleton.held == Certificate::One ? 1. : 0., 0};
    RuleFigures best = at_leaf(skeleton);
    if (reach * best.most_cost <= tolerance_ || nodes_left_ <= 0 || depth == kMostDepth) {
      was_cut_ = was_cut_ || reach * best.most_cost > 0;
      return best;
    }
    const int variable = test_by_rule(system_, std::exchange(skeleton, {}));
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
  /// A run is not followed once its chance times the cost still to come is down to this.
  double tolerance_ = 0;
  bool was_cut_ = false;
};

}  // namespace

Result exact_result(ExactSolver& solver) {
  const Rational cost = solver.optimal_cost();
  return result_of_graph(cost, cost, solver.strategy(ExactSolver::Ties::OfFirstTest));
}

Result result_so_far(Search& search) {
  Diagram& diagram = search.diagram();
  const Minor& root = diagram[diagram.root()];
  const double error = search.rounding().relative_error();
  return result_of_graph(diagram.system().cost_below(root.lower.get(), error),
                         diagram.system().cost_above(root.upper.get(), error),
                         search.best_known_strategy());
}

std::optional<Result> bounds_by_search(const std::shared_ptr<const System>& system,
                                       double most_work, const Report& report) {
  if (!Diagram::can_hold(*system)) return std::nullopt;
  std::optional<Layers> layers = layers_of(*system, system->core(), most_work / 2);
  if (!layers) return std::nullopt;
  Diagram diagram(*system, *std::exchange(layers, {}), TieOrder::EarlierFirst);
  Search search(diagram, most_work);
  try {
    constexpr double kWorkPerWidth = 600;
    search.follow(policy_of_rule(system), 1 + static_cast<std::size_t>(most_work / kWorkPerWidth));
    ExactSolver solver(search);
    return exact_result(solver);
  } catch (const Search::OutOfWork&) {
    return result_so_far(search);
  } catch (const LimitError&) {
    report(result_so_far(search));
    throw;
  }
}

Result bounds_by_rule(const std::shared_ptr<const System>& system, double most_work) {
  if (system->instance().matroid().rank() == 0) return {{0, 0, policy_of_rule(system)}};
  const RuleFigures rule = RuleTree(*system, most_work).figures();
  const CertificateBounds cuts = certificate_bounds(*system, most_work / 2);
  const double if_true = std::max(rule.least_cost_if_true, cuts.if_true);
  const double error = tuned::Rounding(system->size()).relative_error();
  Rational lower = system->cost_below(std::max(if_true + cuts.if_false, cuts.in_all), error);

  // Some test is made in any case.
  Rational cheapest = system->unit_cost();
  for (const ElementSet* part : {&system->core(), &system->bridges()}) {
    for (const int member : *part) {
      cheapest = std::min(cheapest, system->instance().variable(member).cost);
    }
  }
  return {{std::max(lower, cheapest), system->cost_above(rule.most_cost, error),
           policy_of_rule(system)}};
}

Result bound(const Instance& instance, int effort, const Report& report) {
  constexpr double kLeastWork = 6e4;
  const double work = kLeastWork * std::pow(4.0, effort);
  const auto system = std::make_shared<const System>(instance);
  std::optional<Result> searched = bounds_by_search(system, work, report);
  if (searched) report(*searched);
  // The rule's own bounds are seldom as close as this.
  if (searched && searched->bounds.is_within(Rational(3, 100))) return std::move(*searched);
  Result best = bounds_by_rule(system, work);
  if (!searched) return best;
  const Rational lower = std::max(best.bounds.lower, searched->bounds.lower);
  if (searched->bounds.upper < best.bounds.upper) best = std::move(*searched);
  best.bounds.lower = lower;
  return best;
}

}  // namespace mbt::general
