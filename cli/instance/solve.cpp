// Whatever is known is printed, also when a limit is reached or a file cannot be made. The exit
// code and the message then say what is missing.
#include <fmt/format.h>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/answers_json.hpp"
#include "reports/instance/answers_text.hpp"
#include "reports/instance/bounds_report.hpp"
#include "verify/certificates/writer/solution_proof.hpp"

namespace mbt::cli {
namespace {

/// Makes the files that were asked for, or says why there are none. The search may have used all of
/// --time-limit, so this work gets the same time again.
std::optional<std::string> add_files(const Arguments& arguments, const Instance& instance,
                                     const bounds::Answer& answer, OutputFiles& files) {
  const auto started = std::chrono::steady_clock::now();
  const auto time = arguments.time_limit();
  const LimitScope scope({.time = time});
  const char* making = "certificate";
  try {
    if (arguments.has("--certificate")) {
      files.add("--certificate", solution_certificate(instance));
    }
    making = "strategy file";
    if (arguments.has("--strategy-out")) files.add_strategy({{1, answer.graph()}}, instance);
  } catch (const LimitError& error) {
    const bool is_late = time && std::chrono::steady_clock::now() - started >= *time;
    return fmt::format(
        "there is no {}, and nothing was written: {}", making,
        is_late ? fmt::format("it is too large to build in {:g} s", time->count()) : error.what());
  }
  return std::nullopt;
}

std::string shortfall(const CostBounds& bounds, const BoundsSettings& settings) {
  const std::string why = bounds.limit ? ": " + *bounds.limit : "";
  if (settings.gap) {
    return fmt::format("the gap that was proved is {}, not {}%{}", gap_text(bounds),
                       to_decimal(100 * *settings.gap), why);
  }
  return fmt::format("the optimum was not found{}; --gap G accepts bounds{}", why,
                     settings.until_limit ? "" : ", and --time-limit SECONDS allows more work");
}

ExitCode run_solve(const Arguments& arguments) {
  OutputFiles files(arguments);
  const BoundsSettings settings{.gap = gap_of(arguments),
                                .until_limit = arguments.time_limit().has_value(),
                                .seed = arguments.whole_number("--seed").value_or(1)};
  std::optional<LimitScope> search_time(Limits{.time = arguments.time_limit()});
  const Reading reading = read_with_report(arguments, "FILE");
  const Instance& instance = reading.instance;
  if (arguments.has("--certificate") && !instance.is_partition()) {
    throw InputError(
        "--certificate: there is no certificate for this instance, as one needs a partition "
        "matroid: an instance with \"classes\"");
  }
  const workbench::Remainder rest = left_to_answer(arguments, reading);
  if (arguments.has("--certificate") && rest.has_failed) {
    throw InputError("--certificate: the known outcomes show that f is 0, so no instance is left");
  }
  const workbench::Solution solution =
      workbench::solve(instance, known_of(arguments, reading), rest, settings);
  search_time.reset();
  const CostBounds& bounds = solution.answer.bounds;
  const auto no_files = add_files(arguments, rest.instance, solution.answer, files);
  const std::string written = no_files ? "" : files.write();
  print(arguments.json() ? solution_json(solution, instance).dump()
                         : solution_text(solution, instance) + written);
  if (bounds.is_within(settings.gap.value_or(0))) {
    if (no_files) throw LimitError(*no_files);
    return ExitCode::Done;
  }
  if (no_files) warn(*no_files);
  throw LimitError(shortfall(bounds, settings));
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Find the least expected cost of evaluating an instance, or bounds on it",
          {"mbt solve examples/cooling.csv --strategy-out plan.dot",
           "mbt solve examples/data-centre.json --gap 2%"},
          {file_option(),
           known_option(),
           {"--gap", "G", "Be content with bounds that are proved to be within G, such as 0.2%"},
           {"--seed", "S", "The seed of the runs that are sampled on a large network (default: 1)"},
           {"--strategy-out", "F", "Write the optimal or near-optimal strategy to F.json or F.dot"},
           {"--certificate", "F", "Write a proof of the optimal cost, for mbt-certcheck"}},
          run_solve,
          /*keeps_own_time=*/true};
}

}  // namespace mbt::cli
