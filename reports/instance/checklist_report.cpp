#include "reports/instance/checklist_report.hpp"

#include <fmt/format.h>

#include "reports/escape.hpp"
#include "reports/instance/plain_words.hpp"
#include "src/core/assignment.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using workbench::Checklist;
using workbench::Figure;
using workbench::Flowchart;
using workbench::TestList;

/// "This plan saves 1.2 (14%)", or what it costs more than `other`.
std::string saving_text(const Figure& own, const Figure& other) {
  const Figure difference{abs(own.value - other.value), own.is_exact && other.is_exact};
  if (difference.value <= own.margin.value_or(0) + other.margin.value_or(0)) {
    return difference.is_exact ? "This plan costs the same"
                               : "The estimates show no clear difference";
  }
  const std::string share =
      other.value == 0 ? "" : " (" + to_decimal(100 * difference.value / other.value, 3) + "%)";
  return own.value < other.value ? "This plan saves " + cost_text(difference) + share
                                 : "This plan costs " + cost_text(difference) + " more" + share;
}

std::vector<std::string> head_lines(const Checklist& checklist) {
  const Figure& cost = checklist.expected_cost;
  std::vector<std::string> lines{
      fmt::format("Expected cost: {}. Worst cost: {}.", cost_text(cost),
                  cost_text({checklist.worst_cost})),
      fmt::format("The sheet's own order, skipping what is settled, costs {}. {}.",
                  cost_text(checklist.listed_order_cost),
                  saving_text(cost, checklist.listed_order_cost))};
  if (checklist.chance_of_working) {
    lines.push_back("Chance that the system works: " + chance_text({*checklist.chance_of_working}) +
                    ".");
  }
  if (!checklist.is_short_form) {
    lines.push_back("Strategy: " + strategy_text(checklist.strategy) + ".");
    return lines;
  }
  lines.emplace_back("This is a short form, since the full strategy is too long to print.");
  lines.push_back("Full strategy: " + strategy_text(checklist.strategy) + ".");
  if (const std::optional<Figure>& full = checklist.full_cost) {
    lines.push_back(
        fmt::format("The full strategy costs {}. {}.", cost_text(*full), saving_text(cost, *full)));
  }
  return lines;
}

std::size_t step_count(const Checklist& checklist) {
  const auto* chart = std::get_if<Flowchart>(&checklist.form);
  return chart != nullptr ? chart->steps.size() : std::get<TestList>(checklist.form).lines.size();
}

class ChecklistWriter {
 public:
  ChecklistWriter(const Checklist& checklist, const Reading& reading, Printout& out)
      : checklist_(checklist),
        reading_(reading),
        instance_(reading.instance),
        network_(std::get_if<Matroid::Graphic>(&instance_.matroid().form())),
        out_(out) {}

  void write() const {
    out_.add_list(head_lines(checklist_));
    for (const Value value : {Value::One, Value::Zero}) {
      std::vector<std::string> names;
      for (const int each : with_value(checklist_.known, value)) {
        names.push_back(instance_.variable(each).name);
      }
      if (names.empty()) continue;
      out_.add_paragraph(fmt::format("Already known to have {}: {}.",
                                     value == Value::One ? "passed" : "failed", join(names, "; ")));
    }
    if (const auto ending = workbench::ending_of(instance_, checklist_.known)) {
      out_.add_paragraph("No test is needed. " + ending_text(instance_, *ending));
      return;
    }
    std::visit([this](const auto& form) { write(form); }, checklist_.form);
  }

 private:
  /// The columns that tell a technician which part to test, followed by `more`.
  Printout::Row head_row(const Printout::Row& more) const {
    Printout::Row row{"Step", "Test", "Cost"};
    if (instance_.is_partition()) row.insert(row.end() - 1, "Group");
    if (network_ != nullptr) row.insert(row.end() - 1, "Between");
    row.insert(row.end(), more.begin(), more.end());
    return row;
  }

  Printout::Row step_row(std::size_t index, int variable, const Printout::Row& more) const {
    const Variable& test = instance_.variable(variable);
    Printout::Row row{std::to_string(index + 1), test.name};
    if (instance_.is_partition())
      row.push_back(class_name(instance_, instance_.class_of(variable)));
    if (network_ != nullptr) {
      const auto [from, to] = network_->edges[variable];
      row.push_back(vertex_name(reading_, from) + " and " + vertex_name(reading_, to));
    }
    row.push_back(cost_text({test.cost}));
    row.insert(row.end(), more.begin(), more.end());
    return row;
  }

  std::string target_text(const Flowchart::Target& target) const {
    if (const int* step = std::get_if<int>(&target)) return fmt::format("go to {}", *step + 1);
    return "Stop. " + ending_text(instance_, std::get<workbench::Ending>(target));
  }

  void write(const Flowchart& chart) const {
    out_.add_heading("Steps");
    out_.add_paragraph("Start at step 1. Make the test, tick its result, and go where that says.");
    std::vector<Printout::Row> rows;
    rows.reserve(chart.steps.size());
    for (const auto& [variable, on_pass, on_fail] : chart.steps) {
      rows.push_back(step_row(rows.size(), variable, {target_text(on_pass), target_text(on_fail)}));
    }
    out_.add_table(head_row({"If it passes", "If it fails"}), rows, 2);
  }

