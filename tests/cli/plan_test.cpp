// Reads a printed plan as a technician would, from its text alone, and follows it on every input.
#include <map>
#include <mbt/io.hpp>
#include <regex>
#include <sstream>

#include "tests/cli/instance_commands.hpp"

namespace mbt {
namespace {

using testing::HasSubstr;
using testing::Not;
using Row = std::map<std::string, std::string>;

std::vector<std::string> pieces(const std::string& text, const std::string& separator) {
  const std::regex pattern(separator);
  return {std::sregex_token_iterator(text.begin(), text.end(), pattern, -1), {}};
}

/// The rows of the Markdown table whose first column is `first`, by the heads of the columns.
std::vector<Row> table_of(const std::string& page, const std::string& first) {
  std::istringstream lines(page.substr(std::min(page.find("\n| " + first) + 1, page.size())));
  std::vector<std::vector<std::string>> cells;
  for (std::string line; std::getline(lines, line) && line.starts_with("| ");) {
    cells.push_back(pieces(line.substr(2), " \\| ?(☐ )?"));
  }
  std::vector<Row> rows(std::max<std::size_t>(cells.size(), 2) - 2);
  for (std::size_t row = 0; row < rows.size(); ++row) {
    for (std::size_t column = 0; column < cells[0].size(); ++column) {
      rows[row][cells[0][column]] = cells[row + 2].at(column);
    }
  }
  return rows;
}

std::string found_in(const std::string& page, const std::string& pattern) {
  std::smatch match;
  return std::regex_search(page, match, std::regex(pattern)) ? match.str(1) : "";
}

class PaperPlan {
 public:
  struct Outcome {
    std::string ending;
    Rational cost;
  };

  explicit PaperPlan(const std::string& page)
      : steps_(table_of(page, "Step")),
        groups_(table_of(page, "Group")),
        failure_(found_in(page, "stop\\. (The system has failed.*)")),
        passes_needed_(found_in(page, "Once (\\d+) of the steps")) {}

  /// `passes` gives the outcome of each part by its name.
  Outcome follow(const std::map<std::string, bool>& passes) const {
    Rational cost = 0;
    std::map<std::size_t, bool> ticks;
    for (std::size_t at = 0;;) {
      const Row& step = steps_.at(at);
      if (is_skipped(at, ticks)) {
        ++at;
        continue;
      }
      cost += parse_rational(step.at("Cost"));
      const bool passed = ticks[at] = passes.at(step.at("Test"));
      if (step.contains("If it passes")) {
        const std::string& next = step.at(passed ? "If it passes" : "If it fails");
        if (next.starts_with("Stop. ")) return {next.substr(6), cost};
        const std::size_t target = std::stoul(next.substr(std::size("go to"))) - 1;
        EXPECT_GT(target, std::exchange(at, target));
      } else if (const std::string ending = ending_after(at++, ticks); !ending.empty()) {
        return {ending, cost};
      }
    }
  }

 private:
  using Ticks = std::map<std::size_t, bool>;

  int count_in(const std::string& group, const Ticks& ticks, bool passed) const {
    return std::ranges::count_if(ticks, [&](const auto& tick) {
      return tick.second == passed && (group.empty() || steps_[tick.first].at("Group") == group);
    });
  }

  bool has_its_passes(const Row& group, const Ticks& ticks) const {
    return count_in(group.at("Group"), ticks, true) == std::stoi(group.at("Passes needed"));
  }

  const Row& group_of(std::size_t at) const {
    return *std::ranges::find(groups_, steps_[at].at("Group"),
                              [](const Row& row) { return row.at("Group"); });
  }

  static bool holds(const std::string& condition, const Ticks& ticks, bool passed) {
    if (condition == "never" || condition == "always") return condition == "always";
    return std::ranges::any_of(pieces(condition, " or "), [&](const std::string& set) {
      return std::ranges::all_of(pieces(set, "\\+"), [&](const std::string& step) {
        const auto tick = ticks.find(std::stoul(step) - 1);
        return tick != ticks.end() && tick->second == passed;
      });
    });
  }

