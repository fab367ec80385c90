// Checks one sentence in the proof of Lemma 1: if one tuple of counts precedes another, every node
// of the later tuple lies below a node of the earlier one. If that were true, cutting the tree off
// at the earlier tuple would remove all nodes of the later one.
#include <fmt/format.h>

#include <algorithm>

#include "enumerators/reference/literal/decision_trees.hpp"
#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma1_elementary/elementary_construction.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"

namespace mbt::paper {
namespace {

/// Checks the sentence where the proof's third case uses it: for a step at `tuple`, and each later
/// tuple for which the tree is already elementary.
void check_later_tuples(PruningPool& pool, NodeId tree, const Counts& tuple, Outcome& outcome) {
  const Census& avoiding = pool.census(pool.replace(tree, tuple, Strategy::kStop));
  for (const auto& [later, ways] : pool.census(tree)) {
    // Leaves are left out, so that the finding does not rest on calling them nodes.
    if (!tuple.precedes(later) || ways.size() != 1 || ways.contains(Strategy::kStop)) continue;
    const auto outside = avoiding.find(later);
    const int nodes = outside == avoiding.end() ? 0 : outside->second.begin()->second.nodes;
    outcome.count_case(true);
    outcome.raise_figure(nodes);
    if (Violation* violation =
            outcome.require({"each node of the later tuple lies below a node of the earlier one",
                             {"nodes of the later tuple that do not", nodes},
                             Relation::Equal,
                             {"none", 0}})) {
      violation->context = fmt::format("for the tuples ({}, {}) and ({}, {}) of ones and zeros",
                                       tuple.ones, tuple.zeros, later.ones, later.zeros);
      violation->input_strategy = pool.as_mixture({{tree, 1}});
      violation->strategies = {{"R", *violation->input_strategy}};
    }
  }
}

Outcome check_elementary_pruning_subtrees(const Case& given, const CheckSettings& /*settings*/) {
  constexpr int kTests = 4;
  require_k_of_n(given.instance, "Lemma 1");
  Outcome outcome;
  PruningPool pool(given.instance);
  const auto visit = [&](const Strategy& pruning) {
    const Distribution trees = pool.add(pruning);
    for (const auto& [tree, weight] : trees) {
      for (const auto& [tuple, ways] : pool.census(tree)) {
        if (ways.size() > 1) check_later_tuples(pool, tree, tuple, outcome);
      }
    }
  };
  if (given.strategy) {
    visit(*given.strategy);
  } else {
    all_prunings(test_in_input_order(std::min(given.instance.size(), kTests)), StopAt::AnyTest)
        .for_each(visit);
  }
  return outcome;
}

Instance fair_coins(int size) { return one_class(1, {{fraction(1, 2), size}}); }

/// The sentence does not depend on the probabilities. They are all set to 1/2, so that a
/// counterexample stays within the paper's range 0 < p < 1.
Domain elementary_pruning_subtrees_domain() {
  Domain coins = pruning_domain();
  coins.adjust = [](const Instance& instance) { return fair_coins(instance.size()); };
  return coins;
}

Suite elementary_pruning_subtrees_suite(Effort /*effort*/, std::uint64_t /*seed*/) {
  constexpr int kSizes = 4;
  Suite cases{.scope =
                  "All prunings of a fixed order on 1 to 4 variables. The probabilities and k "
                  "play no part."};
  cases.add(kSizes,
            [](std::size_t index) { return Case{fair_coins(static_cast<int>(index) + 1)}; });
  return cases;
}

}  // namespace

Claim elementary_pruning_subtrees_claim() {
  return {
      .id = "elementary-pruning-subtrees",
      .kind = Claim::Kind::Step,
      .paper = {"Proof of Lemma 1", "lem:properprunings"},
      .statement =
          "If one tuple of counts precedes another, each node of the later tuple lies in "
          "a subtree whose root has the earlier one.",
      .method =
          "Counts the tests of the later tuple that remain when the tree is cut off at the "
          "earlier one.",
      .binding_when =
          "The tree is elementary for the later tuple and not for the earlier, which "
          "is when the proof uses this.",
      .figure = {"nodes outside those subtrees", Figure::Worse::Higher, "none"},
      .suite = elementary_pruning_subtrees_suite,
      .domain = elementary_pruning_subtrees_domain(),
      .check = check_elementary_pruning_subtrees,
      .finding = Finding{
          .paper_says = "To show that a step at one tuple keeps the tree elementary for a later "
                        "one, the proof takes each node of the later tuple to lie below a node of "
                        "the earlier.",
          .what_happens =
              "A path can reach the later tuple of counts without meeting the earlier one. Two "
              "ones and then a zero never have the counts (1, 1) on the way to (2, 1).",
          .repair = "Add that such nodes are left as they are, and so still have the substrategy "
                    "that all nodes of their tuple shared.",
          .survives_if = {"elementary-pruning"},
          .weight = Finding::Weight::Minor,
          .title = "A path can pass by a tuple of counts"}};
}

}  // namespace mbt::paper
