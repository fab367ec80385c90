// Ties the Coq model to the C++ code. The fractions that the library computes on seeded instances
// become goals about the model's own definitions, which Coq must prove by computing.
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

using testing::HasSubstr;

constexpr int kInstances = 12;
constexpr int kMatroidSize = 5;

std::string coq_probabilities(const Instance& instance) {
  std::vector<std::string> numbers;
  for (const Variable& each : instance.variables()) numbers.push_back(coq_number(each.p));
  return fmt::format("[{}]", fmt::join(numbers, ";"));
}

std::vector<Variable> drawn_variables(Random& random, int count) {
  std::vector<Variable> variables(count);
  for (Variable& each : variables) each.p = fraction(random.between(0, 10), 10);
  return variables;
}

/// A goal, and the tactic that proves it.
std::string goal(const Instance& instance, const std::string& claim, const std::string& tactic) {
  return fmt::format("Goal let p := real_p {} in {}.\nProof. cbv zeta. {}. Qed.\n",
                     coq_probabilities(instance), claim, tactic);
}

std::string figures_goal(const Instance& instance, const std::string& tree,
                         const std::string& event, const Rational& cost, const Rational& utility) {
  return goal(instance,
              fmt::format("cost p {0} = Q2R {2} /\\ chance p {1} {0} blank = Q2R {3}", tree, event,
                          coq_number(cost), coq_number(utility)),
              "apply figures; by_computing");
}

std::string curve_goals(const Instance& instance, const std::string& tree, const std::string& event,
                        const std::vector<Corner>& corners) {
  std::string goals;
  Rational slope_before = 2;
  for (auto corner = corners.begin(); corner != corners.end(); ++corner) {
    const auto next = corner + 1;
    Rational slope = 0;
    if (next != corners.end()) {
      slope = (next->probability - corner->probability) / (next->cost - corner->cost);
    }
    goals += goal(instance,
                  fmt::format("best_utility p {} {} (Q2R {}) (Q2R {})", event, tree,
                              coq_number(corner->cost), coq_number(corner->probability)),
                  fmt::format("apply (corner _ {} {}); by_computing",
                              coq_number((slope_before + slope) / 2), coq_number(slope)));
    slope_before = slope;
  }
  return goals;
}

using StrategyOf = std::function<Strategy(const Instance&)>;

std::string inside_out_goals(int instances, const StrategyOf& in_code) {
  std::string goals;
  for (int index = 0; index < instances; ++index) {
    Random random(1, index);
    const int n = 6 - index % 4;
    const int k = random.between(1, n);
    const Instance instance = Instance::partition({{k, drawn_variables(random, n)}});
    const InsideOutLists lists = inside_out_lists(instance);
    const std::string both = coq_list(lists.low) + " " + coq_list(lists.high);
    const std::string f = fmt::format("(k_of {} (variables {}))", k, n);
    const std::string tree = fmt::format("(round_robin {} {} (rounds {}) blank)", n, f, both);
    const std::string event = fmt::format("(certificate {} {} false)", n, f);
    goals += goal(instance, fmt::format("inside_out_lists p (variables {}) {}", n, both),
                  "split; [by_listing | repeat split; by_comparing]");
    const Strategy strategy = in_code(instance);
    const Evaluation figures = evaluate(instance, strategy);
    goals += figures_goal(instance, tree, event, figures.cost, figures.zero_certificate);
    goals += curve_goals(instance, tree, event, pruning_function(instance, strategy).corners());
  }
  return goals;
}

std::string opt1_goals(const Instance& instance, const std::string& matroid, int budget) {
  const int n = instance.size();
  const std::string order = coq_list(decreasing_order(instance));
  const Evaluation figures = evaluate(instance, opt1(instance, budget));
  return goal(instance, "decreasing p " + order, "by_comparing") +
         figures_goal(instance, fmt::format("(OPT1 {} {} {} {} blank)", n, matroid, order, budget),
                      fmt::format("(certificate {0} (has_basis {0} {1}) true)", n, matroid),
                      figures.cost, figures.one_certificate);
}

Finished check_goals(const std::string& goals, const std::string& model) {
  static const test::ScratchFolder cache;
  const Sources sources = {
      {"Model.v", model},
      {"Rationals.v", read_file("tests/verify/coq_driver/Rationals.v")},
      {"Goals.v", "From Coq Require Import QArith.\nFrom Mbt Require Import Rationals.\n" + goals}};
  return CoqBuild(sources, cache.path("")).outcome_of("Goals.v");
}

const std::string& the_model() {
  static const std::string model = embedded_sources().at("Model.v");
  return model;
}

Strategy real_inside_out(const Instance& instance) { return inside_out(instance); }

TEST(CoqModel, InsideOutAndItsBestPruningsAreThoseOfTheCode) {
  MBT_SKIP_WITHOUT("coqc");
  const Finished checked = check_goals(inside_out_goals(kInstances, real_inside_out), the_model());
  EXPECT_TRUE(checked.succeeded) << checked.output;
}

TEST(CoqModel, Opt1IsThatOfTheCode) {
  MBT_SKIP_WITHOUT("coqc");
  std::string goals;
  for (int index = 0; index < kInstances; ++index) {
    Random random(2, index);
    const Matroid& matroid = random.pick(labelled_matroids(kMatroidSize));
    goals += opt1_goals(Instance::general(matroid, drawn_variables(random, kMatroidSize)),
                        coq_matroid(matroid), random.between(1, kMatroidSize));
    const int k = random.between(1, 3);
    goals += opt1_goals(
        Instance::partition({{k, drawn_variables(random, 3)}, {1, drawn_variables(random, 2)}}),
        fmt::format("(partition_matroid 5 (Build_partition 2 (fun i => Nat.div i 3) "
                    "(fun j => nth j [{};1] 0)%nat))",
                    k),
        random.between(k, 5));
  }
  const Finished checked = check_goals(goals, the_model());
  EXPECT_TRUE(checked.succeeded) << checked.output;
}

TEST(CoqModel, AChangeInTheCodeIsNoticed) {
  MBT_SKIP_WITHOUT("coqc");
  const auto second_list_first = [](const Instance& instance) {
    const InsideOutLists lists = inside_out_lists(instance);
    return round_robin(instance, lists.high, lists.low);
  };
  const Finished checked =
      check_goals(inside_out_goals(kInstances, second_list_first), the_model());
  EXPECT_THAT(checked.output, testing::AllOf(HasSubstr("Goals.v"), HasSubstr("Unable to unify")));
}

TEST(CoqModel, AChangeInTheModelIsNoticed) {
  MBT_SKIP_WITHOUT("coqc");
  const std::string round = "[a; b] :: rounds";
  std::string model = the_model();
  model.replace(model.find(round), round.size(), "[a] :: [b] :: rounds");
  const Finished checked = check_goals(inside_out_goals(kInstances, real_inside_out), model);
  EXPECT_THAT(checked.output, testing::AllOf(HasSubstr("Goals.v"), HasSubstr("Unable to unify")));
}

}  // namespace
}  // namespace mbt::formal
