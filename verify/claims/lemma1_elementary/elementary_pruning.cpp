// Checks Lemma 1: every pruning of an elementary strategy's tree has the same cost and utility as
// some pruning that is itself elementary.
//
// The proof may take the tuples in any order, so the construction is run in two opposite orders.
// Its result is a mixture of trees. Lemma 2 uses a DAG with coins at its nodes instead, so that
// form is measured as well.
#include <fmt/format.h>

#include <algorithm>
#include <ranges>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "src/core/integers.hpp"
#include "src/core/random.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma1_elementary/elementary_construction.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"
#include "verify/generate/generate.hpp"

namespace mbt::paper {
namespace {

constexpr const char* kUnweighted = "unweighted-merge";
constexpr int kMostTests = 5;
constexpr int kMostTestsGiven = 7;
constexpr int kSamples = 3;

/// Draws an elementary strategy whose next test depends on how many ones and zeros it has seen, and
/// not only on how many tests it has made.
Strategy random_elementary(int variables, int tests, Random& random) {
  std::map<Counts, int> variable_at;
  for (int ones = 0; ones < tests; ++ones) {
    for (int zeros = 0; ones + zeros < tests; ++zeros) {
      std::vector<int> unused(variables);
      for (int variable = 0; variable < variables; ++variable) unused[variable] = variable;
      for (const auto& [earlier, variable] : variable_at) {
        if (earlier.precedes({ones, zeros})) std::erase(unused, variable);
      }
      if (!unused.empty()) variable_at[{ones, zeros}] = random.pick(unused);
    }
  }
  Strategy strategy;
  std::map<Counts, NodeId> node_at;
  for (const auto& [counts, variable] : std::views::reverse(variable_at)) {
    const auto [ones, zeros] = counts;
    node_at[counts] =
        strategy.add_test(variable, node_at[{ones, zeros + 1}], node_at[{ones + 1, zeros}]);
  }
  return strategy;
}

/// Draws prunings to check: single trees, and mixtures of two trees. The draws depend only on the
/// instance, so that a check can be repeated.
std::vector<Strategy> sampled_prunings(const Instance& instance) {
  const int tests = std::min(instance.size(), kMostTests);
  std::uint64_t stream = instance.classes().front().k;
  for (const Variable& variable : instance.variables()) {
    stream = 31 * stream + variable.p.get_num().get_ui();
  }
  Random random(static_cast<std::uint64_t>(instance.size()), stream);
  std::vector<Strategy> bases = {test_in_input_order(tests),
                                 random_elementary(instance.size(), tests, random)};
  if (instance.size() <= kMostTests) bases.push_back(inside_out(instance));
  std::vector<Strategy> prunings;
  for (const Strategy& base : bases) {
    const TreeSet trees = all_prunings(base, StopAt::AnyTest);
    const auto draw = [&] { return trees.at(to_integer(random.bits()) % trees.count()); };
    for (int sample = 1; sample < kSamples; ++sample) prunings.push_back(draw());
    prunings.push_back(flatten({{fraction(1, 3), draw()}, {fraction(2, 3), draw()}}));
  }
  return prunings;
}

/// Lists the tuples at which a strategy as deep as `trees` could make a test, parents first.
std::vector<Counts> tuples_of(PruningPool& pool, const Distribution& trees) {
  int tests = 0;
  for (const auto& [tree, weight] : trees) {
    for (const auto& [counts, ways] : pool.census(tree)) {
      tests = std::max(tests, counts.ones + counts.zeros);
    }
  }
  if (tests > kMostTestsGiven) {
    throw LimitError(
        fmt::format("Lemma 1's construction makes too many trees from a pruning of {} "
                    "tests on a path; one of {} would fit",
                    tests, kMostTestsGiven));
  }
  std::vector<Counts> tuples;
  for (int ones = 0; ones < tests; ++ones) {
    for (int zeros = 0; ones + zeros < tests; ++zeros) tuples.push_back({ones, zeros});
  }
  return tuples;
}

class ConstructionCheck {
 public:
  ConstructionCheck(const Instance& instance, const Strategy& pruning, Outcome& outcome)
      : instance_(instance),
        pruning_(pruning),
        outcome_(outcome),
        pool_(instance),
        input_(pool_.add(pruning)),
        before_(evaluate(instance, pruning)) {}

  void run(Weighting weighting) {
    std::vector<Counts> tuples = tuples_of(pool_, input_);
    outcome_.count_case(count_faults(input_, tuples) > 0);
    for (const char* order : {"parents first", "children first"}) {
      const Distribution result = construct(tuples, weighting);
      context_ = fmt::format("with the tuples taken {}", order);
      result_ = pool_.as_mixture(result);
      require_same_figures();
      require_none("the result is an elementary pruning", "tuples at which one of its trees is not",
                   count_faults(result, tuples));
      require_none("a step keeps what earlier steps achieved", "tuples that a step spoiled",
                   spoiled_);
      context_ += ", as a DAG with coins";
      result_ = pool_.as_dag_with_coins(result);
      require_same_figures();
      outcome_.tallies["elementary trees built"] += result.size();
      std::ranges::reverse(tuples);
    }
  }

