// The files in format-1/ are as release 0.1 reads and writes them: later releases must open them
// unchanged. Each file in bad/ is named after its defect, and messages.txt has what must be said.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <filesystem>
#include <mbt/io.hpp>
#include <sstream>

#include "src/io/files.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/instance_json.hpp"
#include "src/io/text.hpp"
#include "tests/support/instances.hpp"
#include "tests/support/literal_runs.hpp"
#include "tests/support/shell.hpp"

namespace mbt {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;
using testing::StartsWith;

template <typename Work>
std::string refusal_of(const Work& work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.what();
  }
  return "nothing was refused";
}

std::string refusal_of_instance(const std::string& bytes) {
  return refusal_of([&] { parse_instance(bytes); });
}

/// Every field, by a route that shares nothing with the writer.
std::string describe(const Instance& instance) {
  std::string text;
  for (const PartitionClass& each : instance.classes()) {
    text += each.name + ":" + std::to_string(each.k) + "/" + std::to_string(each.size) + " ";
  }
  for (const Variable& each : instance.variables()) {
    text += each.name + "=" + to_string(each.p) + "@" + to_string(each.cost) + " ";
  }
  return text;
}

Instance and_or() { return read_instance("examples/and-or.json"); }

TEST(Numbers, AreReadFromTheirText) {
  for (const char* tenth : {"1/10", "0.1", ".1", "+0.10", "1e-1", "1E-01", "10%", " 10\u00A0% ",
                            "2 / 20", "010/100", "0.001e2"}) {
    EXPECT_EQ(parse_rational(tenth), fraction(1, 10)) << tenth;
  }
  EXPECT_EQ(parse_rational("-5."), -5);
  EXPECT_EQ(parse_rational("1e-1000"), 1 / power(10, 1000));
  for (const char* bad : {"", ".", "e1", "1e", "0x10", "1/", "1/2/3", "1/-2", "--1", "nan", "1 2",
                          "0,5", "1%%", "1e1001", "1/0.0"}) {
    EXPECT_THROW(parse_rational(bad), InputError) << bad;
  }
}

TEST(Numbers, KeepEveryDigitInJson) {
  const JsonInput list = parse_json("[0.30000000000000000001, 123456789012345678901234]", "list");
  EXPECT_EQ(list.items()[0].as_rational(), fraction(3, 10) + 1 / power(10, 20));
  EXPECT_EQ(to_string(list.items()[1].as_rational()), "123456789012345678901234");
}

TEST(Json, PrintsKeysInOrderAndTextAsText) {
  const Json value = Json::document()
                         .set("z", fraction(2, 4))
                         .set("a", Json::array({true, nullptr, -7, "<a\"b>\n\xFF"}));
  EXPECT_EQ(value.dump(),
            "{\"format\": 1, \"z\": \"1/2\", \"a\": [true, null, -7, \"<a\\\"b>\\n\uFFFD\"]}\n");
  const Json wide = Json::array(Json::Array(40, Json::object({{"é", Json::array()}})));
  EXPECT_THAT(wide.dump(), StartsWith("[\n  {\"é\": []},\n"));
  EXPECT_EQ(parse_json(wide.dump(), "wide").value(), wide);
}

TEST(Suggestions, NameOnlyWhatIsClose) {
  const std::vector<std::string> known{"inside-out", "increasing", "alg", "alg-eager"};
  EXPECT_EQ(did_you_mean("InsideOut", known), " Did you mean 'inside-out'?");
  EXPECT_EQ(did_you_mean("agl", known), " Did you mean 'alg'?");
  EXPECT_EQ(did_you_mean("inc", known), " Did you mean 'increasing'?");
  EXPECT_EQ(did_you_mean("banana", known), "");
}

TEST(FormatOne, PartitionsOpen) {
  const std::string variables =
      "x1=1/2@1 x2=3/10@1 x3=9/10@1 x4=1/1000@1 x5=1/1000@1 x6=1/1000@1 "
      "valve_1=19/20@3 valve_2=19/20@3 ";
  EXPECT_EQ(describe(read_instance("tests/src/io/format-1/partition.json")),
            "pumps:2/6 :1/1 :1/1 " + variables);
  EXPECT_EQ(describe(read_instance("tests/src/io/format-1/partition.csv")),
            "pumps:2/6 left:1/1 right:1/1 " + variables);
}

TEST(FormatOne, EachKindOfMatroidOpensAndIsWrittenBack) {
  const std::vector<std::uint8_t> ranks{0, 1, 1, 2, 1, 2, 2, 2, 1, 2, 2, 2, 1, 2, 2, 2};
  for (const std::string kind : {"graphic", "linear", "bases", "revlex"}) {
    const Instance stored = read_instance("tests/src/io/format-1/" + kind + ".json");
    for (const Instance& instance : {stored, parse_instance(instance_to_json(stored))}) {
      EXPECT_EQ(instance.matroid().rank_table(), ranks) << kind;
      EXPECT_EQ(describe(instance), "x1=1/2@1 x2=1/3@1 x3=1/4@1 x4=1/5@1 ") << kind;
    }
  }
}

