// Both of the paper's pruning algorithms minimise a ratio of utility to cost over all nodes of the
// strategy. This claim checks whether that ratio is defined at every node. It is enough to look at
// the first pass of the loop, where nothing is pruned yet.
#include <fmt/format.h>

#include <algorithm>

#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma2_pruning/pruning_hull.hpp"

namespace mbt::paper {
namespace {

Outcome check_pruning_ratios(const Case& given, const CheckSettings& /*settings*/) {
  const NamedStrategy base = strategies_to_prune(given).front();
  const std::vector<PrunedSubtree> subtrees = hulls_of_subtrees(
      given.instance, base.strategy, unfold(given.instance, base.strategy), Goal::ZeroCertificate);
  const bool loop_runs = subtrees.front().full_cost > 0;
  Outcome outcome;
  outcome.count_case(loop_runs);
  if (!loop_runs) return outcome;
  const Rational least =
      std::ranges::min_element(subtrees, {}, &PrunedSubtree::full_cost)->full_cost;
  outcome.lower_figure(least);
  if (Violation* violation =
          outcome.require({"each ratio in the arg min has a denominator",
                           {"the least E[cost(S', v) | S' reaches v] over the nodes v", least},
                           Relation::Above,
                           {"zero", 0}})) {
    violation->context = fmt::format("at a leaf of {}, in the first pass of the loop", base.label);
    violation->strategies = {base};
  }
  return outcome;
}

}  // namespace

Claim pruning_ratios_claim() {
  return {
      .id = "pruning-ratios",
      .kind = Claim::Kind::Step,
      .paper = {"Algorithms 1 and 2", "alg:computepruningfunction"},
      .statement = "The density that both listings minimise is defined at every node of V(S').",
      .method = "Computes the denominator at each node of InsideOut, leaves included.",
      .binding_when = "The strategy costs something, so the loop runs.",
      .figure = {"least denominator", Figure::Worse::Lower, "above 0"},
      .suite =
          [](Effort effort, std::uint64_t seed) {
            return pruning_suite(by_effort(effort, 2, 3, 4), seed, 3);
          },
      .domain = pruning_domain(),
      .check = check_pruning_ratios,
      .finding = Finding{
          .paper_says = "Both listings take the least ratio of utility to cost over V(S'), the set "
                        "of all nodes.",
          .what_happens = "The ratio that the listings minimise is 0/0 at every leaf. Code that "
                          "reads that as 0 can prune a leaf for ever. It is a gap in notation, "
                          "which a reader closes without noticing.",
          .repair = "Range over the tests that S' reaches with positive probability.",
          .survives_if = {"optimal-pruning"},
          .weight = Finding::Weight::CornerCase,
          .title = "The density of a leaf is 0/0"}};
}

}  // namespace mbt::paper