 private:
  Distribution construct(const std::vector<Counts>& tuples, Weighting weighting) {
    Distribution trees = input_;
    for (const Counts& tuple : tuples) {
      Distribution next;
      for (const auto& [tree, weight] : trees) {
        for (const auto& [made, share] : pool_.make_elementary_for(tree, tuple, weighting)) {
          next[made] += weight * share;
          if (made != tree) spoiled_ += count_spoiled(tree, made, tuples);
        }
      }
      trees = std::move(next);
    }
    return trees;
  }

  int count_spoiled(NodeId before, NodeId after, const std::vector<Counts>& tuples) {
    return static_cast<int>(std::ranges::count_if(tuples, [&](const Counts& tuple) {
      return pool_.is_elementary_for(before, tuple) && !pool_.is_elementary_for(after, tuple);
    }));
  }

  int count_faults(const Distribution& trees, const std::vector<Counts>& tuples) {
    int faults = 0;
    for (const auto& [tree, weight] : trees) {
      faults += pool_.foreign_tests(tree);
      for (const Counts& tuple : tuples) faults += pool_.is_elementary_for(tree, tuple) ? 0 : 1;
    }
    return faults;
  }

  void require_same_figures() {
    const Evaluation after = evaluate(instance_, result_);
    const auto require_same = [&](const char* name, Rational Evaluation::*figure) {
      outcome_.raise_figure(abs(after.*figure - before_.*figure));
      require({name, {"for R'", after.*figure}, Relation::Equal, {"for R", before_.*figure}});
    };
    require_same("the expected cost is kept", &Evaluation::cost);
    require_same("the chance of a 0-certificate is kept", &Evaluation::zero_certificate);
    require_same("the chance of a 1-certificate is kept", &Evaluation::one_certificate);
  }

  void require_none(const char* name, const char* label, int count) {
    require({name, {label, count}, Relation::Equal, {"none", 0}});
  }

  void require(Inequality inequality) {
    if (Violation* violation = outcome_.require(std::move(inequality))) {
      violation->context = context_;
      violation->strategies = {{"R", pruning_}, {"R'", result_}};
      violation->input_strategy = pruning_;
    }
  }

  const Instance& instance_;
  const Strategy& pruning_;
  Outcome& outcome_;
  PruningPool pool_;
  Distribution input_;
  Evaluation before_;
  int spoiled_ = 0;
  std::string context_;
  Strategy result_;
};

Outcome check_elementary_pruning(const Case& given, const CheckSettings& settings) {
  require_k_of_n(given.instance, "Lemma 1");
  const Weighting weighting =
      settings.mutant == kUnweighted ? Weighting::EquallyAmongNodes : Weighting::ByProbability;
  Outcome outcome;
  for (const Strategy& pruning :
       given.strategy ? std::vector{*given.strategy} : sampled_prunings(given.instance)) {
    ConstructionCheck(given.instance, pruning, outcome).run(weighting);
  }
  return outcome;
}

Suite elementary_pruning_suite(Effort effort, std::uint64_t seed) {
  const int size = by_effort(effort, 3, 4, 4);
  const int thresholds = by_effort(effort, 1, 1, size);
  const std::size_t drawn = by_effort(effort, 8, 150, 2000);
  const TreeSet trees = all_prunings(test_in_input_order(size), StopAt::AnyTest);
  const std::size_t count = trees.count().get_ui();
  Suite cases{.scope = fmt::format(
                  "All {} prunings of a fixed order on {} variables, for {}; then drawn trees and "
                  "mixtures, of up to {} tests on a path, on {} drawn k-of-n instances. No other "
                  "symmetric functions.",
                  count, size, thresholds == 1 ? "k = 2" : "each k", kMostTests, drawn)};
  cases.add(count * thresholds, [trees, count, size](std::size_t index) {
    std::vector<Rational> probabilities = {fraction(1, 3), fraction(3, 4), fraction(2, 5),
                                           fraction(6, 7)};
    probabilities.resize(size);
    const int k = 1 + (1 + static_cast<int>(index / count)) % size;
    return Case{.instance = Instance::k_of_n(k, probabilities),
                .strategy = trees.at(index % count)};
  });
  add_drawn_instances(cases, pruning_domain(), seed, drawn);
  return cases;
}

}  // namespace

Claim elementary_pruning_claim() {
  return {
      .id = "elementary-pruning",
      .paper = {"Lemma 1", "lem:properprunings"},
      .statement =
          "Any randomized pruning of an elementary strategy has an elementary "
          "counterpart, a pruning with the same expected cost and utility.",
      .method =
          "Carries out the proof's construction, tuple by tuple, in two orders. Checks that "
          "no step spoils an earlier one and that each resulting tree is an elementary "
          "pruning. The general evaluator measures the mixture, and the DAG with coins that "
          "corresponds to it.",
      .binding_when = "The input is not elementary.",
      .figure = {"greatest change in cost or utility", Figure::Worse::Higher, "exactly 0"},
      .mutants = {{kUnweighted, "Picks among a tuple's nodes evenly, not by their probability."}},
      .suite = elementary_pruning_suite,
      .domain = pruning_domain(),
      .check = check_elementary_pruning};
}

}  // namespace mbt::paper