TEST(FormatOne, StrategiesOpen) {
  Strategy expected;
  const NodeId last =
      expected.add_test(2, Strategy::kStop, Strategy::kStop, Strategy::Round::Inside);
  const NodeId toss =
      expected.add_coin(fraction(1, 3), Strategy::kStop, expected.add_test(1, last, last));
  expected.add_test(0, Strategy::kStop, toss);
  const Strategy stored =
      parse_strategy(read_file("tests/src/io/format-1/strategy.json"), and_or());
  EXPECT_EQ(stored, expected);
  EXPECT_EQ(parse_strategy(strategy_to_json(stored, and_or()), and_or()), expected);

  const Evaluation mixed =
      evaluate(and_or(), parse_strategy(read_file("tests/src/io/format-1/mixture.json"), and_or()));
  EXPECT_EQ(mixed.cost, fraction(3, 4));
  EXPECT_EQ(mixed.zero_certificate, fraction(3, 20));
}

RC_GTEST_PROP(RoundTrip, InstancesAndStrategiesComeBackTheSame, ()) {
  const Instance instance = test::any_partition(3, 3, test::Costs::Any);
  RC_ASSERT(describe(parse_instance(instance_to_json(instance))) == describe(instance));
  const Strategy tree = test::any_tree(instance);
  RC_ASSERT(parse_strategy(strategy_to_json(tree, instance), instance) == tree.trimmed());
}

RC_GTEST_PROP(RoundTrip, WhateverAProgramCallsItsVariablesTheFilesOpen, ()) {
  const Instance plain = test::any_partition(2, 3, test::Costs::Any);
  const auto labels = rc::gen::element<std::string>(
      "a", " a", "a\n", "a_2", "a\nb", "a b", "\x1b", "\u00e9", "e\u0301", "a\u00a0_1", "a\u00a0_2",
      " x1", "\tx2", std::string(kMaxNameBytes, 'n'), std::string(kMaxNameBytes + 1, 'n'));
  const auto names = *rc::gen::unique<std::vector<std::string>>(plain.size(), labels);
  std::vector<ClassSpec> classes;
  for (const PartitionClass& part : plain.classes()) {
    classes.push_back({part.k, {}, *labels});
    for (int index = part.first; index < part.end(); ++index) {
      classes.back().variables.push_back({fraction(1, 2), 1, names[index]});
    }
  }
  const Instance named = Instance::partition(classes);
  const Strategy tree = test::any_tree(named);
  const std::string strategy_file = strategy_to_json(tree, named);
  const Instance opened = parse_instance(instance_to_json(named));
  RC_ASSERT(instance_to_json(opened) == instance_to_json(named));
  RC_ASSERT(parse_strategy(strategy_file, opened) == tree.trimmed());
  RC_ASSERT(parse_strategy(strategy_file, named) == tree.trimmed());
}

TEST(RoundTrip, OnlyANameThatNoFileCanHoldIsChanged) {
  const Instance named =
      Instance::partition({{1, {{0, 1, " a"}, {0, 1, "a"}, {0, 1, "b\nc"}, {0, 1, "\x1b"}}}});
  const Instance opened = parse_instance(instance_to_json(named));
  std::vector<std::string> names;
  for (const Variable& variable : opened.variables()) names.push_back(variable.name);
  EXPECT_THAT(names, testing::ElementsAre("a_2", "a", "b c", "x4"));
}

TEST(RoundTrip, ClassesAreFoldedByTheNamesThatAreWritten) {
  const std::string written =
      instance_to_json(Instance::partition({{1, {{0, 1, " x1"}}, "\x1b"}, {1, {{0, 1, "\x1b"}}}}));
  EXPECT_EQ(instance_to_json(parse_instance(written)), written);
}

TEST(RoundTrip, RepeatsAreFolded) {
  for (
      const std::string text :
      {R"({"classes": [{"k": 2, "p": [{"p": "1/2", "count": 20}, "1"], "copies": 500}]})",
       R"({"classes": [{"k": 1, "p": [{"name": "<a\"b>", "p": "0", "count": 3, "cost": "2"}]}]})"}) {
    EXPECT_EQ(to_json(parse_instance(text)).dump_line(), text);
  }
}

std::string widened(const std::string& latin1, std::size_t width, bool big_endian) {
  std::string bytes;
  for (const char letter : latin1) {
    const std::string zeros(width - 1, '\0');
    bytes += big_endian ? zeros + letter : letter + zeros;
  }
  return bytes;
}

