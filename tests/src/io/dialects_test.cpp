// The headings and marks that other tools write, and the options for those that mbt does not know.
#include <gmock/gmock.h>

#include <mbt/io.hpp>
#include <mbt/limits.hpp>

namespace mbt {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Columns = std::map<std::string, std::string>;

Reading reading_of(const std::string& text, const ReadOptions& options = {}) {
  return parse_with_notes(text, "input", options);
}

std::string variables_in(const std::string& text, const ReadOptions& options = {}) {
  std::string listed;
  for (const Reading reading = reading_of(text, options);
       const Variable& each : reading.instance.variables()) {
    listed += each.name + "=" + to_string(each.p) + "@" + to_string(each.cost) + " ";
  }
  return listed;
}

std::string refusal_for(const std::string& text, const ReadOptions& options = {}) {
  try {
    reading_of(text, options);
  } catch (const InputError& error) {
    return error.what();
  }
  return "nothing was refused";
}

ReadOptions with_columns(Columns columns) { return {.columns = std::move(columns)}; }

/// A GML graph of one edge from 0 to 1.
std::string gml_edge(const std::string& attributes, const std::string& of_node = "") {
  return "graph [ node [ id 0 " + of_node + " ] node [ id 1 ] edge [ source 0 target 1 " +
         attributes + " ] ]";
}

TEST(Dialects, NameTheEndsOfALinkInTheirOwnWays) {
  for (const char* text : {
           (",name,std_type,from_bus,to_bus,r_ohm_per_km,parallel,type,in_service\n"
            "0,L,,a,b,0.6,1,cs,True"),
           "name,hv_bus,lv_bus,sn_mva\nL,a,b,0.4",
           "name,bus0,bus1,x,r,s_nom,num_parallel,active\nL,a,b,0.1,0.01,100,1.0,True",
           "name,link_type,start_node_name,end_node_name,q,diameter\nL,Pipe,a,b,3,0.3",
           "Source,Target,Type,Id,Label,timeset,Weight\na,b,Undirected,0,L,,1",
           "start,end,name,from,to\n1990,2020,L,a,b",
       }) {
    EXPECT_EQ(variables_in(text, {fraction(9, 10)}), "L=9/10@1 ") << text;
    EXPECT_THAT(reading_of(text, {fraction(9, 10)}).vertices, ElementsAre("a", "b")) << text;
  }
  EXPECT_THAT(refusal_for("from_bus,to_bus,r\n1,2,0.1"), HasSubstr("--p gives one"));
}

TEST(Dialects, LinksMayBeDoubledOrSwitchedOff) {
  const std::string lines = "from,to,p,parallel,in_service\na,b,1,2,True\nb,c,1,1,False";
  EXPECT_EQ(variables_in(lines), "a-b=1@1 a-b_2=1@1 ");
  EXPECT_THAT(reading_of(lines).notes, ElementsAre(HasSubstr("'parallel' is read as"),
                                                   HasSubstr("1 link left out as not in service"),
                                                   HasSubstr("2 components")));
  EXPECT_EQ(variables_in(lines, with_columns({{"count", ""}, {"in_service", ""}})),
            "a-b=1@1 b-c=1@1 ");
  EXPECT_EQ(variables_in(gml_edge("p 1 in_service 0")), "");
  EXPECT_EQ(variables_in("class,k,p,parallel,active\na,1,1,2,no"), "x1=1@1 ");
}

TEST(Dialects, EveryMarkOfADirectionNeedsUndirected) {
  for (
      const std::string& text : std::vector<std::string>{
          "from,to,p,kind\n0,1,1,directed", "from,to,p,One-way\n0,1,1,yes",
          "from,to,p,directed\n0,1,1,Directed", gml_edge("p 1 directed 1"),
          gml_edge("p 1 Type \"Directed\""),
          ("<graphml><graph><node id='0'/><node id='1'/><edge source='0' target='1' "
           "directed='true'><data key='p'>1</data></edge></graph></graphml>"),
          R"({"nodes": [{"id": 0}, {"id": 1}], "links": [{"source": 0, "target": 1, "p": 1, "directed": true}]})"}) {
    EXPECT_THAT(refusal_for(text),
                AllOf(HasSubstr("the link from '0' to '1' is directed"), HasSubstr("--undirected")))
        << text;
    EXPECT_EQ(variables_in(text, {.undirected = true}), "0-1=1@1 ") << text;
    EXPECT_THAT(reading_of(text, {.undirected = true}).notes,
                Contains("the directions of links are ignored"))
        << text;
  }
  EXPECT_EQ(variables_in(gml_edge("p 1 directed 0")), "0-1=1@1 ");
  EXPECT_EQ(variables_in("from,to,p,directed\ndirected,b,1,FALSE"), "directed-b=1@1 ");
  EXPECT_THAT(read_with_notes("tests/src/io/bad/one-way-links.csv", {.undirected = true}).notes,
              Contains(HasSubstr("two opposite links are two parallel edges")));
}

TEST(Dialects, EditorsKeepNamesInTheirOwnPlaces) {
  const std::string folder = "tests/src/io/networks/";
  const Reading drawn = read_with_notes(folder + "drawn-in-an-editor.graphml", {1, true});
  EXPECT_THAT(drawn.vertices, ElementsAre("Mill", "Weir", "Farm"));
  EXPECT_THAT(read_with_notes(folder + "named-entities.gml").vertices,
              ElementsAre("Zürich", "Genève"));
  EXPECT_THAT(
      reading_of(gml_edge("p 1", "label \"&iexcl;&yuml;&euro;&#233;&nope;&uuml ;\"")).vertices,
      ElementsAre("¡ÿ€é&nope;&uuml ;", "1"));
  EXPECT_EQ(variables_in(R"({"data": {}, "elements": {
      "nodes": [{"data": {"id": "7", "name": "a"}}, {"data": {"id": "8", "name": "b"}}],
      "edges": [{"data": {"id": "9", "source": "7", "target": "8", "p": 0.5}}]}})"),
            "a-b=1/2@1 ");
  EXPECT_EQ(variables_in("<graphml xmlns:y='http://www.yworks.com/xml/graphml'><key id='d' "
                         "yfiles.type='edgegraphics'/><graph><node id='a'/>"
                         "<edge source='a' target='a'><data "
                         "key='d'><y:PolyLineEdge><y:EdgeLabel>90%<y:LabelModel/></y:EdgeLabel></"
                         "y:PolyLineEdge></data></edge></graph></graphml>",
                         with_columns({{"p", "label"}})),
            "a-a=9/10@1 ");
}

