// Files as people and programs really write them. Those that must be refused are in bad/.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <mbt/io.hpp>
#include <mbt/limits.hpp>

#include "src/io/input_limits.hpp"
#include "src/io/variable_names.hpp"

namespace mbt {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;

std::string fields_of(const Instance& instance) {
  std::string text;
  for (const PartitionClass& each : instance.classes()) {
    text += each.name + ":" + std::to_string(each.k) + "/" + std::to_string(each.size) + " ";
  }
  for (const Variable& each : instance.variables()) {
    text += each.name + "=" + to_string(each.p) + "@" + to_string(each.cost) + " ";
  }
  return text;
}

std::string fields_in(const std::string& text) { return fields_of(parse_instance(text)); }

std::vector<std::string> notes_on(const std::string& text) { return parse_with_notes(text).notes; }

TEST(Sheets, KMayNameTheSizeOfItsClass) {
  for (const std::string k : {"2/2", "2oo2", "2OO2", "2 of 2", "2-out-of-2", "2 / 2", "2.0"}) {
    for (const std::string& text : {"class,k,p\na," + k + ",0.9\na,2,0.8",
                                    R"({"classes": [{"k": ")" + k + R"(", "p": [0.9, 0.8]}]})"}) {
      const Instance instance = parse_instance(text);
      EXPECT_EQ(instance.classes().at(0).k, 2) << text;
      EXPECT_EQ(probability_true(instance), fraction(18, 25)) << text;
    }
  }
}

TEST(Sheets, UsualHeadingsAndLayoutsGiveTheSameInstance) {
  for (const char* text : {
           "Group,Required,Component,Reliability,Price\nfans,1,A,0.9,4\nfans,1,B,0.8,1250.5",
           "Sub-system,k,name,P(fail),Cost (h)\nfans,1,A,0.1,4\nfans,1,B,20%,1250.5",
           "class;k;name;Unavailability (%);cost_eur\nfans;1;A;10;4,00 €\nfans;1;B;20;1.250,50",
           "class,k,name,p,cost\nfans,1 of 2,A,0.9,$4.00\n,,B,0.8,\"$1,250.50\"",
           "class\tk\tname\tp\tcost\nfans\t1\tA\t0.9\tCHF 4\nfans\t\tB\t0.8\tCHF 1'250.50",
           ",class,k,name,p,cost,notes\n0,fans,1,A,0.9,4,new\n# spare\n1,fans,1,B,0.8,1250.5",
           "Item,name,class,k,p,cost,source\n7,A,fans,1,0.9,4,maker\n8,B,fans,1,0.8,1250.5,",
       }) {
    EXPECT_EQ(fields_in(text), "fans:1/2 A=9/10@4 B=4/5@2501/2 ") << text;
  }
}

TEST(Sheets, NamesThatOnlyResembleCommentsAndTotalsAreKept) {
  EXPECT_EQ(fields_in("class,k,p\n#1,1,1\n#2,1,0\nfans,1,1"),
            "#1:1/1 #2:1/1 fans:1/1 x1=1@1 x2=0@1 x3=1@1 ");
  EXPECT_EQ(fields_in("class,k,p\na,1,1\nSum,1,1\nSum,1,0"), "a:1/1 Sum:1/2 x1=1@1 x2=1@1 x3=0@1 ");
}

TEST(Sheets, WhatIsLeftOutOrInferredIsNoted) {
  EXPECT_THAT(notes_on("class,k,p\nfans,1,0.5"), IsEmpty());
  EXPECT_THAT(notes_on("class,k,p\ncaf\xE9,1,0.5"), ElementsAre(HasSubstr("Windows-1252")));
  EXPECT_THAT(
      notes_on(",class,k,p_fail,notes,host\n0,fans,1,0.5,,\n1,valves,,0.5,,"),
      ElementsAre(HasSubstr("'p_fail' is read as the probability of failure"),
                  "columns left out: 'notes', 'host'", "the unnamed first column is left out",
                  "a class with a blank k has that of the row above: 'valves'"));
}

TEST(Names, ThatNearlyCoincideAreNoted) {
  const auto notes_for = [](const std::string& first, const std::string& second) {
    return notes_on("class,k,p\n" + first + ",1,1\n" + second + ",1,1");
  };
  for (const auto& [first, second] : {std::pair{"pump", "Pumps"},
                                      {"battery", "batteries"},
                                      {"valves", "vlaves"},
                                      {"cooling", "coling"},
                                      {"main_bus", "main-bus"}}) {
    EXPECT_THAT(notes_for(first, second), ElementsAre(HasSubstr("are two classes"))) << first;
  }
  for (const auto& [first, second] : {std::pair{"pump 1", "pump 2"},
                                      {"pumpA", "pumpB"},
                                      {"a", "b"},
                                      {"line A fans", "line B fans"},
                                      {"rack1", "rack11"}}) {
    EXPECT_THAT(notes_for(first, second), IsEmpty()) << first;
  }
}

TEST(Names, AreOneInEveryNormalForm) {
  const Instance instance =
      parse_instance("class,k,p,name\ncaf\u00E9,1,1,e\u0301\ncafe\u0301,1,0,b");
  EXPECT_EQ(fields_of(instance), "caf\u00E9:1/2 \u00E9=1@1 b=0@1 ");
  EXPECT_EQ(VariableNames(instance).index_of("e\u0301"), 0);
  EXPECT_EQ(VariableNames(Instance::partition({{1, {{1, 1, "e\u0301"}}}})).index_of("\u00E9"), 0);
}

TEST(Names, WholeNumbersAreOneIdWithAndWithoutDecimals) {
  const Strategy strategy = parse_strategy(
      R"({"nodes": [{"id": 1, "test": "x1", "on_zero": 2.0, "on_one": "2"},
                    {"id": 2, "test": "x2", "on_zero": "stop", "on_one": "stop"}]})",
      Instance::k_of_n(1, {1, 1}));
  EXPECT_EQ(strategy.node(strategy.root()).on_zero, strategy.node(strategy.root()).on_one);
  EXPECT_THAT(parse_with_notes("from,to,p\n1,2.0,1\n2,1.10,1").vertices,
              ElementsAre("1", "2", "1.10"));
}