TEST(SavedFiles, AnyEncodingGivesTheSameInstance) {
  const auto csv = [](const std::string& name) { return "class,k,p\r\n" + name + ",1,0.5\r\n"; };
  const auto json = [](const std::string& name) {
    return R"({"classes": [{"name": ")" + name + R"(", "k": 1, "p": [0.5]}]})";
  };
  for (const auto& file : {std::function(csv), std::function(json)}) {
    const std::string latin1 = file("caf\xE9");
    for (const std::string& bytes :
         {file("café"), "\xEF\xBB\xBF" + file("café"), latin1, widened(latin1, 2, false),
          widened(latin1, 2, true), "\xFF\xFE" + widened(latin1, 2, false),
          "\xFE\xFF" + widened(latin1, 2, true),
          std::string("\xFF\xFE\0\0", 4) + widened(latin1, 4, false)}) {
      EXPECT_EQ(describe(parse_instance(bytes)), "café:1/1 x1=1/2@1 ");
    }
  }
  EXPECT_EQ(parse_instance(csv("\x80")).classes()[0].name, "€");
}

TEST(SavedFiles, AnyDialectOfCsvGivesTheSameInstance) {
  for (const char* text : {
           "class,k,p,cost\na,1,0.125,1.125\na,1,0.5,1250",
           "class;k;p;cost\ra;1;0,125;1,125\ra;1,0;0,5;1250,00\r",
           "COST\tP\tK\tClass\n1,125\t12,5 %\t1\ta\n1250\t50%\t1\ta\n",
           "sep=;\n\"Plant, 2nd floor\";;;\n\n;class ; k ; p;cost;\n;;;;;\n; a "
           ";1;1/8;9/8;\n;a;1;.5;1250;",
           "[draft\n\"class\",\"k\",\"p\",\"cost\"\n\"a\",1, \"0,125\" ,\"1,125\"\n "
           "a,1,\"0,5\",1250\n\n",
       }) {
    EXPECT_EQ(describe(parse_instance(text)), "a:1/2 x1=1/8@9/8 x2=1/2@1250 ") << text;
  }
}

TEST(SavedFiles, RowsOfAClassNeedNotBeTogether) {
  EXPECT_EQ(describe(parse_instance("class,k,p,name\na,1,0,\nb,1,1,\"y,\"\"z\"\na,1,1/2,\n")),
            "a:1/2 b:1/1 x1=0@1 x3=1/2@1 y,\"z=1@1 ");
}

TEST(SavedFiles, MixedClassesAreNotRegroupedInSilence) {
  const Reading mixed = parse_with_notes("class,k,p,name,count\na,1,0,A,\nb,1,1,B,2\na,1,0,C,");
  EXPECT_THAT(mixed.input_order, testing::ElementsAre(0, 2, 3, 1));
  EXPECT_THAT(mixed.notes, testing::ElementsAre(HasSubstr("'C' now comes before 'B_2'")));
  EXPECT_THAT(parse_with_notes("from,to,p\na,b,1\nb,c,1").input_order, testing::ElementsAre(0, 1));
}

TEST(SavedFiles, ClassesInOtherScriptsStayApart) {
  EXPECT_EQ(parse_instance("class,k,p\n泵,1,0.5\n阀,1,0.5\n泵,1,0.5\n").classes().size(), 2);
}

TEST(BadFiles, EachIsRefusedWithItsCauseAndPlace) {
  const std::string folder = "tests/src/io/bad/";
  std::istringstream messages(read_file(folder + "messages.txt"));
  int files = 1;
  for (std::string message; std::getline(messages, message); ++files) {
    const std::string name = message.substr(0, message.find(':'));
    const std::string bytes = read_file(folder + name);
    EXPECT_THAT(name.starts_with("strategy-")
                    ? refusal_of([&] { parse_strategy(bytes, and_or(), name); })
                    : refusal_of([&] { parse_instance(bytes, name); }),
                StartsWith(message));
  }
  EXPECT_EQ(std::distance(fs::directory_iterator(folder), {}), files);
}

TEST(BadFiles, SizeIsLimited) {
  EXPECT_THAT(refusal_of_instance(std::string(1'000'000, '[')), HasSubstr("nested deeper"));
  EXPECT_THAT(refusal_of_instance(std::string(kMaxFileBytes + 1, ' ')), HasSubstr("64 MiB"));
  EXPECT_THAT(refusal_of_instance("class,k,p\na,1,0." + std::string(kMaxNumberLength, '1')),
              HasSubstr("1111...' is longer than the limit"));
  EXPECT_THAT(refusal_of_instance("class,k,p\n" + std::string(1'000'000, ',')),
              HasSubstr("more cells"));
  EXPECT_EQ(parse_instance("class,k,p,count\na,1,0.5,100000").size(), kMaxVariables);
}

TEST(Files, AreWrittenWholeOrNotAtAll) {
  const test::ScratchFolder scratch;
  const fs::path folder = scratch.path("");
  const std::string path = folder / "new" / "file";
  write_file(path, "first");
  fs::create_symlink(path, folder / "link");
  write_file(folder / "link", "second");
  EXPECT_EQ(read_file(path), "second");
  EXPECT_TRUE(same_file(folder / "link", path));
  EXPECT_THAT(refusal_of([&] { write_file(path + "/below", ""); }), StartsWith("cannot write"));
  EXPECT_THAT(refusal_of([&] { read_file(folder); }), HasSubstr("Is a directory"));
  EXPECT_EQ(std::distance(fs::directory_iterator(folder / "new"), {}), 1);
}

}  // namespace
}  // namespace mbt
