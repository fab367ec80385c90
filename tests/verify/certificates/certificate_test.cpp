// The writer against the independent checker: what the engine writes is accepted, and nothing that
// has been altered to claim something false.
#include "verify/certificates/writer/certificate.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <mbt/algorithms.hpp>
#include <mbt/io.hpp>
#include <mbt/optimum.hpp>
#include <nlohmann/json.hpp>
#include <numeric>

#include "tests/support/instances.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using Document = nlohmann::json;
using Kind = CertificateRequest::Kind;
using testing::HasSubstr;

constexpr int kValid = 0;
constexpr int kInvalid = 1;
constexpr int kUnusable = 2;

test::ShellResult run_checker(const std::string& arguments) {
  return test::run_shell("\"${MBT_BIN:-build/bin}\"/mbt-certcheck " + arguments);
}

test::ShellResult check_text(const std::string& text) {
  const test::ScratchFolder folder;
  return run_checker(test::shell_word(folder.write("certificate.json", text)));
}

int verdict(const Document& certificate) { return check_text(certificate.dump()).exit_code; }

Rational number(const Document& text) { return Rational(text.get<std::string>()); }

int any_below(std::size_t count) {
  return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, static_cast<int>(count)));
}

/// Often with a class that stands twice, and not side by side.
Instance any_instance() {
  const Instance base =
      test::any_partition(2, 3, *rc::gen::element(test::Costs::Unit, test::Costs::Any));
  std::vector<ClassSpec> classes;
  for (const PartitionClass& block : base.classes()) {
    classes.push_back({block.k, {}});
    for (int index = block.first; index < block.end(); ++index) {
      classes.back().variables.push_back({base.variable(index).p, base.variable(index).cost});
    }
  }
  if (*rc::gen::arbitrary<bool>()) classes.push_back(ClassSpec(classes.front()));
  return Instance::partition(classes);
}

Strategy any_order(const Instance& instance) {
  std::vector<int> order(instance.size());
  std::iota(order.begin(), order.end(), 0);
  for (std::size_t at = 1; at < order.size(); ++at) std::swap(order[at], order[any_below(at + 1)]);
  return fixed_order(instance, order);
}

/// With coins, with nodes that different outcomes share, and with tests past a certificate.
Strategy any_strategy(const Instance& instance) {
  Strategy everything;
  for (int variable = 0; variable < instance.size(); ++variable) {
    everything.add_test(variable, everything.root(), everything.root());
  }
  const Rational weight = test::any_probability();
  return flatten({{weight, any_order(instance)},
                  {1 - weight, *rc::gen::arbitrary<bool>() ? everything : any_order(instance)}});
}

CertificateRequest any_request(const Instance& instance) {
  return {*rc::gen::element(Kind::OptimalCost, Kind::BestProbability, Kind::BudgetFactor,
                            Kind::Frontier),
          4 * test::any_probability(), NamedStrategy{"any \"label\"\n", any_strategy(instance)}};
}

/// The value that a certificate should have, by the solvers.
Document true_value(const Instance& instance, const CertificateRequest& request) {
  if (request.kind == Kind::OptimalCost) return to_string(optimal_cost(instance).cost);
  const Curve best = frontier(instance);
  if (request.kind == Kind::BestProbability) return to_string(best.at(request.budget));
  if (request.kind == Kind::BudgetFactor) {
    const Curve pruned = pruning_function(instance, request.strategy->strategy);
    return to_string(budget_factor(pruned, best).value().value);
  }
  Document corners = Document::array();
  for (const Corner& corner : best.corners()) {
    corners.push_back(Document::array({to_string(corner.cost), to_string(corner.probability)}));
  }
  return corners;
}

Document written(const Instance& instance, const CertificateRequest& request) {
  return Document::parse(certificate_text(instance, request));
}

RC_GTEST_PROP(Certificates, AreAcceptedAndHaveTheTrueValue, ()) {
  const Instance instance = any_instance();
  const CertificateRequest request = any_request(instance);
  const std::string text = certificate_text(instance, request);
  const test::ShellResult result = check_text(text);
  RC_LOG() << result.output << text;
  RC_ASSERT(result.exit_code == kValid);
  RC_ASSERT(Document::parse(text)["value"].dump() == true_value(instance, request).dump());
}

