// Verdicts, generators, shrinking, fuzzing and search, on claims whose answers are known.
#include <gmock/gmock.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <mbt/io.hpp>
#include <set>

#include "tests/verify/runner/toy_claims.hpp"
#include "verify/claims/registry.hpp"
#include "verify/generate/draft.hpp"
#include "verify/generate/generate.hpp"
#include "verify/runner/hunt/fuzz.hpp"
#include "verify/runner/hunt/search.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt {
namespace {

using namespace std::chrono_literals;
using test::expected_ones_at_most;
using testing::HasSubstr;

constexpr SuiteOptions kQuick{.effort = Effort::Quick};

Claim on_halves(const Rational& constant, const std::vector<int>& sizes) {
  Claim claim = expected_ones_at_most("toy", constant);
  claim.suite = test::suite_of_halves(sizes);
  return claim;
}

/// Runs `before` ahead of each check.
Claim preceded(Claim claim, const std::function<void(const Case&, CheckSettings&)>& before) {
  claim.check = [check = claim.check, before](const Case& given, CheckSettings settings) {
    before(given, settings);
    return check(given, settings);
  };
  return claim;
}

std::vector<Rational> probabilities_of(const ClaimResult& result) {
  std::vector<Rational> all;
  for (const Variable& variable : result.counterexample.value().witness.instance.variables()) {
    all.push_back(variable.p);
  }
  return all;
}

TEST(Verdicts, HoldsWithCountsFigureAndCaughtMutants) {
  const Claim claim = on_halves(4, {2, 8, 5, 3});
  const ClaimResult result = check_with_mutants(claim, kQuick);
  EXPECT_EQ(result.verdict, Verdict::Holds);
  EXPECT_EQ(result.cases, 4);
  EXPECT_EQ(result.binding_cases, 2);
  EXPECT_EQ(result.tallies.at("odd"), 2);
  EXPECT_EQ(result.worst->value, 4);
  EXPECT_EQ(result.worst->witness.instance.size(), 8);
  ASSERT_EQ(result.mutants.size(), 2);
  for (const MutantResult& mutant : result.mutants) EXPECT_EQ(mutant.verdict, Verdict::Refuted);
}

TEST(Verdicts, ASuiteThatCouldNotFailIsVacuousButOneInstanceHolds) {
  Claim claim = on_halves(4, {2, 4});
  EXPECT_EQ(check_suite(claim, kQuick).verdict, Verdict::Vacuous);
  EXPECT_EQ(check_case(claim, {Instance::k_of_n(1, {1})}).verdict, Verdict::Holds);
  claim = on_halves(4, {6, 8});
  claim.required_tallies = {"even", "odd"};
  EXPECT_THAT(check_suite(claim, kQuick).reason, HasSubstr("'odd'"));
}

TEST(Verdicts, OnlyAWholeSymbolicSuiteProves) {
  Claim claim = on_halves(fraction(23, 2), {12});
  claim.evidence = Claim::Evidence::Symbolic;
  EXPECT_EQ(check_suite(claim, kQuick).verdict, Verdict::Proved);
  EXPECT_NE(fuzz(claim, {.runs = 20}).result.verdict, Verdict::Proved);
}

TEST(Verdicts, TheSmallestViolationIsReportedButAMutantStopsAtItsFirst) {
  Claim claim = on_halves(4, {2, 12, 9, 10});
  claim.domain.reset();
  EXPECT_EQ(probabilities_of(check_suite(claim, kQuick)).size(), 9);
  const ClaimResult mutated = check_suite(claim, kQuick, {.mutant = "doubled"});
  EXPECT_EQ(probabilities_of(mutated).size(), 12);
  EXPECT_EQ(mutated.cases, 2);
}

TEST(Verdicts, AViolationThatThePlainSolversDenyIsNoVerdict) {
  const Claim claim = preceded(on_halves(4, {5, 12}), [](const Case&, CheckSettings& settings) {
    if (settings.solver == Solver::Plain) settings.constant = 100;
  });
  const ClaimResult result = check_with_mutants(claim, kQuick);
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_THAT(result.reason, HasSubstr("DISAGREE"));
  EXPECT_FALSE(result.counterexample);
  EXPECT_EQ(result.mutants.at(0).verdict, Verdict::Incomplete);
}

TEST(Verdicts, ACaseWithoutAnAnswerNeverPassesAndHidesNoViolation) {
  const auto too_large = [](const Case& given, CheckSettings&) {
    if (given.instance.size() == 7) throw LimitError("too large");
  };
  const Claim claim = preceded(on_halves(4, {5, 7, 8}), too_large);
  const ClaimResult result = check_suite(claim, kQuick);
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_THAT(result.reason, HasSubstr("too large"));
  EXPECT_EQ(result.cases, 2);
  EXPECT_EQ(check_suite(claim, kQuick, {.constant = 3}).verdict, Verdict::Refuted);
}

TEST(Verdicts, ATimeLimitKeepsWhatWasEstablished) {
  const Claim claim = preceded(on_halves(4, {5, 7}), [](const Case& given, CheckSettings&) {
    while (given.instance.size() == 7) check_limits();
  });
  const LimitScope scope({.time = 300ms});
  const ClaimResult result = check_suite(claim, kQuick);
  EXPECT_EQ(result.verdict, Verdict::Incomplete);
  EXPECT_THAT(result.reason, HasSubstr("time limit"));
  EXPECT_EQ(result.binding_cases, 1);
}

TEST(Verdicts, EvidenceForAnotherInstanceIsAFaultOfTheCheck) {
  Claim claim = on_halves(1, {3});
  claim.check = [check = claim.check](const Case& given, const CheckSettings& settings) {
    Outcome outcome = check(given, settings);
    Strategy stray;
    stray.add_test(3, Strategy::kStop, Strategy::kStop);
    outcome.violation.value().strategies = {{"stray", stray}};
    return outcome;
  };
  EXPECT_THAT(check_suite(claim, kQuick).reason, HasSubstr("'stray' is not one for the instance"));
}

TEST(Settings, AreRefusedIfTheClaimLacksThem) {
  Claim claim = on_halves(4, {5});
  EXPECT_THROW(check_suite(claim, kQuick, {.mutant = "tripled"}), InputError);
  EXPECT_THROW(check_suite(claim, kQuick, {.mutant = "tiny", .constant = 2}), InputError);
  claim.constant.reset();
  EXPECT_THROW(check_suite(claim, kQuick, {.constant = 2}), InputError);
}

TEST(Registry, RefusesMalformedClaimsAndHasNoDanglingReference) {
  const Claim toy = expected_ones_at_most("toy", 4);
  EXPECT_THROW(paper_claims_and({toy, toy}), InputError);
  EXPECT_THROW(paper_claims_and({expected_ones_at_most("../toy", 4)}), InputError);
  EXPECT_THROW(paper_claims_and({Claim{.id = "no-check"}}), InputError);
  const std::vector<Claim> all = paper_claims_and({toy});
  for (const Claim& claim : all) {
    std::vector<std::string> ids = claim.finding.value_or(Finding{}).survives_if;
    ids.insert(ids.end(), claim.rests_on.begin(), claim.rests_on.end());
    for (const std::string& id : ids)
      EXPECT_NO_THROW(find_claim(all, id)) << claim.id << ": " << id;
  }
}

TEST(Generator, StaysInTheDomain) {
  for (const auto shape :
       {Domain::Shape::OneClass, Domain::Shape::Partition, Domain::Shape::AnyMatroid}) {
    const Domain domain{.shape = shape, .max_variables = 30, .max_classes = 5, .max_states = 200};
    for (std::uint64_t index = 0; index < 300; ++index) {
      const Instance instance = draw_instance(domain, 3, index);
      ASSERT_LE(instance.size(), 30);
      ASSERT_LE(runner::state_count(instance), 200);
      ASSERT_LE(instance.classes().size(), shape == Domain::Shape::OneClass ? 1 : 5);
      ASSERT_TRUE(instance.has_unit_costs());
      ASSERT_TRUE(instance.is_partition() || shape == Domain::Shape::AnyMatroid);
    }
  }
}

TEST(Generator, LeansTowardWhatBreaksThings) {
  const Domain domain{
      .shape = Domain::Shape::AnyMatroid, .binding_variables = 7, .test_costs = true};
  std::map<std::string, int> seen;
  for (std::uint64_t index = 0; index < 1000; ++index) {
    const Instance instance = draw_instance(domain, 1, index);
    const Matroid& matroid = instance.matroid();
    for (const char* p : {"0", "1", "1/2", "1/1000", "999/1000", "501/1000"}) {
      seen[p] += std::ranges::count(instance.variables(), parse_rational(p), &Variable::p) > 0;
    }
    seen["costs"] += !instance.has_unit_costs();
    seen["large"] += instance.size() >= 7;
    seen["many classes"] += instance.classes().size() == 4;
    seen["loop"] += !instance.is_partition() && matroid.is_loop(0);
    seen["parallel"] +=
        !instance.is_partition() && instance.size() > 1 && matroid.are_parallel(0, 1);
    for (const PartitionClass& members : instance.classes()) {
      seen["k = 1"] += members.size > 2 && members.k == 1;
      seen["k = n"] += members.size > 2 && members.k == members.size;
    }
  }
  for (const auto& [feature, count] : seen) EXPECT_GE(count, 20) << feature;
  EXPECT_GE(seen["large"], 800);
}

TEST(Shrinking, ReachesTheLeastCounterexampleFromAnySeed) {
  // No single removal helps once the sum is just above 3: the probabilities must rise first.
  const Claim claim = expected_ones_at_most("toy", 3);
  for (std::uint64_t seed = 1; seed <= 10; ++seed) {
    EXPECT_EQ(probabilities_of(fuzz(claim, {.seed = seed}).result), std::vector<Rational>(4, 1));
  }
}

TEST(Shrinking, KeepsTheInequalityAndSimplifiesFractions) {
  Claim claim = expected_ones_at_most("toy", 0);
  claim.check = [](const Case& given, const CheckSettings&) {
    Outcome outcome;
    for (const Variable& variable : given.instance.variables()) {
      const bool inside = variable.p > fraction(7, 10) && variable.p < fraction(3, 4);
      outcome.require({"gap", {"inside", inside ? 1 : 0}, Relation::Equal, {"none", 0}});
    }
    outcome.require({"anything", {"one", 1}, Relation::Equal, {"zero", 0}});
    return outcome;
  };
  const Case start{Instance::k_of_n(2, {fraction(1, 9), fraction(7391, 10'000), 1})};
  const ClaimResult result = check_case(claim, start, {}, Shrinking::On);
  EXPECT_EQ(result.counterexample.value().violation.inequality.name, "gap");
  EXPECT_EQ(probabilities_of(result), std::vector{fraction(5, 7)});
}

TEST(Shrinking, KeepsTheWitnessOfAFindingInsideThePapersRange) {
  Claim claim = expected_ones_at_most("toy", 1);
  claim.finding = Finding{};
  const Case start{Instance::k_of_n(1, std::vector<Rational>(3, 1))};
  EXPECT_EQ(probabilities_of(check_case(claim, start, {}, Shrinking::On)),
            std::vector(2, fraction(2, 3)));
}

TEST(Shrinking, TakesMinorsOfAGeneralMatroid) {
  const Claim claim = expected_ones_at_most("toy", 1);
  const Matroid triangle_and_loop = Matroid::graphic({{0, 1}, {1, 2}, {2, 0}, {1, 1}});
  const Case start{
      Instance::general(triangle_and_loop, std::vector<Variable>(4, {fraction(2, 5)}))};
  EXPECT_EQ(probabilities_of(check_case(claim, start, {}, Shrinking::On)),
            std::vector<Rational>(2, 1));
}

TEST(Fuzzing, AFamilyShrinksToItsLeastFailingMember) {
  Claim claim = expected_ones_at_most("toy", 6);
  claim.domain.reset();
  claim.family = Family{
      2, 40, [](int member) {
        return Case{Instance::k_of_n(1, std::vector(member, fraction(1, 2))), {{"member", member}}};
      }};
  EXPECT_EQ(probabilities_of(fuzz(claim, {}).result).size(), 13);
  const FuzzResult passed = fuzz(claim, {}, {.constant = 20});
  EXPECT_EQ(passed.result.verdict, Verdict::Holds);
  EXPECT_EQ(passed.runs, 39);
}

TEST(Fuzzing, TimeIsANormalEndUnlessRunsWereAskedFor) {
  Claim true_claim = expected_ones_at_most("toy", 7);
  true_claim.domain->adjust = [](const Instance& drawn) {
    return Instance::k_of_n(1, std::vector(drawn.size(), fraction(1, 2)));
  };
  const FuzzResult timed = fuzz(true_claim, {.time = 300ms});
  EXPECT_EQ(timed.result.verdict, Verdict::Holds);
  EXPECT_EQ(fuzz(true_claim, {.runs = timed.runs}).result.binding_cases,
            timed.result.binding_cases);
  EXPECT_EQ(fuzz(true_claim, {.runs = 1'000'000'000, .time = 50ms}).result.verdict,
            Verdict::Incomplete);
}

TEST(Search, ClimbsToTheKnownMaximumAndPastTheDomainOnlyWhenTimed) {
  const Claim claim = expected_ones_at_most("toy", 10'000);
  EXPECT_EQ(search(claim, {.climbs = 3}).worst->value, 12);
  EXPECT_GT(search(expected_ones_at_most("toy", 13), {.time = 60s})
                .counterexample.value()
                .witness.instance.size(),
            12);
}

TEST(Threads, ChangeNoResult) {
  const Claim claim = expected_ones_at_most("toy", fraction(21, 2));
  std::set<std::string> results;
  for (const int threads : {1, 2, 7}) {
    const tbb::global_control control(tbb::global_control::max_allowed_parallelism, threads);
    std::string text;
    tbb::task_arena(threads).execute([&] {
      for (const ClaimResult& result : {check_suite(claim, kQuick), fuzz(claim, {.seed = 5}).result,
                                        search(claim, {.climbs = 9})}) {
        text += std::to_string(result.cases) + instance_to_json(result.worst->witness.instance) +
                counterexample_text(result.counterexample.value());
      }
    });
    results.insert(text);
  }
  EXPECT_EQ(results.size(), 1);
}

TEST(CounterexampleFile, KeepsTheWholeCaseAndTheSettings) {
  Strategy strategy;
  strategy.add_coin(fraction(1, 3), Strategy::kStop, strategy.add_test(1, 0, 0));
  for (const Case& witness :
       {Case{Instance::k_of_n(1, {0, fraction(2, 7)}), {{"budget", fraction(-3, 2)}}, strategy},
        Case{}}) {
    const Counterexample written{"toy", {"doubled", fraction(39, 10)}, witness, {}};
    const StoredCounterexample read =
        parse_counterexamples(counterexample_text(written), "file").at(0);
    EXPECT_EQ(read.settings.mutant, "doubled");
    EXPECT_EQ(read.settings.constant, fraction(39, 10));
    EXPECT_EQ(instance_to_json(read.witness.instance), instance_to_json(witness.instance));
    EXPECT_EQ(read.witness.parameters, witness.parameters);
    EXPECT_EQ(read.witness.strategy, witness.strategy);
  }
}

}  // namespace
}  // namespace mbt
