#include "enumerators/export/export.hpp"

#include "cli/instance/commands.hpp"
#include "cli/instance/options.hpp"
#include "cli/reading.hpp"
#include "src/io/json.hpp"

namespace mbt::cli {
namespace {

ExitCode run_export(const Arguments& arguments) {
  const Instance instance = read_and_tell(arguments, "FILE", Audience::Programs);
  const std::optional<Rational> budget = budget_of(arguments);
  const std::string language = *arguments.text("--to");
  const LpNumbers numbers = language == "lp" ? LpNumbers::Integers : LpNumbers::Decimals;
  const std::string model =
      language == "prism" ? prism_text(instance, budget) : lp_text(instance, budget, numbers);
  print(arguments.json() ? Json::document().set("to", language).set("model", model).dump() : model);
  return ExitCode::Done;
}

}  // namespace

Command export_command() {
  return {"export",
          "Print the same problem for another solver",
          {"mbt export examples/and-or.json --to lp --budget 2 > model.lp"},
          {file_option(),
           {.name = "--to",
            .value_name = "FORMAT",
            .help = "An MDP for PRISM, or a linear program: lp for exact solvers such as\n"
                    "QSopt_ex, lp-float for floating-point ones such as CBC",
            .required = true,
            .choices = {"prism", "lp", "lp-float"}},
           {"--budget", "B", "Ask for the best probability at this budget, not the optimal cost"}},
          run_export};
}

}  // namespace mbt::cli
