// What the commands say about their input, through the program itself.
#include <gmock/gmock.h>

#include "tests/support/shell.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

std::string output_for(const std::string& file, const std::string& arguments) {
  const test::ScratchFolder scratch;
  return test::run_shell("\"$MBT_BIN/mbt\" " + arguments + " <" + scratch.write("input", file))
      .output;
}

TEST(WhatWasRead, IsToldToPeopleAndKeptFromPrograms) {
  const std::string sheet = "class,k,p,count,notes\npumps,2,0.9,3,new\npower,1,0.9,,";
  EXPECT_THAT(
      output_for(sheet, "solve -"),
      StartsWith(
          "Read 4 variables (pumps: 2 of 3; power: 1 of 1).\nNote: column left out: 'notes'\n"));
  EXPECT_THAT(output_for(sheet, "solve - --json 2>/dev/null"), StartsWith("{"));
  EXPECT_THAT(output_for(sheet, "export - --to lp 2>/dev/null"), StartsWith("\\ "));
  EXPECT_EQ(output_for(sheet, "solve - --json >/dev/null"),
            "mbt: note: column left out: 'notes'\n");
}

TEST(WhatWasRead, IsShortenedWhenLong) {
  EXPECT_THAT(
      output_for(
          R"({"classes": [{"k": 1, "p": [1], "copies": 9}, {"name": "a", "k": 0, "p": [], "copies": 9}]})",
          "evaluate - --order x1"),
      HasSubstr("(classes 1 to 9: 1 of 1; a_1: 0 of 0; a_2: 0 of 0; a_3: 0 of 0; a_4: 0 of 0; a_5: "
                "0 of 0; and 4 more)"));
}

TEST(WhatWasRead, SaysWhereTheGivenProbabilityWent) {
  const std::string network = "from,to,p\na,b,0.5\nb,c,";
  EXPECT_THAT(output_for(network, "solve - --p 90%"),
              AllOf(StartsWith("Read a network of 3 vertices and 2 edges.\nNote: --p is used for 1 "
                               "of the 2 edges\n"),
                    HasSubstr("9/20"), HasSubstr("a-b")));
  EXPECT_THAT(output_for(network, "solve - --p 90"), HasSubstr("--p: expected a probability"));
  EXPECT_THAT(output_for("class,k,p\na,1,1", "solve - --p 0.5"), HasSubstr("--p is not used"));
  EXPECT_THAT(output_for(network, "solve - --threads 100%"), HasSubstr("expected a whole number"));
}

TEST(WhatWasRead, IsSolvedAsItsAuthorMeantIt) {
  struct Case {
    const char* arguments;
    const char* cost;
    const char* probability;
    const char* also;
  };
  for (const auto& [arguments, cost, probability, also] : {
           Case{"networks/drawn-in-an-editor.graphml --undirected --p 0.9", "109/50", "243/250",
                "Mill-Weir"},
           {"networks/power-lines.csv --p 0.9", "109/50", "243/250", "L1"},
           {"networks/repeated-edge-labels.csv", "109/50", "243/250", "a-b"},
           {"networks/foreign-element.graphml", "1", "1/2", "a-b"},
           {"sheets/maintenance-sheet.csv", "11", "49/50", "P-102"},
           {"sheets/mtbf-and-mttr.csv", "11/10", "49/50", "p is MTBF / (MTBF + MTTR)"},
           {"sheets/free-test.csv", "4/5", "49/50", "standby"},
       }) {
    const std::string output =
        output_for("", std::string("solve --json tests/src/io/") + arguments);
    EXPECT_THAT(output,
                AllOf(HasSubstr(std::string("cost\": \"") + cost + '"'),
                      HasSubstr(std::string("true\": \"") + probability + '"'), HasSubstr(also)))
        << arguments;
  }
}

TEST(ReadingOptions, ColumnMayBeRepeatedAndStandBeforeTheFile) {
  const std::string network = "here,there,up\na,b,0.5";
  EXPECT_THAT(output_for(network, "solve --column from=here --column TO=there --column p=up -"),
              StartsWith("Read a network of 2 vertices and 1 edge."));
  EXPECT_THAT(output_for(network, "solve - --column up"), HasSubstr("expected ROLE=HEADER"));
  EXPECT_THAT(output_for(network, "solve - --column p=up --column p=here"),
              HasSubstr("more than once"));
  EXPECT_THAT(output_for("", "solve examples/cooling.xlsx --sheet Part"),
              HasSubstr("Did you mean 'Parts'?"));
}

TEST(AnEstimate, WarnsOfCostlyRunsThatItMayHaveMissed) {
  const std::string command = "evaluate - --strategy optimal --simulate 1000";
  EXPECT_THAT(output_for("class,k,p,cost\na,1,0.9999,1\na,1,0.5,1000000", command),
              HasSubstr("runs too rare to be seen could add about 3e+03"));
  EXPECT_THAT(output_for("class,k,p,count\na,2,0.5,4", command),
              AllOf(HasSubstr("95%"), Not(HasSubstr("warning"))));
}

}  // namespace
}  // namespace mbt