RC_GTEST_PROP(Certificates, CoverFreeTests, ()) {
  const Instance instance = test::with_free_tests(any_instance());
  const CertificateRequest request = any_request(instance);
  if (request.kind == Kind::BudgetFactor) {
    const Curve pruned = pruning_function(instance, request.strategy->strategy);
    RC_PRE(budget_factor(pruned, frontier(instance)).has_value());
  }
  Document certificate = written(instance, request);
  RC_ASSERT(verdict(certificate) == kValid);
  RC_ASSERT(certificate["value"].dump() == true_value(instance, request).dump());
  Document& value =
      certificate["value"].is_array() ? certificate["value"][0][1] : certificate["value"];
  value = to_string(number(value) + fraction(1, 1000));
  RC_ASSERT(verdict(certificate) == kInvalid);
}

// A free test that cannot pass, or cannot fail, must not upset the checker's sorting.
TEST(Certificates, OfTheClassicalRulePutFreeTestsFirst) {
  const auto group = [](const char* p, const char* cost) {
    return Document{{"p", p}, {"cost", cost}, {"count", 1}};
  };
  const Document groups{group("1/2", "4"), group("0", "0"), group("1/2", "2"), group("1/2", "0")};
  Document certificate{{"format", 1}, {"kind", "classical_cost"}, {"value", "2"}};
  certificate["instance"]["classes"] = Document::array({{{"k", 1}, {"copies", 1}, {"p", groups}}});
  EXPECT_EQ(verdict(certificate), kValid);
}

RC_GTEST_PROP(Certificates, AreRejectedWithAValueThatIsOffByAHair, ()) {
  const Instance instance = any_instance();
  Document certificate = written(instance, any_request(instance));
  Document* value = &certificate["value"];
  if (value->is_array()) value = &(*value)[any_below(value->size())][any_below(2)];
  const Rational exact = number(*value);
  for (const int sign : {-1, 1}) {
    *value = to_string(exact + sign * power(fraction(1, 10), 30));
    RC_ASSERT(verdict(certificate) == kInvalid);
  }
}

RC_GTEST_PROP(Certificates, AreRejectedForAnInstanceWithAnotherValue, ()) {
  const Instance instance = any_instance();
  CertificateRequest request = any_request(instance);
  Document certificate = written(instance, request);
  if (request.kind == Kind::BudgetFactor) {
    // Written again from the normal form, so that the strategy means the same after the change.
    const Instance normal = parse_instance(certificate["instance"].dump());
    request.strategy->strategy = Strategy();
    for (int variable = 0; variable < normal.size(); ++variable) {
      Strategy& chain = request.strategy->strategy;
      chain.add_test(variable, chain.root(), chain.root());
    }
    certificate = written(normal, request);
  }
  Document& classes = certificate["instance"]["classes"];
  Document& family = classes[any_below(classes.size())];
  Document& group = family["p"][any_below(family["p"].size())];
  switch (any_below(3)) {
    case 0:
      family["k"] = family["k"] == 0 ? 1 : family["k"].get<int>() - 1;
      break;
    case 1:
      group["p"] = to_string(test::any_probability());
      break;
    default:
      group["cost"] = to_string(number(group["cost"]) * *rc::gen::element(1, 3) / 2);
  }
  const Instance changed = parse_instance(certificate["instance"].dump());
  RC_PRE(true_value(changed, request).dump() != certificate["value"].dump());
  RC_ASSERT(verdict(certificate) == kInvalid);
}

/// A certificate of each kind in which every strategy and table has some size.
class EachKind : public testing::TestWithParam<Kind> {
 protected:
  void SetUp() override { ASSERT_EQ(verdict(original), kValid); }

  /// The last object that has `key`.
  Document::json_pointer holder_of(const std::string& key) const {
    Document::json_pointer found;
    const Document leaves = original.flatten();
    for (const auto& [path, leaf] : leaves.items()) {
      const Document::json_pointer pointer(path);
      if (pointer.back() == key) found = pointer.parent_pointer();
    }
    return found;
  }

  int verdict_with(const Document::json_pointer& where, const Document& value) const {
    Document altered = original;
    altered[where] = value;
    return verdict(altered);
  }

  Instance instance = test::ladder(6);
  Document original = written(
      instance,
      {GetParam(), 2, NamedStrategy{"in order", fixed_order(instance, {0, 1, 2, 3, 4, 5})}});
};

