// Checks the paper's rule for when InsideOut ends after a round, against the strategy that the
// library builds.
#include <fmt/format.h>

#include <algorithm>
#include <mbt/algorithms.hpp>
#include <set>

#include "src/core/requirements.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

struct Position {
  NodeId node;
  int ones;

  auto operator<=>(const Position&) const = default;
};

std::set<Position> after_one_test(const Strategy& strategy, const std::set<Position>& positions) {
  std::set<Position> next;
  for (const auto [node, ones] : positions) {
    if (node == Strategy::kStop) continue;
    next.insert({strategy.node(node).on_zero, ones});
    next.insert({strategy.node(node).on_one, ones + 1});
  }
  return next;
}

/// Checks the rule after every round. The rule says that InsideOut ends when the count of ones or
/// of zeros has reached its threshold and passed it by at most `slack`.
void check_order(Outcome& outcome, const Instance& instance, TieOrder ties, int slack) {
  const Strategy strategy = inside_out(instance, ties);
  const InsideOutLists lists = inside_out_lists(instance, ties);
  const Needs needs = needs_of(instance);
  std::set<Position> positions{{strategy.root(), 0}};
  int tests = 0;
  for (std::size_t round = 0; round < std::max(lists.low.size(), lists.high.size()); ++round) {
    check_limits();
    const int size = round < std::min(lists.low.size(), lists.high.size()) ? 2 : 1;
    for (int test = 0; test < size; ++test) positions = after_one_test(strategy, positions);
    tests += size;
    for (const auto [node, ones] : positions) {
      const int excess = std::max(ones - needs.ones, tests - ones - needs.zeros);
      outcome.count_case(true);
      outcome.raise_figure(excess);
      Violation* violation =
          outcome.require({"the rule says when InsideOut ends",
                           {"InsideOut ends (1 for yes)", node == Strategy::kStop ? 1 : 0},
                           Relation::Equal,
                           {"the rule says so", excess >= 0 && excess <= slack ? 1 : 0}});
      if (!violation) continue;
      violation->context =
          fmt::format("after round {}; ones: {}, zeros: {}", round + 1, ones, tests - ones);
      violation->strategies = {{"InsideOut", strategy}};
    }
  }
}

Outcome check_io_termination(const Case& given, const CheckSettings& settings) {
  require_k_of_n(given.instance, "this claim");
  Outcome outcome;
  for (const TieOrder ties : {TieOrder::EarlierFirst, TieOrder::LaterFirst}) {
    check_order(outcome, given.instance, ties, settings.mutant.empty() ? 1 : 0);
  }
  return outcome;
}

}  // namespace

Claim io_termination_step() {
  return {.id = "io-termination",
          .kind = Claim::Kind::Step,
          .paper = {"Section 6", "sec:IO"},
          .statement =
              "Having reached a round, InsideOut ends after it exactly if it has seen k or "
              "k + 1 ones, or n - k + 1 or n - k + 2 zeros. So it is elementary.",
          .method =
              "Follows InsideOut's graph round by round, with each count of ones that can "
              "occur.",
          .binding_when = "always, since the rule can be wrong in either direction",
          .figure = {"how far a count passes its threshold", Figure::Worse::Higher, "at most 1"},
          .mutants = {{"exact-counts", "ends only at exactly k ones or n - k + 1 zeros"}},
          .suite =
              [](Effort effort, std::uint64_t) {
                Suite suite;
                add_grid(suite, "every round", 1, by_effort(effort, 6, 16, 40),
                         {fraction(1, 2), fraction(2, 3)});
                return suite;
              },
          .domain = k_of_n_domain(30, 4),
          .check = check_io_termination};
}

}  // namespace mbt::paper