TEST(Dialects, ALabelIsANameOnlyIfItTellsTheRowsApart) {
  EXPECT_EQ(variables_in("from,to,p,Label\na,b,1,x\nb,c,1,y"), "x=1@1 y=1@1 ");
  EXPECT_EQ(variables_in("from,to,p,Label\na,b,1,x\nb,c,1,x"), "a-b=1@1 b-c=1@1 ");
  EXPECT_THAT(reading_of("class,k,p,Part\na,1,1,x\na,1,1,x").notes,
              ElementsAre("column left out: 'Part'"));
  EXPECT_EQ(variables_in("class,k,p,Part,Tag\na,1,1,pump,P-1"), "P-1=1@1 ");
  EXPECT_EQ(variables_in("class,k,p,Tag,Component\na,1,1,P-1,pump"), "pump=1@1 ");
}

TEST(Dialects, LeadingZerosDoNotMakeANewName) {
  EXPECT_THAT(refusal_for("from,to,p\nbus 007,bus 7,1"), HasSubstr("'bus 7' looks like 'bus 007'"));
  EXPECT_THAT(refusal_for("from,to,p\nN01,N1,1"), HasSubstr("'N1' looks like 'N01'"));
  EXPECT_THAT(refusal_for("class,k,p\n01,1,1\n1,1,1"), HasSubstr("one class or two?"));
  EXPECT_THAT(reading_of("from,to,p\n101,11,1\n1.01,1.1,1\n0,01,1").vertices, testing::SizeIs(6));
}

TEST(Dialects, VerticesThatCanFailAreNoted) {
  const auto only_links = HasSubstr("only links can fail");
  EXPECT_THAT(read_with_notes("tests/src/io/networks/failing-nodes.gml").notes,
              ElementsAre(only_links));
  for (const char* failing : {"Reliability 0.99", "p_fail 1", "MTBF 5000"}) {
    EXPECT_THAT(reading_of(gml_edge("p 1", failing)).notes, ElementsAre(only_links)) << failing;
  }
  for (const char* sound : {"p 1", "p_fail 0", "cost 3"}) {
    EXPECT_THAT(reading_of(gml_edge("p 1", sound)).notes, IsEmpty()) << sound;
  }
  EXPECT_THAT(
      reading_of("<graphml><key id='p' for='node'><default>0.5</default></key><graph/></graphml>")
          .notes,
      ElementsAre(only_links));
}

