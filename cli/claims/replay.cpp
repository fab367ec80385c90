#include <fmt/format.h>

#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "src/io/files.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt::cli {
namespace {

ClaimResult replay(const Arguments& arguments, const std::string& path,
                   StoredCounterexample stored) {
  // Whoever replays a file wants a second opinion, so the tuned solvers take no part.
  stored.settings.solver = Solver::Plain;
  try {
    ClaimResult result =
        check_case(find_claim(arguments.claims(), stored.claim), stored.witness, stored.settings);
    result.command = command_line(arguments, {"replay", path});
    return result;
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", origin_of(path), error.what()));
  }
}

ExitCode run_replay(const Arguments& arguments) {
  const std::string path = *arguments.text("FILE");
  std::vector<ClaimResult> results;
  for (StoredCounterexample& stored : parse_counterexamples(read_file(path), origin_of(path))) {
    results.push_back(replay(arguments, path, std::move(stored)));
  }
  return present(arguments, results);
}

}  // namespace

Command replay_command() {
  return {"replay",
          "Decide a counterexample file again, with the plain solvers",
          {"mbt replay counterexamples/inside-out-6b-increasing.json"},
          {{.name = "FILE",
            .help = "A counterexample, or the JSON results of check, fuzz, search or audit",
            .required = true}},
          run_replay};
}

}  // namespace mbt::cli
