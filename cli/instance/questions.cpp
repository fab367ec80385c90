// The commands that ask one question about an instance: solve, frontier, evaluate and export.
//
// A certificate is made before the answer, because it refuses sooner what is too large.
#include <fmt/core.h>

#include <mbt/algorithms.hpp>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "enumerators/export/export.hpp"
#include "reports/instance/answers_json.hpp"
#include "reports/instance/answers_text.hpp"
#include "reports/svg/chart.hpp"
#include "verify/certificates/certificate.hpp"

namespace mbt::cli {
namespace {

using Proof = CertificateRequest::Kind;

constexpr std::uint64_t kMostRuns = 1'000'000'000'000;

workbench::Solution solve_or_advise(const Instance& instance) {
  try {
    return workbench::solve(instance);
  } catch (const LimitError& error) {
    const bool k_of_n =
        instance.is_partition() && instance.classes().size() == 1 && instance.has_unit_costs();
    throw LimitError(fmt::format("{}; {}", error.what(),
                                 k_of_n ? "for one class the classical rule is optimal, and "
                                          "`evaluate --strategy k-of-n` gives its cost"
                                        : "`advise` still names a good next test"));
  }
}

ExitCode run_solve(const Arguments& arguments) {
  OutputFiles files(arguments);
  const Instance instance = instance_of(arguments);
  if (arguments.has("--certificate")) {
    files.add("--certificate", certificate_text(instance, {Proof::OptimalCost}));
  }
  const workbench::Solution solution = solve_or_advise(instance);
  if (arguments.has("--strategy-out"))
    files.add_strategy({{1, optimal_strategy(instance)}}, instance);
  const std::string written = files.write();
  print(arguments.json() ? solution_json(solution, instance).dump()
                         : solution_text(solution, instance) + written);
  return ExitCode::Done;
}

void require_sensible_frontier(const Arguments& arguments) {
  const bool has_strategy = arguments.has("--strategy") || arguments.has("--order");
  if (arguments.has("--compare") && !has_strategy) {
    throw InputError("--compare sets a strategy against the best: add --strategy or --order");
  }
  if (arguments.has("--strategy-out") && !arguments.has("--budget")) {
    throw InputError("--strategy-out writes the best strategy for one budget: add --budget");
  }
  if (arguments.has("--certificate") && has_strategy && !arguments.has("--compare")) {
    throw InputError("with a strategy, --certificate proves its budget factor: add --compare");
  }
}

workbench::Frontier frontier_of_all(const Arguments& arguments, const Instance& instance,
                                    OutputFiles& files) {
  const std::optional<Rational> budget = budget_of(arguments);
  if (arguments.has("--certificate")) {
    const Proof kind = budget ? Proof::BestProbability : Proof::Frontier;
    files.add("--certificate", certificate_text(instance, {kind, budget.value_or(0)}));
  }
  if (arguments.has("--strategy-out")) {
    files.add_strategy(frontier_strategy(instance, *budget), instance);
  }
  return {.curve = frontier(instance), .budget = budget};
}

workbench::Frontier frontier_of_prunings(const Arguments& arguments, const Instance& instance,
                                         const workbench::Choice& choice, OutputFiles& files) {
  const std::optional<Rational> budget = budget_of(arguments);
  const Strategy graph = workbench::graph_of(instance, choice);
  if (arguments.has("--certificate")) {
    const NamedStrategy named{choice.label, graph};
    files.add("--certificate", certificate_text(instance, {Proof::BudgetFactor, 0, named}));
  }
  std::optional<Curve> optimal;
  if (arguments.has("--compare")) optimal = frontier(instance);
  workbench::Frontier result{pruning_function(instance, graph), choice.label, budget};
  if (optimal) result.comparison = {*optimal, budget_factor(result.curve, *optimal)};
  if (arguments.has("--strategy-out")) {
    files.add_strategy({{1, pruned_strategy(instance, graph, *budget)}}, instance);
  }
  return result;
}

ExitCode run_frontier(const Arguments& arguments) {
  require_sensible_frontier(arguments);
  OutputFiles files(arguments);
  const Instance instance = instance_of(arguments);
  const std::optional<workbench::Choice> choice = choice_of(arguments, instance);
  const workbench::Frontier result = choice
                                         ? frontier_of_prunings(arguments, instance, *choice, files)
                                         : frontier_of_all(arguments, instance, files);
  if (arguments.has("--plot")) {
    files.add("--plot", chart_svg_file(frontier_chart(result),
                                       "The best chance of a 0-certificate for each budget"));
  }
  const std::string written = files.write();
  print(arguments.json() ? frontier_json(result).dump() : frontier_text(result) + written);
  return ExitCode::Done;
}

workbench::Figures measure(const Arguments& arguments, const Instance& instance,
                           const workbench::Choice& choice) {
  if (const auto runs = arguments.whole_number("--simulate", 2, kMostRuns)) {
    const std::uint64_t seed = arguments.whole_number("--seed").value_or(1);
    return {choice.label, choice.budget, workbench::simulate(instance, choice, *runs, seed)};
  }
  try {
    return workbench::exact_figures(instance, choice);
  } catch (const LimitError& error) {
    if (choice.is(workbench::Named::Optimal)) throw;
    throw LimitError(fmt::format("{}; --simulate N gives an estimate instead", error.what()));
  }
}

ExitCode run_evaluate(const Arguments& arguments) {
  if (!arguments.has("--strategy") && !arguments.has("--order")) {
    throw InputError("evaluate needs --strategy or --order; see --help");
  }
  OutputFiles files(arguments);
  const Instance instance = instance_of(arguments);
  workbench::Choice choice = *choice_of(arguments, instance);
  choice.budget = budget_of(arguments);
  if (arguments.has("--strategy-out")) {
    files.add_strategy({{1, workbench::graph_of(instance, choice)}}, instance);
  }
  std::optional<Rational> optimum;
  if (arguments.has("--compare")) optimum = optimal_cost(instance).cost;
  workbench::Figures figures = measure(arguments, instance, choice);
  figures.optimal_cost = optimum;
  const std::string written = files.write();
  print(arguments.json() ? figures_json(figures).dump() : figures_text(figures) + written);
  const auto* simulation = std::get_if<workbench::Simulation>(&figures.measured);
  if (simulation != nullptr && simulation->limit) {
    throw LimitError(fmt::format("{}; the estimate is from the first {} runs", *simulation->limit,
                                 simulation->runs));
  }
  return ExitCode::Done;
}

ExitCode run_export(const Arguments& arguments) {
  const Instance instance = instance_of(arguments);
  const std::optional<Rational> budget = budget_of(arguments);
  const std::string language = *arguments.text("--to");
  const std::string model =
      language == "prism" ? prism_text(instance, budget) : lp_text(instance, budget);
  print(arguments.json() ? Json::document().set("to", language).set("model", model).dump() : model);
  return ExitCode::Done;
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Find the least expected cost of evaluating an instance",
          {"mbt solve examples/cooling.csv --strategy-out plan.dot"},
          {file_option(),
           {"--strategy-out", "F", "Write an optimal strategy to F.json or F.dot"},
           {"--certificate", "F", "Write a proof of the optimal cost, for mbt-certcheck"}},
          run_solve};
}

Command frontier_command() {
  return {"frontier",
          "Find the best chance of a 0-certificate for each expected budget",
          {"mbt frontier examples/near-four.json --budget 2",
           "mbt frontier examples/near-four.json --strategy inside-out --compare --plot q.svg"},
          {file_option(),
           strategy_option("Only the prunings of this strategy",
                           {workbench::Named::Alg, workbench::Named::AlgEager,
                            workbench::Named::SteepestAscent}),
           order_option(),
           {"--budget", "B", "Also give the probability at this expected cost"},
           {"--compare", "", "How many times more budget the strategy needs than the best does"},
           {"--plot", "F", "Draw the curves in F.svg"},
           {"--strategy-out", "F", "Write the best strategy for --budget to F.json or F.dot"},
           {"--certificate", "F",
            "Write a proof of the curve, of its value at --budget, or of the factor of --compare"}},
          run_frontier};
}

Command evaluate_command() {
  return {
      "evaluate",
      "Measure a strategy exactly, or estimate its figures",
      {"mbt evaluate examples/depth-first-gap.json --strategy depth-first --compare",
       "mbt evaluate examples/data-centre.json --strategy increasing --simulate 1000 --seed 1"},
      {file_option(),
       strategy_option("What to measure"),
       order_option(),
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

Command export_command() {
  return {"export",
          "Print the same problem for another solver",
          {"mbt export examples/and-or.json --to lp --budget 2 > model.lp"},
          {file_option(),
           {.name = "--to",
            .value_name = "FORMAT",
            .help = "An MDP for PRISM, or a linear program",
            .required = true,
            .choices = {"prism", "lp"}},
           {"--budget", "B", "Ask for the best probability at this budget, not the optimal cost"}},
          run_export};
}

}  // namespace mbt::cli
