// A certificate is made before the answer, because it refuses sooner what is too large.
#include <fmt/format.h>

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "reports/instance/answers_json.hpp"
#include "reports/instance/answers_text.hpp"
#include "verify/certificates/writer/certificate.hpp"

namespace mbt::cli {
namespace {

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
    files.add("--certificate", certificate_text(instance, {CertificateRequest::Kind::OptimalCost}));
  }
  const workbench::Solution solution = solve_or_advise(instance);
  if (arguments.has("--strategy-out"))
    files.add_strategy({{1, optimal_strategy(instance)}}, instance);
  const std::string written = files.write();
  print(arguments.json() ? solution_json(solution, instance).dump()
                         : solution_text(solution, instance) + written);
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

}  // namespace mbt::cli
