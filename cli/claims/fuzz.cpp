#include "verify/runner/hunt/fuzz.hpp"

#include <fmt/format.h>

#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::cli {
namespace {

ExitCode run_fuzz(const Arguments& arguments) {
  out_folder_from(arguments);
  const Claim& claim = find_claim(arguments.claims(), *arguments.text("ID"));
  const FuzzOptions options{seed_from(arguments), arguments.whole_number("--runs", 1),
                            arguments.time_limit()};
  auto [result, runs] = fuzz(claim, options, settings_from(arguments));
  const std::string seed = std::to_string(options.seed);
  result.command =
      repeat_command(arguments, {"fuzz", claim.id, "--seed", seed, "--runs", std::to_string(runs)});
  save_counterexample(arguments, result, "-fuzz-" + seed);
  return present(arguments, {result});
}

}  // namespace

Command fuzz_command() {
  return {.name = "fuzz",
          .summary = "Try a claim on random cases, and shrink the first that fails",
          .examples = {"mbt fuzz inside-out-6b --mutant increasing",
                       "mbt fuzz latency --time-limit 60"},
          .options = {{.name = "ID", .help = "The claim; `claims` lists them", .required = true},
                      {"--runs", "N",
                       fmt::format(
                           "How many instances (default: {}, or as many as --time-limit allows)",
                           kDefaultFuzzRuns)},
                      seed_option(),
                      mutant_option(),
                      constant_option(),
                      out_option("counterexamples/", "here")},
          .run = run_fuzz,
          .keeps_own_time = true};
}

}  // namespace mbt::cli