INSTANTIATE_TEST_SUITE_P(Certificates, EachKind,
                         testing::Values(Kind::OptimalCost, Kind::BestProbability,
                                         Kind::BudgetFactor, Kind::Frontier));

TEST_P(EachKind, IsRejectedWithAStateMissingOrAdded) {
  const auto where = holder_of("denominator") / "numerators";
  for (const std::size_t state : {std::size_t{0}, original[where].size() - 1}) {
    Document fewer = original[where];
    fewer.erase(state);
    EXPECT_EQ(verdict_with(where, fewer), kInvalid);
  }
  Document more = original[where];
  more.push_back(Document(more.back()));
  EXPECT_EQ(verdict_with(where, more), kInvalid);
}

// The tables are optimal, so each entry is as far as its inequalities let it go.
TEST_P(EachKind, IsRejectedWithAnyOneEntryPushedPastItsBound) {
  const auto where = holder_of("denominator") / "numerators";
  for (std::size_t state = 0; state < original[where].size(); ++state) {
    const Rational pushed =
        number(original[where / state]) + (GetParam() == Kind::OptimalCost ? 1 : -1);
    EXPECT_EQ(verdict_with(where / state, to_string(pushed)), kInvalid) << "state " << state;
  }
}

// Each added node is one that no run reaches, so nothing but its own defect can reject it.
TEST_P(EachKind, IsRejectedWithABadNode) {
  const auto where = holder_of("test").parent_pointer();
  const int start = static_cast<int>(original[where].size());
  const auto verdict_with_node = [&](const Document& node) {
    Document nodes = original[where];
    nodes.push_back(node);
    nodes.push_back({{"coin", "0"}, {"zero", start}, {"one", start + 1}});
    return verdict_with(where, nodes);
  };
  const int tested = original[holder_of("test") / "test"];
  EXPECT_EQ(verdict_with_node({{"test", tested}, {"zero", 0}, {"one", 0}}), kValid);
  EXPECT_EQ(verdict_with_node({{"test", tested}, {"zero", 0}, {"one", start}}), kInvalid);
  EXPECT_EQ(verdict_with_node({{"test", 0}, {"zero", 0}, {"one", 0}}), kInvalid);
  EXPECT_EQ(verdict_with_node({{"test", 7}, {"zero", 0}, {"one", 0}}), kInvalid);
  EXPECT_EQ(verdict_with_node({{"coin", "1/2"}, {"zero", 0}, {"one", start}}), kValid);
  EXPECT_EQ(verdict_with_node({{"coin", "1/2"}, {"zero", 0}, {"one", start + 1}}), kInvalid);
  EXPECT_EQ(verdict_with_node({{"coin", "1/2"}, {"zero", start + 2}, {"one", 0}}), kInvalid);
  for (const char* coin : {"3/2", "-1/2", "1/0", "0/0", "-1/-2", "0.5", ""}) {
    EXPECT_EQ(verdict_with_node({{"coin", coin}, {"zero", 0}, {"one", 0}}), kInvalid) << coin;
  }
}

TEST_P(EachKind, IsRejectedWithABadDenominator) {
  const auto where = holder_of("denominator") / "denominator";
  const std::string digits = original[where];
  for (const std::string& bad : {std::string("0"), "-" + digits, "0" + digits, digits + " "}) {
    EXPECT_EQ(verdict_with(where, bad), kInvalid) << bad;
  }
  EXPECT_EQ(verdict_with(holder_of("cost") / "cost", "1/0"), kInvalid);
  EXPECT_EQ(verdict_with(holder_of("cost") / "cost", "-1/-1"), kInvalid);
}

TEST_P(EachKind, IsRejectedWithAKeyMissingAddedOrDoubled) {
  for (const auto& [key, value] : original.items()) {
    Document without = original;
    without.erase(key);
    EXPECT_EQ(verdict(without), kInvalid) << key;
  }
  EXPECT_EQ(verdict_with("/note"_json_pointer, "1"), kInvalid);
  EXPECT_EQ(verdict_with("/format"_json_pointer, 2), kInvalid);
  EXPECT_EQ(check_text(R"({"value": "7", )" + original.dump().substr(1)).exit_code, kInvalid);
}

TEST_P(EachKind, IsRejectedWhenEmptyOrCutOff) {
  const std::string text = original.dump();
  for (const std::size_t length : {std::size_t{0}, text.size() / 2, text.size() - 1}) {
    EXPECT_EQ(check_text(text.substr(0, length)).exit_code, kInvalid) << length;
  }
}