  /// Whether the ends of a link are joined through passed links, or through untested ones too.
  bool is_joined(std::size_t at, const Ticks& ticks, bool through_untested) const {
    const std::vector<std::string> ends = pieces(steps_[at].at("Between"), " and ");
    std::set<std::string> reached{ends[0]};
    for (std::size_t round = 0; round < steps_.size(); ++round) {
      for (std::size_t link = 0; link < steps_.size(); ++link) {
        if (!(ticks.contains(link) ? ticks.at(link) : through_untested)) continue;
        const std::string& between = steps_[link].at("Between");
        const std::string from = between.substr(0, between.find(' '));
        const std::string to = between.substr(between.rfind(' ') + 1);
        if (reached.contains(from) || reached.contains(to)) reached.insert({from, to});
      }
    }
    return reached.contains(ends[1]);
  }

  bool is_skipped(std::size_t at, const Ticks& ticks) const {
    if (steps_[at].contains("If it passes")) return false;
    if (!groups_.empty()) return has_its_passes(group_of(at), ticks);
    if (steps_[at].contains("Between")) return is_joined(at, ticks, false);
    return holds(steps_[at].at("Skip after"), ticks, true);
  }

  std::string ending_after(std::size_t at, const Ticks& ticks) const {
    const std::string works = "The system works.";
    if (!groups_.empty()) {
      const Row& group = group_of(at);
      if (count_in(group.at("Group"), ticks, false) ==
          std::stoi(group.at("Failures that stop it"))) {
        return group.at("Ending if it stops");
      }
      const auto is_done = [&](const Row& each) { return has_its_passes(each, ticks); };
      return std::ranges::all_of(groups_, is_done) ? works : "";
    }
    if (ticks.at(at)) return count_in("", ticks, true) == std::stoi(passes_needed_) ? works : "";
    const bool is_fatal = steps_[at].contains("Between")
                              ? !is_joined(at, ticks, true)
                              : holds(steps_[at].at("Stop after"), ticks, false);
    return is_fatal ? failure_ : "";
  }

  std::vector<Row> steps_;
  std::vector<Row> groups_;
  std::string failure_;
  std::string passes_needed_;
};

class Plans : public InstanceCommands {
 protected:
  /// Follows the plan on every input that agrees with `known`, and returns the command's JSON.
  JsonInput expect_right_on_every_input(const std::string& name, const std::string& options,
                                        const std::map<std::string, bool>& known = {}) const {
    SCOPED_TRACE(name + " " + options);
    std::string given;
    for (const auto& [part, passed] : known) given += part + (passed ? "=pass," : "=fail,");
    const JsonInput stated =
        json(fmt::format("plan {} --out p.md {} --known '{}'", name, options, given));
    const std::string page = file("p.md");
    const PaperPlan plan(page);
    const Instance instance = parse_instance(file(name));
    Rational expected = 0;
    Rational worst = 0;
    for (unsigned input = 0; input < 1U << instance.size(); ++input) {
      std::map<std::string, bool> passes;
      Assignment truth;
      Rational chance = 1;
      for (const Variable& part : instance.variables()) {
        const bool passed = passes[part.name] = (input >> truth.size() & 1U) != 0;
        truth.push_back(passed ? Value::One : Value::Zero);
        if (!known.contains(part.name)) chance *= passed ? part.p : Rational(1 - part.p);
      }
      if (!std::ranges::includes(passes, known)) continue;
      const auto [ending, cost] = plan.follow(passes);
      EXPECT_THAT(true_endings(instance, truth), testing::Contains(ending)) << input;
      expected += chance * cost;
      worst = std::max(worst, cost);
    }
    EXPECT_EQ(stated.at("expected_cost").as_rational(), expected);
    EXPECT_EQ(stated.at("worst_cost").as_rational(), worst);
    EXPECT_THAT(page, HasSubstr(fmt::format("Expected cost: {}. Worst cost: {}.",
                                            to_decimal(expected), to_decimal(worst))));
    return stated;
  }

  static std::vector<std::string> true_endings(const Instance& instance, const Assignment& truth) {
    if (certificate_of(instance, truth) == Certificate::One) return {"The system works."};
    if (std::holds_alternative<Matroid::Graphic>(instance.matroid().form())) {
      return {"The system has failed: the network is cut apart."};
    }
    if (!instance.is_partition()) {
      return {"The system has failed: the parts that are left are not enough."};
    }
    const std::map<std::string, std::string> sentences{
        {"pumps", "Pumps have failed: 2 of 3 are needed."},
        {"valves", "Valves have failed: 1 of 2 is needed."},
        {"power", "Power has failed: 1 of 3 is needed."}};
    std::vector<std::string> endings;
    for (const PartitionClass& each : instance.classes()) {
      if (std::count(truth.begin() + each.first, truth.begin() + each.end(), Value::One) < each.k) {
        endings.push_back(sentences.at(each.name));
      }
    }
    return endings;
  }