TEST(Names, MayStandForTheElementsOfBases) {
  const Instance instance =
      parse_instance(R"({"matroid": {"type": "bases", "bases": [["b", 2], ["x3", "a"]]},
      "p": [{"name": "a", "p": 1}, {"name": "b", "p": 1}, 1]})");
  EXPECT_THAT(instance.matroid().rank_table(), ElementsAre(0, 1, 1, 1, 1, 2, 2, 2));
}

TEST(Networks, EveryFormatGivesTheSameInstance) {
  for (const std::string file :
       {"ring.csv", "ring.gml", "ring.graphml", "ring.json", "ring-node-link.json"}) {
    const Reading reading = read_with_notes("tests/src/io/networks/" + file);
    EXPECT_THAT(reading.vertices, ElementsAre("north", "east", "Zürich & Co")) << file;
    EXPECT_EQ(fields_of(reading.instance),
              "north-east=1/10@2 east-Zürich & Co=30000000000000000001/100000000000000000000@1 "
              "Zürich & Co-north=1/2@1/2 north-east_2=9/10@1 ")
        << file;
    EXPECT_THAT(reading.instance.matroid().rank_table(),
                ElementsAre(0, 1, 1, 2, 1, 2, 2, 2, 1, 1, 2, 2, 2, 2, 2, 2))
        << file;
    EXPECT_EQ(fields_in(instance_to_json(reading.instance)), fields_of(reading.instance));
  }
}

RC_GTEST_PROP(Networks, AnyGraphComesThroughEveryFormat, ()) {
  const auto vertex = rc::gen::inRange(0, 5);
  const auto pairs =
      *rc::gen::resize(7, rc::gen::nonEmpty(rc::gen::container<std::vector<std::pair<int, int>>>(
                              rc::gen::resize(100, rc::gen::pair(vertex, vertex)))));
  std::vector<Matroid::Edge> edges;
  std::string sheet = "source;target\n";
  std::string gml = "graph [";
  std::string graphml = "<graphml><graph>";
  for (const auto& [from, to] : pairs) {
    edges.push_back({from, to});
    sheet += fmt::format("v{};v{}\n", from, to);
    gml += fmt::format("edge [source {} target {}]", from, to);
    graphml += fmt::format("<edge source='{}' target='{}'/>", from, to);
  }
  for (int node = 4; node >= 0; --node) {
    gml += fmt::format("node [id {} label \"same\"]", node);
    graphml += fmt::format("<node id='{}'/>", node);
  }
  for (const std::string& text : {sheet, gml + "]", graphml + "</graph></graphml>"}) {
    const Instance instance = parse_with_notes(text, "input", {fraction(1, 2)}).instance;
    RC_ASSERT(instance.matroid().rank_table() == Matroid::graphic(edges).rank_table());
  }
}