TEST(Dialects, AnUnknownEntityIsNamedWhereverItStands) {
  EXPECT_THAT(refusal_for("<graphml><graph><node id='&amp;&#252;&uuml;'/></graph></graphml>"),
              HasSubstr("the entity 'uuml' is not declared"));
  EXPECT_THAT(
      reading_of(
          "<!DOCTYPE graphml SYSTEM 'x'><graphml><graph><node id='&amp;&#252;'/></graph></graphml>")
          .vertices,
      ElementsAre("&ü"));
}

TEST(Times, GiveTheAvailabilityInAnyUnits) {
  for (const char* text :
       {"class,k,MTBF,MTTR\na,1,900,100", "class;k;MTTF [days];mttr_h\na;1;1,5;4",
        "class,k,MTBF in years,MTTR (hours)\na,1,9,8760",
        "class,k,MTBF (h),Repair time (min)\na,1,3,20"}) {
    EXPECT_EQ(variables_in(text), "x1=9/10@1 ") << text;
    EXPECT_THAT(reading_of(text).notes, ElementsAre(HasSubstr("p is MTBF / (MTBF + MTTR)")))
        << text;
  }
  EXPECT_EQ(variables_in(gml_edge("mtbf 900 mttr 100")), "0-1=9/10@1 ");
  EXPECT_EQ(variables_in("from,to,mtbf,mttr\na,b,9,1\nb,c,,", {1}), "a-b=9/10@1 b-c=1@1 ");
  const std::string both = "class,k,p,MTBF,MTTR\na,1,0.5,9,1";
  EXPECT_EQ(variables_in(both), "x1=1/2@1 ");
  EXPECT_EQ(variables_in(both, with_columns({{"mtbf", "MTBF"}})), "x1=9/10@1 ");
  EXPECT_THAT(refusal_for("class,k,MTBF (years),MTTR\na,1,9,1"), HasSubstr("in the same unit?"));
  EXPECT_THAT(refusal_for("class,k,MTBF (h)\na,1,9"), HasSubstr("have both 'MTBF' and 'MTTR'"));
  EXPECT_THAT(refusal_for("class,k,MTBF,MTTR\na,1,0,0"),
              HasSubstr("input:2: expected an MTBF above 0"));
  EXPECT_THAT(refusal_for("class,k,MTBF,MTTR\na,1,5,-1"), HasSubstr("an MTTR of 0 or more"));
  EXPECT_THAT(refusal_for(gml_edge("mtbf 900 ] edge [ source 0 target 1 mttr 1"), {1}),
              HasSubstr("only one of MTBF and MTTR"));
}

TEST(Times, EachUnitHasItsLengthInSeconds) {
  for (const auto& [unit, seconds] : {std::pair{"min", 60},
                                      {"h", 60 * 60},
                                      {"days", 24 * 60 * 60},
                                      {"weeks", 7 * 24 * 60 * 60},
                                      {"years", 365 * 24 * 60 * 60}}) {
    const std::string text = "class,k,MTBF (" + std::string(unit) + "),MTTR (s)\na,1,9,";
    EXPECT_EQ(variables_in(text + std::to_string(seconds)), "x1=9/10@1 ") << unit;
  }
}

TEST(Times, OfTestsAreCostsIfThereAreNoOthers) {
  EXPECT_EQ(variables_in("class,k,p,\"Test time\n(min)\"\na,1,1,30"), "x1=1@30 ");
  EXPECT_EQ(variables_in("class,k,p,Test time,Cost\na,1,1,30,4"), "x1=1@4 ");
  EXPECT_THAT(refusal_for("class,k,p,Test time\na,1,1,long"), HasSubstr("--column cost= leaves"));
}

TEST(ChosenColumns, OverrideTheTable) {
  const std::string text = "Area,Votes,Down %,Cost,Hours,q\nfans,1,10,4,2,7";
  const Columns columns{{"class", "area"}, {"k", "Votes"}, {"p_fail", "Down %"}, {"cost", "Hours"}};
  EXPECT_EQ(variables_in(text, with_columns(columns)), "x1=9/10@2 ");
  EXPECT_THAT(reading_of(text, with_columns(columns)).notes,
              Contains("columns left out: 'Cost', 'q'"));
  EXPECT_EQ(
      variables_in("class,k,p,n,cots\na,1,1,2,3", with_columns({{"count", ""}, {"cost", ""}})),
      "x1=1@1 ");
  EXPECT_EQ(variables_in(gml_edge("p 1 up 0.5 weight 3 label \"L\""),
                         with_columns({{"p", "up"}, {"cost", "weight"}, {"name", "label"}})),
            "L=1/2@3 ");
}

