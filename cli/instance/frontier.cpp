// A certificate that was asked for is made before the curve. It is the larger job, so an instance
// that is too large for it is refused before any time goes into the curve.
#include <mbt/algorithms.hpp>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/answers_json.hpp"
#include "reports/instance/answers_text.hpp"
#include "reports/svg/chart.hpp"
#include "verify/certificates/writer/certificate.hpp"

namespace mbt::cli {
namespace {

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
    const auto kind =
        budget ? CertificateRequest::Kind::BestProbability : CertificateRequest::Kind::Frontier;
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
    files.add("--certificate",
              certificate_text(instance, {CertificateRequest::Kind::BudgetFactor, 0, named}));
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
  const Reading reading = read_with_report(arguments, "FILE");
  const Instance& instance = reading.instance;
  const std::optional<workbench::Choice> choice = choice_of(arguments, reading);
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

}  // namespace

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

}  // namespace mbt::cli
