#include <fmt/core.h>

#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "src/io/files.hpp"
#include "verify/registry.hpp"
#include "verify/runner/counterexample_file.hpp"

namespace mbt::cli {
namespace {

ExitCode run_replay(const Arguments& arguments) {
  const std::string path = *arguments.text("FILE");
  StoredCounterexample stored = parse_counterexample(read_file(path), origin_of(path));
  // Whoever replays a file wants a second opinion, so the tuned solvers take no part.
  stored.settings.solver = Solver::Plain;
  ClaimResult result;
  try {
    result =
        check_case(find_claim(arguments.claims(), stored.claim), stored.witness, stored.settings);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", origin_of(path), error.what()));
  }
  result.command = command_line(arguments, {"replay", path});
  return present(arguments, {result});
}

}  // namespace

Command replay_command() {
  return {"replay",
          "Decide a counterexample file again, with the plain solvers",
          {"mbt replay counterexamples/inside-out-6b-increasing.json"},
          {{.name = "FILE", .help = "As check, fuzz, search or audit wrote it", .required = true}},
          run_replay};
}

}  // namespace mbt::cli