  void SetUp() override {
    write("mixed.csv",
          "class,k,name,p,cost\npower,1,diesel,0.85,8\npumps,2,A,0.95,4\nvalves,1,main,0.98,0\n"
          "pumps,2,B,0.6,4\npower,1,grid,0.7,0.5\nvalves,1,bypass,0.6,3\npumps,2,C,0.7,2.5\n"
          "power,1,battery,0.25,2\n");
    write("net.csv",
          "from,to,p,cost\na,b,0.9,1\nb,c,0.5,2\nc,a,0.7,3\nc,d,0.6,1\nd,a,0.8,5\n"
          "d,e,0.9,2\ne,b,0.3,1\n");
    write("fano.json", R"({"matroid": {"type": "linear", "prime": 2, "columns": [[1,0,0], [0,1,0],
        [0,0,1], [1,1,0], [1,0,1], [0,1,1], [1,1,1], [0,0,0]]},
        "p": [0.9, 0.2, 0.5, 0.7, 0.4, 0.6, 0.3, 0.5]})");
  }
};

TEST_F(Plans, GiveTheRightEndingAndTheStatedCostsOnEveryInput) {
  const std::map<std::string, std::string> a_part{
      {"mixed.csv", "B"}, {"net.csv", "c-a"}, {"fano.json", "x4"}};
  for (const auto& [name, part] : a_part) {
    const Rational least = json("solve " + name).at("optimal_cost").as_rational();
    const JsonInput full = expect_right_on_every_input(name, "");
    EXPECT_EQ(full.at("expected_cost").as_rational(), least);
    EXPECT_FALSE(full.at("short_form").as_bool());
    EXPECT_EQ(full.at("listed_order_cost").value(),
              json("evaluate --skip-settled " + name).at("expected_cost").value());

    const JsonInput brief = expect_right_on_every_input(name, "--steps 0");
    EXPECT_EQ(brief.at("form").as_text(), "list");
    EXPECT_EQ(brief.at("full_cost").as_rational(), least);
    EXPECT_LE(brief.at("expected_cost").as_rational(), brief.at("listed_order_cost").as_rational());

    expect_right_on_every_input(name, "--strategy two-sided");
    expect_right_on_every_input(name, "--order " + part);
    expect_right_on_every_input(name, "", {{part, true}});
    expect_right_on_every_input(name, "--steps 0", {{part, false}});
    const JsonInput own = expect_right_on_every_input(name, "--skip-settled --steps 0");
    EXPECT_EQ(own.at("expected_cost").value(), own.at("listed_order_cost").value());
  }
  expect_right_on_every_input("mixed.csv", "--steps 0", {{"B", true}, {"grid", true}});
}

TEST_F(Plans, CompareWithTheOrderOfTheRows) {
  const Rational listed =
      json("evaluate mixed.csv --skip-settled --order diesel,A,main,B,grid,bypass,C,battery")
          .at("expected_cost")
          .as_rational();
  const Rational saved =
      listed - json("plan mixed.csv --out p.md").at("expected_cost").as_rational();
  EXPECT_THAT(file("p.md"),
              HasSubstr(fmt::format("costs {}. This plan saves {} ({}%).", to_decimal(listed),
                                    to_decimal(saved), to_decimal(100 * saved / listed, 3))));
}

TEST_F(Plans, TakeOneClassAtATimeIfThatIsTheBestThatFits) {
  write("six.csv", sheet_of(6, 5));
  const JsonInput plan = json("plan six.csv --out p.md");
  EXPECT_TRUE(plan.at("short_form").as_bool());
  EXPECT_EQ(plan.at("expected_cost").value(),
            json("evaluate six.csv --strategy depth-first").at("expected_cost").value());
  EXPECT_THAT(file("p.md"), testing::ContainsRegex("The full strategy costs .* more \\("));
}