TEST(Networks, OnlyEdgesWithoutAProbabilityTakeTheGivenOne) {
  const ReadOptions options{fraction(9, 10)};
  const Reading sheet =
      parse_with_notes("from,to,p,name,count\na,b,0.5,a-c,\na,c,,,2", "input", options);
  EXPECT_EQ(fields_of(sheet.instance), "a-c=1/2@1 a-c_2=9/10@1 a-c_3=9/10@1 ");
  EXPECT_EQ(sheet.edges_given_p, 2);
  const Reading json =
      parse_with_notes(R"({"matroid": {"type": "graphic", "edges": [[0, 1]]}})", "input", options);
  EXPECT_EQ(fields_of(json.instance), "x1=9/10@1 ");
}

TEST(Networks, WhatMaySurpriseIsNoted) {
  EXPECT_THAT(
      notes_on(R"({"matroid": {"type": "graphic", "edges": [[0, 1], [2, 3]]}, "p": [1, 1]})"),
      ElementsAre("the graph has 2 components, so f asks for a spanning forest"));
  EXPECT_THAT(notes_on("from,to,p\na,b,1\nb,a,1"),
              ElementsAre(HasSubstr("lines 2 and 3 are two parallel")));
  const Reading reading =
      parse_with_notes(R"(graph [ node [ id 0 label "AT&T" ] node [ id 7 label "AT&T" ]
      node [ id 8 ] edge [ source 0 target 7 p 1 reliability 0 weight 3 ] ])");
  EXPECT_EQ(fields_of(reading.instance), "AT&T (0)-AT&T (7)=1@1 ");
  EXPECT_THAT(reading.notes, ElementsAre("attributes of edges left out: 'reliability', 'weight'",
                                         HasSubstr("2 components")));
}

TEST(Networks, PythonsNonFiniteNumbersMayStandWhereNoNumberIsRead) {
  const auto with_p = [](const std::string& p) {
    return R"({"nodes": [{"id": "NaN \" NaN", "pos": [NaN, -Infinity]}, {"id": 1}], // " NaN
               "edges": [{"source": "NaN \" NaN", "target": 1, "capacity": Infinity, "p": )" +
           p + "}]}";
  };
  EXPECT_EQ(fields_in(with_p("0.5")), "NaN \" NaN-1=1/2@1 ");
  EXPECT_THAT([&] { parse_instance(with_p("NaN")); },
              ThrowsMessage<InputError>(HasSubstr("'NaN' is not a number")));
  EXPECT_THAT([] { parse_instance(R"({"classes": [{"name": NaN, "k": 1, "p": [1]}]})"); },
              ThrowsMessage<InputError>(HasSubstr("invalid JSON")));
}

TEST(Networks, XmlMayDeclareItsCodePage) {
  EXPECT_THAT(parse_with_notes("<?xml version='1.0' encoding='ISO-8859-2'?>"
                               "<graphml><graph><node id='\xA3\xF3"
                               "d\xBC'/></graph></graphml>")
                  .vertices,
              ElementsAre("Łódź"));
}

TEST(Networks, SizeIsLimited) {
  const auto repeated = [](std::string text, const std::string& part, int times) {
    for (; times > 0; --times) text += part;
    return [text] { parse_instance(text); };
  };
  EXPECT_THAT(repeated("graph [", "a [", 1000),
              ThrowsMessage<InputError>(HasSubstr("nested deeper")));
  EXPECT_THAT(repeated("<graphml>", "<a>", 1000),
              ThrowsMessage<InputError>(HasSubstr("nested deeper")));
  EXPECT_THAT(repeated("graph [", "edge [source 0 target 0]", kMaxVariables + 1),
              ThrowsMessage<InputError>(HasSubstr("limit of 100000 edges")));
  EXPECT_THAT(repeated("from,to,p,count\n", "a,b,1e-999,60000\n", 2),
              ThrowsMessage<InputError>(HasSubstr("limit of")));
}

}  // namespace
}  // namespace mbt