TEST(ChosenColumns, AreOfferedWhereAHeadingIsUnknown) {
  EXPECT_THAT(refusal_for("class,k,Uptime\na,1,1"), HasSubstr("give --column p=HEADER"));
  EXPECT_THAT(refusal_for("class,k,R\na,1,1"), HasSubstr("--column p=R or --column p_fail=R"));
  EXPECT_THAT(refusal_for("class,k,p fial\na,1,1"), HasSubstr("--column 'p_fail=p fial'"));
  EXPECT_THAT(refusal_for("here,there\na,b"), HasSubstr("--column ROLE=HEADER"));
}

TEST(ChosenColumns, MustExist) {
  const std::string text = "class,k,p,Hours\na,1,1,2";
  EXPECT_THAT(refusal_for(text, with_columns({{"cost", "Huors"}})),
              HasSubstr("--column cost: unknown heading 'Huors'. Did you mean 'Hours'?"));
  EXPECT_THAT(refusal_for(text, with_columns({{"cots", "Hours"}})),
              HasSubstr("unknown role 'cots'"));
  EXPECT_THAT(refusal_for(text, with_columns({{"from", "Hours"}})), HasSubstr("has no such role"));
  EXPECT_THAT(refusal_for(text, with_columns({{"p", "p"}, {"p_fail", "Hours"}})),
              HasSubstr("either p or p_fail"));
  EXPECT_THAT(reading_of(R"({"classes": []})", {.columns = {{"p", "x"}}, .sheet = "y"}).notes,
              ElementsAre(HasSubstr("--column is not used"), HasSubstr("--sheet is not used")));
}

TEST(Sheets, ThatAreTooWideAreRefusedForTheirWidth) {
  const std::string padding(16'381, ',');
  EXPECT_EQ(variables_in("class,k,p" + padding + "\na,1,1" + padding), "x1=1@1 ");
  EXPECT_EQ(refusal_for("title\nclass,k,p," + padding + "\na,1,1"),
            "input:2: the row has more cells than the limit of 16,384 columns");
}

TEST(Sheets, MayBeTypedWideWrappedOrWithUnits) {
  for (const char* text :
       {"class,k,name,Reliability （％）,Test time （min）\na,１,pump A,９０,３．５",
        "class,k,name,p,Test time (min)\na,1,\"pump\nA\",0.9,3.5 MIN",
        "```csv\nclass,k,name,p,cost\na,1,pump\tA,0.9,3.5\n```"}) {
    EXPECT_EQ(variables_in(text), "pump A=9/10@7/2 ") << text;
  }
  EXPECT_THAT(refusal_for("class,k,p,Test time (min)\na,1,1,2 h"),
              HasSubstr("'2 h' is not a number"));
  EXPECT_EQ(variables_in("class,k,p,Cost (1000)\na,1,1,21000"), "x1=1@21000 ");
  EXPECT_THAT(refusal_for("class,k,p,cost\na,1,1,10²"), HasSubstr("is not a number"));
  EXPECT_THAT(refusal_for("class,k,p,Test time,cots\na,1,1,2,3"),
              HasSubstr("Did you mean 'cost'?"));
}

TEST(Sheets, WithTagsStillOpenAStrategyWrittenWithoutThem) {
  const std::string stored =
      R"({"nodes": [{"id": 1, "test": "x2", "on_zero": "stop", "on_one": "stop"}]})";
  const Strategy opened = parse_strategy(stored, parse_instance("class,k,p,Tag\na,1,1,P\na,1,1,Q"));
  EXPECT_EQ(opened.node(opened.root()).variable, 1);
  EXPECT_THROW(parse_strategy(stored, parse_instance("class,k,p,Tag\na,1,1,P\na,1,1,x1")),
               InputError);
}

TEST(Sheets, MayRepeatTheirHeader) {
  EXPECT_EQ(variables_in("from,to\na,b\nfrom,to\nto,from", {1}), "a-b=1@1 to-from=1@1 ");
}

TEST(Sheets, MayNotUseTheErrorOfAFormula) {
  EXPECT_THAT(refusal_for("from,to,p\na,#N/A,1"),
              HasSubstr("column to: the cell holds the error #N/A"));
  EXPECT_EQ(variables_in("from,to,p,ratio\na,b,1,#DIV/0!"), "a-b=1@1 ");
}

TEST(Workbooks, TheExampleEqualsItsCsv) {
  EXPECT_EQ(instance_to_json(read_instance("examples/cooling.xlsx")),
            instance_to_json(read_instance("examples/cooling.csv")));
}

}  // namespace
}  // namespace mbt
