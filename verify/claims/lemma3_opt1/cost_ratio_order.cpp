// The paper's conclusion says that OPT1 extends to test costs by ordering the tests by p/c, but not
// which guarantee carries over. Two readings are checked. Lemma 3 word for word fails, as it would
// solve a knapsack problem greedily. What the order does achieve is the least expected cost on the
// inputs where f is 1.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <mbt/optimum.hpp>
#include <set>

#include "enumerators/reference/literal/matroids.hpp"
#include "src/core/cost_ratio.hpp"
#include "src/core/random.hpp"
#include "verify/claims/lemma3_opt1/matroid_suites.hpp"
#include "verify/claims/lemma3_opt1/opt1_rivals.hpp"

namespace mbt::paper {
namespace {

/// Sorts the variables by decreasing p/c. Among equal ratios, `EarlierFirst` takes the more
/// expensive test first and `LaterFirst` the cheaper one.
std::vector<int> ratio_order(const Instance& instance, TieOrder ties) {
  std::vector<int> order = ties == TieOrder::EarlierFirst ? decreasing_order(instance)
                                                          : increasing_order(instance, ties);
  std::ranges::stable_sort(order, std::less<>(), [&](int variable) {
    return CostPerChance(instance.variable(variable), Value::One);
  });
  return order;
}

/// Returns the total cost of every subset of tests. Only at these hard budgets can a chance change.
std::set<Rational> sums_of_costs(const Instance& instance) {
  std::set<Rational> sums{0};
  for (const Variable& variable : instance.variables()) {
    for (const Rational& sum : std::vector(sums.begin(), sums.end())) {
      sums.insert(sum + variable.cost);
    }
  }
  return sums;
}

Outcome check_hard_budget(const Case& given, const CheckSettings& /*settings*/) {
  const Instance& instance = given.instance;
  require_small(instance.size());
  Outcome outcome;
  for (const Rational& budget : sums_of_costs(instance)) {
    // To be fair to the paper's remark, the better of the two ways to break ties is used.
    NamedStrategy greedy{"order by p/c", {}};
    Rational chance = -1;
    for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
      Strategy strategy = greedy_in_order(instance, ratio_order(instance, ties), budget);
      const Rational found = evaluate(instance, strategy).one_certificate;
      if (found <= chance) continue;
      chance = found;
      greedy.strategy = std::move(strategy);
    }
    const Rational best = best_probability_within(instance, Certificate::One, budget);
    outcome.count_case(best > 0 && best < probability_true(instance));
    if (best > 0) outcome.lower_figure(chance / best);
    if (Violation* violation = outcome.require({"chance of a 1-certificate",
                                                {greedy.label, chance},
                                                Relation::AtLeast,
                                                {"best strategy", best}})) {
      violation->context = fmt::format("B = {}", to_string(budget));
      violation->strategies = {greedy};
    }
  }
  return outcome;
}

/// Computes expected costs in which a run counts only if f is 1 on its input: the least such cost,
/// and that of a given strategy.
class CostsWhenTrue {
 public:
  explicit CostsWhenTrue(const Instance& instance)
      : instance_(instance), restrictions_(instance.matroid()) {
    for (int id = 0; id <= restrictions_.root(); ++id) {
      check_limits();
      const Restriction& restriction = restrictions_[id];
      if (restriction.certificate != Certificate::None) {
        truth_.emplace_back(restriction.certificate == Certificate::One ? 1 : 0);
        least_.emplace_back(0);
        continue;
      }
      truth_.push_back(mean(id, restriction.untested.front(), truth_));
      least_.push_back(*by_first_test(id).begin());
    }
  }

  const Rational& least() const { return least_.back(); }

  bool has_worse_first_test() const {
    const int root = restrictions_.root();
    return restrictions_[root].certificate == Certificate::None && by_first_test(root).size() > 1;
  }

  Rational of(const Strategy& tree) const { return from(tree, tree.root(), restrictions_.root()); }

 private:
  Rational mean(int id, int variable, const std::vector<Rational>& values) const {
    const Rational& p = instance_.variable(variable).p;
    return p * values[restrictions_.after(id, variable, true)] +
           (1 - p) * values[restrictions_.after(id, variable, false)];
  }

  std::set<Rational> by_first_test(int id) const {
    std::set<Rational> costs;
    for (const int variable : restrictions_[id].untested) {
      costs.insert(instance_.variable(variable).cost * truth_[id] + mean(id, variable, least_));
    }
    return costs;
  }

  Rational from(const Strategy& tree, NodeId node, int id) const {
    if (node == Strategy::kStop) return 0;
    const Strategy::Node& test = tree.node(node);
    const Variable& variable = instance_.variable(test.variable);
    const Rational on_zero =
        from(tree, test.on_zero, restrictions_.after(id, test.variable, false));
    const Rational on_one = from(tree, test.on_one, restrictions_.after(id, test.variable, true));
    return variable.cost * truth_[id] + variable.p * on_one + (1 - variable.p) * on_zero;
  }

