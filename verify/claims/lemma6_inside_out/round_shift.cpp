// Checks the three properties that the proof of Lemma 6 claims for its shift of the rounds (see
// shift.hpp): no test is dropped, at most one is added, and every round that starts is completed.
#include <algorithm>
#include <mbt/algorithms.hpp>

#include "src/core/unfolding.hpp"
#include "verify/claims/common/instances.hpp"
#include "verify/claims/lemma6_inside_out/shift.hpp"
#include "verify/claims/lemma7_surgery/rc_pruning.hpp"
#include "verify/claims/lemma7_surgery/surgery_suites.hpp"
#include "verify/claims/lemma7_surgery/sweeps.hpp"

namespace mbt::paper {
namespace {

/// Builds the strategy that tests `leader`, the proof's x_i, in a round of its own and then runs
/// InsideOut on the other variables.
Strategy leader_then_inside_out(const Instance& instance, int leader, TieOrder ties) {
  auto [low, high] = inside_out_lists(instance, ties);
  std::erase(low, leader);
  std::erase(high, leader);
  Strategy strategy = round_robin(instance, low, high);
  strategy.add_test(leader, strategy.root(), strategy.root());
  return stop_at_certificate(instance, strategy);
}

/// Finds the most tests that the shift drops, and the most that it adds, on any input. It follows
/// the shifted strategy to each leaf, and replays the original on the outcomes seen there. A
/// variable that the original asks for and the leaf has not seen is a dropped test.
class PathComparison {
 public:
  PathComparison(const Instance& instance, const Strategy& original, const Strategy& shifted)
      : instance_(instance),
        original_(original),
        shifted_(shifted),
        known_(nothing_known(instance)) {
    follow(shifted.root(), 0);
  }

  int most_dropped() const { return most_dropped_; }
  int most_added() const { return most_added_; }

 private:
  void follow(NodeId id, int tests) {
    if (id == Strategy::kStop) return compare(tests);
    const Strategy::Node& node = shifted_.node(id);
    known_[node.variable] = Value::Zero;
    follow(node.on_zero, tests + 1);
    known_[node.variable] = Value::One;
    follow(node.on_one, tests + 1);
    known_[node.variable] = Value::Unknown;
  }

  void compare(int tests) {
    int dropped = 0;
    int shared = 0;
    const auto outcome_of = [&](int variable) {
      ++(known_[variable] == Value::Unknown ? dropped : shared);
      return known_[variable] == Value::One;
    };
    run(instance_, original_, outcome_of, {});
    most_dropped_ = std::max(most_dropped_, dropped);
    most_added_ = std::max(most_added_, tests - shared);
  }

  const Instance& instance_;
  const Strategy& original_;
  const Strategy& shifted_;
  Assignment known_;
  int most_dropped_ = 0;
  int most_added_ = 0;
};

void check_shift_of(Outcome& outcome, const Instance& instance, const GivenPruning& given,
                    const Rational& allowance) {
  if (!given.tests_anything()) return;
  outcome.count_case(!given.lists.other.empty());
  const Strategy::Node& first = given.strategy.node(given.strategy.root());
  if (first.kind == Strategy::Kind::Coin) throw InputError("the strategy must be deterministic");
  const Tree tree = shift_rounds(given.lists, {to_tree(instance, given.strategy, first.on_zero),
                                               to_tree(instance, given.strategy, first.on_one)});
  const Strategy shifted = to_strategy(tree);
  const PathComparison paths(instance, given.strategy, shifted);
  outcome.raise_figure(paths.most_added());
  outcome.require({"every test is kept",
                   {"tests dropped on one realization", paths.most_dropped()},
                   Relation::Equal,
                   {"allowed", 0}});
  outcome.require({"at most one test is added",
                   {"tests added on one realization", paths.most_added()},
                   Relation::AtMost,
                   {"the constant", allowance}});
  require_rc_pruning(outcome, instance, to_strategy(cut_at_certificates(tree, needs_of(instance))),
                     "the shifted strategy",
                     pseudo_inside_out(instance, given.lists.leader, given.ties), "pseudo-IO");
  if (outcome.violation) {
    outcome.violation->strategies = {{"before the shift", given.strategy}, {"after", shifted}};
  }
}

Outcome check_round_shift(const Case& given, const CheckSettings& settings) {
  const Rational allowance = settings.constant.value_or(1);
  return sweep_prunings(given, leader_then_inside_out,
                        [&](Outcome& outcome, const GivenPruning& each) {
                          check_shift_of(outcome, given.instance, each, allowance);
                        });
}

}  // namespace

Claim round_shift_step() {
  const Domain domain = k_of_n_domain(12, 4);
  return {.id = "round-shift",
          .kind = Claim::Kind::Step,
          .paper = {"Proof of Lemma 6", "eq:ind_preIO"},
          .statement =
              "When x_i is moved into the first round of the round robin that follows it, "
              "every realization keeps all its tests and gains at most one, and cutting "
              "at certificates leaves an RC-pruning of pseudo-IO.",
          .method = "Shifts deterministic strategies, and runs both versions on every realization.",
          .binding_when = "the list without x_i is not empty",
          .figure = {"tests added on one realization", Figure::Worse::Higher, "at most 1"},
          .constant = 1,
          .mutants = {{"no-added-test", "the constant 0 in place of 1", Rational(0)}},
          .suite =
              [domain](Effort effort, std::uint64_t seed) {
                Suite suite;
                add_grid(suite, "every pair of deterministic branches", 1,
                         by_effort(effort, 3, 4, 5), {fraction(1, 3), fraction(2, 3)});
                add_samples(suite, domain, seed, by_effort(effort, 4, 60, 600));
                return suite;
              },
          .domain = domain,
          .check = check_round_shift};
}

}  // namespace mbt::paper
