// Ties least-price in Coq to least-price in C++. On seeded instances the library's decision tree
// becomes a goal, and Coq must find that the definition in CostModel.v computes the same tree.
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include <mbt/algorithms.hpp>

#include "enumerators/reference/literal/matroids.hpp"
#include "src/core/random.hpp"
#include "src/io/files.hpp"
#include "tests/support/programs.hpp"
#include "tests/verify/coq_driver/coq_terms.hpp"
#include "verify/coq_driver/coq_build.hpp"

namespace mbt::formal {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// The model lists every attempt, so Coq can afford only a few instances with small classes.
constexpr int kInstancesOfEachSort = 5;
constexpr int kClassSize = 3;

/// An instance, with its matroid as a Coq term: a partition if it is one, and otherwise a matroid.
struct CostedInstance {
  Instance instance;
  std::string structure;
};

std::vector<Variable> costed_variables(Random& random, int count,
                                       const std::vector<Rational>& costs) {
  // There are few values, so that ties are common. The edges p = 0, 1/2 and 1 are among them.
  const std::vector<int> eighths = {0, 1, 1, 2, 3, 4, 4, 5, 6, 7, 7, 8};
  std::vector<Variable> variables(count);
  for (Variable& each : variables) each = {fraction(random.pick(eighths), 8), random.pick(costs)};
  return variables;
}

CostedInstance two_classes(const ClassSpec& first, const ClassSpec& second) {
  return {Instance::partition({first, second}),
          fmt::format("(Build_partition 2 (fun i => Nat.div i {}) (fun j => nth j {} O))",
                      first.variables.size(), coq_list({first.k, second.k}))};
}

/// The library's tree without the branches of probability 0, where ties are not settled.
std::string reachable_tree(const Instance& instance, const Strategy& strategy, NodeId id) {
  if (id == Strategy::kStop) return "Stop";
  const Strategy::Node& node = strategy.node(id);
  const Rational& p = instance.variable(node.variable).p;
  return fmt::format("(Test {} {} {})", node.variable,
                     reachable_tree(instance, strategy, p == 1 ? Strategy::kStop : node.on_zero),
                     reachable_tree(instance, strategy, p == 0 ? Strategy::kStop : node.on_one));
}

constexpr const char* kPreamble = R"(From Mbt Require Import CostModel.
Fixpoint reachable (p : nat -> R) T :=
  match T with
  | Test i T0 T1 => Test i (if Rle_dec 1 (p i) then Stop else reachable p T0)
                           (if Rle_dec (p i) 0 then Stop else reachable p T1)
  | _ => T
  end.
)";

/// One kind of attempt, as the library is asked for it and as CostModel.v names it.
struct KindOfAttempt {
  LeastPriceSettings settings;
  std::string moves;
  std::string alpha;
};

KindOfAttempt all_attempts() { return {{.attempts = Attempts::All}, "any_test", "1"}; }

KindOfAttempt list_attempts(const Rational& gamma) {
  return {{.attempts = Attempts::Lists, .gamma = gamma},
          fmt::format("(any_head (by_level p c {}))", coq_number(gamma)),
          coq_number(gamma)};
}

KindOfAttempt two_list_attempts() {
  return {{.attempts = Attempts::Lists}, "(any_head (by_side p c))", "2"};
}

KindOfAttempt block_attempts(const Rational& gamma, int units) {
  return {{.attempts = Attempts::Blocks, .gamma = gamma, .block_units = units},
          fmt::format("(any_block p c {} {})", coq_number(gamma), units),
          fmt::format("(block_factor {} {} size)", coq_number(gamma), units)};
}

/// Says that the model and the library have the same tree, and promise the same ratio. The proof
/// ends in Abort because Qed would compute the tree a second time.
std::string same_strategy_goal(const CostedInstance& given, const KindOfAttempt& kind) {
  const Instance& instance = given.instance;
  std::vector<std::string> probabilities;
  std::vector<std::string> costs;
  for (const Variable& each : instance.variables()) {
    probabilities.push_back(coq_number(each.p));
    costs.push_back(coq_number(each.cost));
  }
  const std::string setting = fmt::format(
      instance.is_partition()
          ? fmt::runtime("let M := partition_matroid n {0} in let size := length (members n {0} 0) "
                         "in let attempt := cheapest_in_a_class n p c {0} {1} in")
          : fmt::runtime(
                "let M := {0} in "
                "let attempt := cheapest_among n p c {1} (has_basis n M) (variables n) in"),
      given.structure, kind.moves);
  const Strategy strategy = least_price(instance, kind.settings);
  return fmt::format(
      "Goal let n := {0}%nat in let p i := nth i [{1}] 0 in let c i := nth i [{2}] 0 in {3}\n"
      "  reachable p (least_price n p c M {4} attempt) = {5} /\\ 1 / theta {4} = {6}.\n"
      "Proof. vm_compute. split; reflexivity. Abort.\n",
      instance.size(), fmt::join(probabilities, ";"), fmt::join(costs, ";"), setting, kind.alpha,
      reachable_tree(instance, strategy, strategy.root()),
      coq_number(least_price_guarantee(instance, kind.settings)));
}