  const Instance& instance_;
  Restrictions restrictions_;
  /// For each restriction, the probability that f is 1 and the least expected cost from there on.
  std::vector<Rational> truth_;
  std::vector<Rational> least_;
};

Outcome check_expected_cost(const Case& given, const CheckSettings& settings) {
  const Instance& instance = given.instance;
  const CostsWhenTrue costs(instance);
  Rational total_cost = 0;
  for (const Variable& variable : instance.variables()) total_cost += variable.cost;
  Outcome outcome;
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    const std::vector<int> order =
        settings.mutant.empty() ? ratio_order(instance, ties) : decreasing_order(instance, ties);
    const NamedStrategy greedy{"order by p/c", greedy_in_order(instance, order, total_cost)};
    const Rational cost = costs.of(greedy.strategy);
    outcome.count_case(costs.has_worse_first_test());
    if (costs.least() > 0) outcome.raise_figure(cost / costs.least());
    if (Violation* violation = outcome.require({"expected cost on the inputs where f is 1",
                                                {greedy.label, cost},
                                                Relation::Equal,
                                                {"best strategy", costs.least()}})) {
      violation->strategies = {greedy};
    }
  }
  return outcome;
}

Suite cost_ratio_order_suite(Effort effort, std::uint64_t seed) {
  const int most = by_effort(effort, 4, 5, 6);
  const int draws = by_effort(effort, 4, 8, 20);
  Suite cases{.scope = fmt::format("every matroid on 2 to {} elements up to isomorphism, each with "
                                   "{} draws of probabilities in tenths and of costs from 1 to 4",
                                   most, draws)};
  cases.add({{.instance = Instance::partition({{1, {{fraction(1, 2), 1}, {fraction(3, 4), 2}}}})}});
  for (int size = 2; size <= most; ++size) {
    const std::vector<Matroid>& matroids = unlabelled_matroids(size);
    cases.add(matroids.size() * draws, [&matroids, seed, first = cases.size](std::size_t index) {
      Random random(seed, first + index);
      const Matroid& matroid = matroids[index % matroids.size()];
      std::vector<Variable> variables(matroid.size());
      for (Variable& variable : variables) {
        variable.p = fraction(random.between(1, 9), 10);
        variable.cost = random.between(1, 4);
      }
      return Case{.instance = Instance::general(matroid, std::move(variables))};
    });
  }
  return cases;
}

Claim step_with_costs(std::string id) {
  Domain domain = small_matroids(5);
  domain.test_costs = true;
  return {.id = std::move(id),
          .kind = Claim::Kind::Step,
          .paper = {"Conclusion"},
          .suite = cost_ratio_order_suite,
          .domain = domain};
}

}  // namespace

Claim cost_ratio_order() {
  Claim claim = step_with_costs("cost-ratio-order");
  claim.statement =
      "Lemma 3 holds with test costs: ordered by p/c, OPT1 has the best chance of a 1-certificate "
      "within any hard budget.";
  claim.method =
      "The greedy strategy passes over a test that no longer fits, and takes the better of two tie "
      "rules. It is set against the exact optimum at every sum of costs.";
  claim.binding_when = "the budget allows some 1-certificates but not all";
  claim.figure = {"its chance over the best chance", Figure::Worse::Lower, "at least 1"};
  claim.check = check_hard_budget;
  claim.finding = {
      .paper_says =
          "OPT1 generalizes to test costs by ordering the tests by p/c. The paper does "
          "not say which guarantee carries over; this step reads it as that of Lemma 3.",
      .what_happens =
          "As in a knapsack, a test with a good ratio can use up the budget that a "
          "better set of tests needed. No theorem of the paper uses the remark.",
      .repair =
          "Say which guarantee is meant. One that holds in our checks is the least expected cost "
          "on the inputs where f is 1. Whether that is enough for the reduction with costs in "
          "Section 1.2 was not checked.",
      .survives_if = {"cost-ratio-order-repaired"},
      .weight = Finding::Weight::OurReading,
      .title = "With costs, the order by p/c is not the best within a hard budget"};
  return claim;
}

Claim cost_ratio_order_repaired() {
  Claim claim = step_with_costs("cost-ratio-order-repaired");
  claim.origin = Claim::Origin::Repair;
  claim.statement =
      "Ordered by p/c and given no budget, OPT1 has the least expected cost on the inputs where f "
      "is 1, among all strategies that evaluate f.";
  claim.method = "Its exact cost, under two tie rules, against a dynamic program over all tests.";
  claim.binding_when = "some first test is strictly worse than the best";
  claim.figure = {"its cost over the least cost", Figure::Worse::Higher, "exactly 1"};
  claim.mutants = {{"probability-order", "Orders by p and ignores the costs."}};
  claim.check = check_expected_cost;
  return claim;
}

}  // namespace mbt::paper
