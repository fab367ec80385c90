#include <fmt/format.h>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/answers_json.hpp"
#include "reports/instance/answers_text.hpp"

namespace mbt::cli {
namespace {

constexpr std::uint64_t kMostRuns = 1'000'000'000'000;

workbench::Figures measure(const Arguments& arguments, const Instance& instance,
                           const workbench::Choice& choice) {
  if (const auto runs = arguments.whole_number("--simulate", 2, kMostRuns)) {
    const std::uint64_t seed = arguments.whole_number("--seed").value_or(1);
    return {choice.label, choice.budget,
            workbench::simulate(instance, workbench::walk_of(instance, choice), *runs, seed)};
  }
  try {
    return workbench::exact_figures(instance, choice);
  } catch (const workbench::OnlySimulationFits& error) {
    throw LimitError(fmt::format("{}; --simulate N gives an estimate instead", error.what()));
  }
}

ExitCode run_evaluate(const Arguments& arguments) {
  if (!arguments.has("--strategy") && !arguments.has("--order") &&
      !arguments.has("--skip-settled")) {
    throw InputError("evaluate needs --strategy or --order; see --help");
  }
  OutputFiles files(arguments);
  const Reading reading = read_with_report(arguments, "FILE");
  workbench::Remainder rest = left_to_answer(arguments, reading, choice_of(arguments, reading));
  const Instance& instance = rest.instance;
  workbench::Choice& choice = *rest.choice;
  choice.budget = budget_of(arguments);
  if (arguments.has("--strategy-out")) {
    files.add_strategy({{1, workbench::graph_of(instance, choice)}}, instance);
  }
  std::optional<Rational> optimum;
  if (arguments.has("--compare")) optimum = optimal_cost(instance).cost;
  // The guarantee comes first. It refuses a table of attempts that is too large, which must not
  // lead to the hint below, since --simulate needs that table too.
  const std::optional<workbench::Guarantee> guarantee = workbench::guarantee_of(instance, choice);
  workbench::Figures figures = measure(arguments, instance, choice);
  figures.guarantee = guarantee;
  figures.optimal_cost = optimum;
  if (rest.has_failed) workbench::mark_as_failed(figures);
  const std::string written = files.write();
  print(arguments.json() ? figures_json(figures).dump() : figures_text(figures) + written);
  const auto* simulation = std::get_if<workbench::Simulation>(&figures.measured);
  if (simulation != nullptr && simulation->limit) {
    throw LimitError(fmt::format("{}; the estimate is from the first {} runs", *simulation->limit,
                                 simulation->runs));
  }
  return ExitCode::Done;
}

}  // namespace

Command evaluate_command() {
  return {
      "evaluate",
      "Measure a strategy exactly, or estimate its figures",
      {"mbt evaluate examples/depth-first-gap.json --strategy depth-first --compare",
       "mbt evaluate examples/cooling.csv --skip-settled --compare",
       "mbt evaluate examples/data-centre.json --strategy increasing --simulate 1000 --seed 1"},
      {file_option(),
       strategy_option("What to measure"),
       order_option(),
       skip_settled_option(),
       gap_option(),
       attempts_option(),
       known_option(),
       {"--budget", "B", "The budget of opt1 or steepest-ascent; another strategy is pruned to it"},
       {"--compare", "", "Also give the optimal cost and the ratio to it"},
       {"--simulate", "N", "Estimate from N random runs, for instances past exact analysis"},
       {.name = "--seed",
        .value_name = "S",
        .help = "The seed of --simulate (default: 1)",
        .needs = {"--simulate"}},
       {"--strategy-out", "F", "Write the strategy to F.json or F.dot"}},
      run_evaluate};
}

}  // namespace mbt::cli