  void write(const TestList& list) const {
    out_.add_heading("Rules");
    out_.add_list(rules_of(list));
    if (instance_.is_partition()) write_groups();
    out_.add_heading("Steps");
    std::vector<std::size_t> step_of(instance_.size());
    const auto sets_text = [&](const std::vector<ElementSet>& sets) -> std::string {
      std::vector<std::string> choices;
      for (const ElementSet& set : sets) {
        std::vector<std::string> steps;
        for (const int variable : set) steps.push_back(std::to_string(step_of[variable]));
        choices.push_back(set.empty() ? "always" : join(steps, "+"));
      }
      return sets.empty() ? "never" : join(choices, " or ");
    };
    std::vector<Printout::Row> rows;
    for (const auto& [variable, skip_after, fatal_after] : list.lines) {
      Printout::Row more{"pass", "fail"};
      if (list.has_sets) more.insert(more.begin(), {sets_text(skip_after), sets_text(fatal_after)});
      rows.push_back(step_row(rows.size(), variable, more));
      step_of[variable] = rows.size();
    }
    Printout::Row more{"Passed", "Failed"};
    if (list.has_sets) more.insert(more.begin(), {"Skip after", "Stop after"});
    out_.add_table(head_row(more), rows, 2);
  }

  std::vector<std::string> rules_of(const TestList& list) const {
    const std::string in_turn = "Take the steps in turn, and tick each result.";
    const std::string works = "stop. " + ending_text(instance_, {true});
    if (instance_.is_partition()) {
      return {in_turn + " Count only the tests of this list.",
              "Once a group has the passes that it needs, skip its other steps.",
              "Once a group has the failures that stop it, stop. The table gives the ending.",
              "Once every group in the table has its passes, " + works};
    }
    const std::string failed = "stop. " + ending_text(instance_, {false});
    const std::string enough = fmt::format("Once {} of the steps {} passed, {}", list.passes_needed,
                                           list.passes_needed == 1 ? "has" : "have", works);
    if (network_ != nullptr) {
      return {in_turn + " Mark it on a drawing of the network too, with any known beforehand.",
              "Skip a link if its two ends are already joined through links that have passed.",
              "If a link fails, and every route between its ends now has a failed link, " + failed,
              enough};
    }
    if (list.has_sets) {
      return {in_turn + " In the table, “1+2 or 4” means both steps 1 and 2, or else step 4.",
              "Skip a step if the steps under “Skip after” have passed.",
              "If a step fails, and the steps under “Stop after” have failed too, " + failed,
              enough};
    }
    return {in_turn +
                " This system has too many rules to list, so they are given by rank: the "
                "largest number of independent parts in a set.",
            "Skip a part if it adds nothing to the rank of the parts that have passed.",
            fmt::format("Once the parts that have not failed have a rank below {}, {}",
                        instance_.matroid().rank(), failed),
            enough};
  }

  void write_groups() const {
    std::vector<Printout::Row> rows;
    for (int index = 0; index < std::ssize(instance_.classes()); ++index) {
      const PartitionClass& each = instance_.classes()[index];
      const auto known = [&](Value value) {
        return std::ssize(with_value(checklist_.known, value, each));
      };
      if (known(Value::One) >= each.k) continue;
      rows.push_back({class_name(instance_, index), std::to_string(each.k - known(Value::One)),
                      std::to_string(each.zeros_needed() - known(Value::Zero)),
                      ending_text(instance_, {false, index})});
    }
    out_.add_table({"Group", "Passes needed", "Failures that stop it", "Ending if it stops"}, rows);
  }

  const Checklist& checklist_;
  const Reading& reading_;
  const Instance& instance_;
  const Matroid::Graphic* network_;
  Printout& out_;
};

/// An exact figure is a string under `key`, and any other a number under the same key in
/// `estimate`.
void set_figure(Json& exact, Json& estimate, std::string_view key, const Figure& figure) {
  if (figure.is_exact) {
    exact.set(key, figure.value);
  } else {
    estimate.set(key, Json::Number{to_decimal(figure.value)});
  }
}

}  // namespace

std::string checklist_document(const Checklist& checklist, const Reading& reading,
                               std::string_view source, Printout::Format format) {
  Printout out(format, fmt::format("Test plan for {}", source));
  ChecklistWriter(checklist, reading, out).write();
  return std::move(out).finish();
}

std::string checklist_text(const Checklist& checklist) {
  std::string text = fmt::format("The plan has {}.\n", counted(step_count(checklist), "step"));
  for (const std::string& line : head_lines(checklist)) text += report::plain(line) + "\n";
  return text;
}

Json checklist_json(const Checklist& checklist) {
  Json result = Json::document();
  result.set("strategy", checklist.strategy.label).set("short_form", checklist.is_short_form);
  result.set("form", std::holds_alternative<Flowchart>(checklist.form) ? "flowchart" : "list");
  result.set("steps", step_count(checklist)).set("worst_cost", checklist.worst_cost);
  Json estimate = Json::object();
  set_figure(result, estimate, "expected_cost", checklist.expected_cost);
  set_figure(result, estimate, "listed_order_cost", checklist.listed_order_cost);
  if (checklist.full_cost) set_figure(result, estimate, "full_cost", *checklist.full_cost);
  if (estimate != Json::object()) result.set("estimate", std::move(estimate));
  return result;
}

}  // namespace mbt