/// Instances with free tests, greedy steps and attempts in both classes.
std::string mixed_goals(const KindOfAttempt& kind,
                        const std::vector<Rational>& costs = {0, 1, 1, 1, 2, 2, 3, 5, 8}) {
  std::string goals;
  for (int index = 0; index < kInstancesOfEachSort; ++index) {
    Random random(3, index);
    const ClassSpec first{random.between(2, 3), costed_variables(random, kClassSize, costs)};
    const ClassSpec second{random.between(1, 2), costed_variables(random, 2, costs)};
    goals += same_strategy_goal(two_classes(first, second), kind);
  }
  return goals;
}

/// Instances on which the library's tree for `kind` is not its tree for `rival`. Their second class
/// is dear and almost surely false, so that every step in the first class is an attempt.
std::string telling_goals(const KindOfAttempt& kind, const KindOfAttempt& rival) {
  constexpr int kMostDraws = 5000;
  std::string goals;
  int found = 0;
  for (int index = 0; index < kMostDraws && found < kInstancesOfEachSort; ++index) {
    Random random(4, index);
    const ClassSpec first{random.between(1, kClassSize),
                          costed_variables(random, kClassSize, {fraction(1, 2), 1, 2, 3, 4, 7})};
    const CostedInstance given = two_classes(first, {1, {{fraction(1, 1024), 1024}}});
    const auto tree_for = [&](const KindOfAttempt& attempts) {
      const Strategy strategy = least_price(given.instance, attempts.settings);
      return reachable_tree(given.instance, strategy, strategy.root());
    };
    if (tree_for(kind) == tree_for(rival)) continue;
    goals += same_strategy_goal(given, kind);
    ++found;
  }
  EXPECT_EQ(found, kInstancesOfEachSort) << kind.moves << " against " << rival.moves;
  return goals;
}

std::string replaced_once(std::string text, const std::string& from, const std::string& to) {
  return text.replace(text.find(from), from.size(), to);
}

std::string cost_model() { return embedded_sources().at("CostModel.v"); }

Finished check_in_fractions(const std::string& goals, const std::string& model = cost_model()) {
  static const test::ScratchFolder cache;
  const auto in_fractions = [](const std::string& text) {
    return replaced_once(text, "Open Scope R_scope.", "From Mbt Require Export Fractions.");
  };
  const Sources sources = {{"Fractions.v", read_file("tests/verify/coq_driver/Fractions.v")},
                           {"Model.v", in_fractions(embedded_sources().at("Model.v"))},
                           {"CostModel.v", in_fractions(model)},
                           {"Goals.v", kPreamble + goals}};
  return CoqBuild(sources, cache.path("")).outcome_of("Goals.v");
}

void expect_accepted(const std::string& goals) {
  const Finished checked = check_in_fractions(goals);
  EXPECT_TRUE(checked.succeeded) << checked.output;
}

void expect_other_tree(const Finished& checked) {
  EXPECT_THAT(checked.output,
              AllOf(HasSubstr("Goals.v"), HasSubstr("Unable to unify"), HasSubstr("Test ")));
}

TEST(CoqCostModel, AllAttemptsAreThoseOfTheCode) {
  MBT_SKIP_WITHOUT("coqc");
  std::string goals = mixed_goals(all_attempts()) + telling_goals(all_attempts(), list_attempts(2));
  for (int index = 0; index < kInstancesOfEachSort; ++index) {
    Random random(5, index);
    const Matroid& matroid = random.pick(labelled_matroids(kClassSize));
    const Instance instance =
        Instance::general(matroid, costed_variables(random, kClassSize, {1, 2, 3, 8}));
    goals += same_strategy_goal({instance, coq_matroid(matroid)}, all_attempts());
  }
  expect_accepted(goals);
}

TEST(CoqCostModel, ListAttemptsAreThoseOfTheCode) {
  MBT_SKIP_WITHOUT("coqc");
  expect_accepted(mixed_goals(list_attempts(2)) + mixed_goals(two_list_attempts(), {1}) +
                  telling_goals(list_attempts(2), all_attempts()) +
                  telling_goals(list_attempts(3), list_attempts(2)));
}

TEST(CoqCostModel, BlockAttemptsAreThoseOfTheCode) {
  MBT_SKIP_WITHOUT("coqc");
  expect_accepted(mixed_goals(block_attempts(2, 2)) +
                  telling_goals(block_attempts(2, 2), list_attempts(2)) +
                  telling_goals(block_attempts(fraction(3, 2), 3), block_attempts(2, 2)));
}

TEST(CoqCostModel, AChangeInTheCodeIsNoticed) {
  MBT_SKIP_WITHOUT("coqc");
  KindOfAttempt other_lists = list_attempts(3);
  other_lists.moves = list_attempts(2).moves;
  expect_other_tree(check_in_fractions(telling_goals(other_lists, list_attempts(2))));
}

TEST(CoqCostModel, AChangeInTheModelIsNoticed) {
  MBT_SKIP_WITHOUT("coqc");
  const std::string greedy_by_chance = replaced_once(cost_model(), "fun i => p i / c i", "p");
  expect_other_tree(check_in_fractions(mixed_goals(list_attempts(2)), greedy_by_chance));
}

}  // namespace
}  // namespace mbt::formal