TEST_F(Plans, AreTheSameInBothFormatsAndKeepNamesAsText) {
  json("plan mixed.csv --out p.html");
  json("plan mixed.csv --out p.md");
  const std::string cells = std::regex_replace(file("p.html"), std::regex("(</?td[^>]*>)+"), "|");
  const std::vector<Row> steps = table_of(file("p.md"), "Step");
  EXPECT_GE(steps.size(), 8);
  for (const Row& step : steps) {
    EXPECT_THAT(cells, HasSubstr(fmt::format("<tr>|{}|{}|{}|{}|{}|{}|</tr>", step.at("Step"),
                                             step.at("Test"), step.at("Group"), step.at("Cost"),
                                             step.at("If it passes"), step.at("If it fails"))));
  }
  write("<i>.csv", "class,k,p,name\n<b>,1,0.5,<script>\n<b>,1,0.9,a|[b](c)\n<b>,1,0.9,<u>\n");
  for (const std::string options : {"", "--steps 0 --order '<script>'"}) {
    json("plan '<i>.csv' --known '<u>=0' --out p.html " + options);
    json("plan '<i>.csv' --known '<u>=0' --out p.md " + options);
    EXPECT_THAT(file("p.html"), HasSubstr("&lt;script&gt;"));
    EXPECT_THAT(file("p.html"), Not(testing::ContainsRegex("<(script|b|i|u)>")));
    EXPECT_THAT(file("p.md"), HasSubstr("a\\|\\[b\\](c)"));
    EXPECT_THAT(file("p.md"), Not(testing::ContainsRegex("[^\\]<")));
  }
}

TEST_F(Plans, GiveRulesByRankWhereTheSetsAreTooMany) {
  Json columns = Json::array();
  for (int bits = 1; bits <= 21; ++bits) {
    columns.push(Json::array({bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3 & 1, bits >> 4}));
  }
  write("wide.json",
        Json::object(
            {{"matroid", Json::object({{"type", "linear"}, {"prime", 2}, {"columns", columns}})},
             {"p", Json::array(Json::Array(21, "9/10"))}})
            .dump());
  json("plan wide.json --skip-settled --steps 0 --out p.md");
  EXPECT_THAT(file("p.md"), HasSubstr("have a rank below 5, stop."));
  EXPECT_THAT(file("p.md"), HasSubstr("Once 5 of the steps have passed"));
}

TEST_F(Plans, MarkWhatIsEstimatedAndRoundNoChanceToCertainty) {
  write("long.csv", "class,k,p,count\na,500,0.5,1000\n");
  const JsonInput plan = json("plan long.csv --out p.md");
  EXPECT_FALSE(plan.find("expected_cost"));
  EXPECT_NEAR(plan.at("estimate").at("expected_cost").as_rational().get_d(), 975, 3);
  EXPECT_THAT(file("p.md"), testing::ContainsRegex("Expected cost: about 97[0-9.]* ± "));
  write("sure.csv", "class,k,p,cost\npH probe,1,0.9999987,1234567\n");
  json("plan sure.csv --out p.md");
  for (const char* words : {"works: 99.99987%", "Expected cost: 1234567.", "pH probe has failed"}) {
    EXPECT_THAT(file("p.md"), HasSubstr(words));
  }
}

TEST_F(Plans, SayWhenNoTestIsNeeded) {
  EXPECT_EQ(json("plan mixed.csv --known A=fail,C=fail --out p.md").at("steps").as_text(), "0");
  EXPECT_THAT(file("p.md"), HasSubstr("Already known to have failed: A; C."));
  EXPECT_THAT(file("p.md"), HasSubstr("No test is needed. Pumps have failed: 2 of 3 are needed."));
  expect_refusal("plan mixed.csv --out p.pdf", "ends in .html or .md");
}

TEST_F(Plans, FollowEveryNamedStrategy) {
  write("unit.csv", "class,k,p\npumps,2,0.3\npumps,2,0.6\npumps,2,0.9\n");
  for (const std::string strategy :
       {"alg", "alg-eager", "opt1", "inside-out", "k-of-n", "round-robin", "non-adaptive",
        "near-optimal", "least-price --attempts all"}) {
    expect_right_on_every_input("unit.csv", "--strategy " + strategy);
  }
  EXPECT_THAT(file("p.md"), HasSubstr("at most 5 times the least"));
}

}  // namespace
}  // namespace mbt
