#include <filesystem>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/checklist_report.hpp"
#include "src/io/files.hpp"

namespace mbt::cli {
namespace {

/// This many steps fill about five sheets of A4.
constexpr std::uint64_t kUsualSteps = 150;
constexpr std::uint64_t kMostSteps = 5000;

ExitCode run_plan(const Arguments& arguments) {
  OutputFiles files(arguments);
  const auto most_steps =
      static_cast<int>(arguments.whole_number("--steps", 0, kMostSteps).value_or(kUsualSteps));
  const Reading reading = read_with_report(arguments, "FILE");
  const workbench::Course course(reading.instance, known_of(arguments, reading),
                                 choice_of(arguments, reading),
                                 arguments.whole_number("--seed").value_or(1));
  const workbench::Checklist checklist =
      workbench::checklist_of(course, reading.input_order, most_steps);

  const std::filesystem::path source = origin_of(*arguments.text("FILE"));
  const bool is_html = has_extension(*arguments.text("--out"), ".html");
  files.add("--out",
            checklist_document(checklist, reading, source.filename().string(),
                               is_html ? Printout::Format::Html : Printout::Format::Markdown));
  const std::string written = files.write();
  print(arguments.json() ? checklist_json(checklist).dump() : checklist_text(checklist) + written);
  return ExitCode::Done;
}

}  // namespace

Command plan_command() {
  std::vector<Option> options = course_options();
  options.insert(options.begin(), file_option());
  options.push_back({.name = "--out",
                     .value_name = "F",
                     .help = "Write the checklist to F.html or F.md",
                     .required = true});
  options.push_back(
      {"--steps", "N",
       "Give a short form if the full strategy has more than N steps (default: 150)"});
  return {"plan",
          "Write a checklist that a technician can follow with no computer",
          {"mbt plan examples/cooling.csv --out plan.html",
           "mbt plan examples/cooling.csv --known grid=fail --out plan.md"},
          std::move(options),
          run_plan};
}

}  // namespace mbt::cli