TEST(Certificates, RefuteASmallerConstantForInsideOut) {
  const Instance instance = parse_instance(R"({"classes": [{"k": 1, "p": [
      {"p": "1/1000", "count": 8}, {"p": "501/1000", "count": 8}, "999/1000"]}]})");
  const Document certificate =
      written(instance, {Kind::BudgetFactor, 0, NamedStrategy{"inside-out", inside_out(instance)}});
  EXPECT_EQ(certificate["value"],
            "361332945737749796994063172624469613608757226091/"
            "91092634638401223810442685853297518168721182909");
  EXPECT_EQ(verdict(certificate), kValid);
}

TEST(Certificates, OfAFactorNeedFewerTablesThanTheFrontierHasCorners) {
  const Instance instance = test::single(8);
  const Document certificate =
      written(instance, {Kind::BudgetFactor, 0, NamedStrategy{"inside-out", inside_out(instance)}});
  EXPECT_LT(certificate["lines"].size(), frontier(instance).corners().size());
  EXPECT_EQ(verdict(certificate), kValid);
}

TEST(Certificates, CoverLadder12ManyEqualClassesAndNoVariables) {
  const Document ladder = written(test::ladder(12), {Kind::OptimalCost});
  EXPECT_EQ(ladder["value"], "79680270188027149843/15625000000000000000");
  EXPECT_EQ(verdict(ladder), kValid);
  const ClassSpec pair{1, {{fraction(1, 3)}, {fraction(9, 10)}}};
  EXPECT_EQ(verdict(written(Instance::partition(std::vector(20, pair)), {Kind::OptimalCost})),
            kValid);
  EXPECT_EQ(verdict(written(Instance(), {Kind::Frontier})), kValid);
}

TEST(Certificates, OfFormat1StayValid) {
  for (const char* kind : {"optimal_cost", "best_probability", "frontier", "budget_factor"}) {
    EXPECT_EQ(
        run_checker(std::string("tests/verify/certificates/format-1/") + kind + ".json").exit_code,
        kValid);
  }
}

TEST(Certificates, TheExampleInTheManualIsValid) {
  const std::string example =
      test::run_shell("sed -n '/^```json/,/^```/{/^```/!p}' docs/certificates.md").output;
  EXPECT_EQ(check_text(example).exit_code, kValid);
}

TEST(Certificates, OneBadFileAmongManyDecidesTheExitCode) {
  const test::ScratchFolder folder;
  const std::string all = "tests/verify/certificates/format-1/*.json ";
  EXPECT_EQ(run_checker(all).exit_code, kValid);
  EXPECT_EQ(run_checker(all + test::shell_word(folder.write("bad", "{}")) + " " + all).exit_code,
            kInvalid);
  EXPECT_EQ(run_checker(all + test::shell_word(folder.path("absent"))).exit_code, kUnusable);
  EXPECT_EQ(run_checker("").exit_code, kUnusable);
}

TEST(Certificates, TooLargeAreRefusedWithAnEstimateThatIsCloseToTheTruth) {
  const auto refusal = testing::ThrowsMessage<LimitError>(HasSubstr("would take an estimated"));
  EXPECT_THAT([] { certificate_text(test::ladder(30), {Kind::OptimalCost}); }, refusal);
  for (const Kind kind : {Kind::OptimalCost, Kind::Frontier}) {
    const std::size_t size = certificate_text(test::ladder(9), {kind}).size();
    EXPECT_THAT([&] { certificate_text(test::ladder(9), {kind}, size - 1); }, refusal);
    EXPECT_NO_THROW(certificate_text(test::ladder(9), {kind}, 2 * size));
  }
}

TEST(Certificates, AreRefusedForWhatTheFormatDoesNotCover) {
  const Instance general = Instance::general(Matroid::graphic({{0, 1}}), {{fraction(1, 2)}});
  EXPECT_THROW(certificate_text(general, {Kind::OptimalCost}), InputError);
  EXPECT_THROW(certificate_text(test::single(3), {Kind::BestProbability, -1}), InputError);
  EXPECT_THROW(certificate_text(test::single(3), {Kind::BudgetFactor, 0, NamedStrategy{}}),
               InputError);
}

}  // namespace
}  // namespace mbt
