#include "verify/runner/hunt/search.hpp"

#include <mbt/io.hpp>

#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::cli {
namespace {

ExitCode run_search(const Arguments& arguments) {
  const std::string folder = out_folder_from(arguments);
  const Claim& claim = find_claim(arguments.claims(), *arguments.text("ID"));
  const SearchOptions options{seed_from(arguments), arguments.whole_number("--climbs", 1),
                              arguments.time_limit()};
  ClaimResult result = search(claim, options, settings_from(arguments));

  const std::string seed = std::to_string(options.seed);
  std::vector<std::string> words = {"search", claim.id, "--seed", seed};
  for (const std::string name : {"--climbs", "--time-limit"}) {
    if (const auto value = arguments.text(name)) words.insert(words.end(), {name, *value});
  }
  result.command = repeat_command(arguments, words);
  save_counterexample(arguments, result, "-search-" + seed);
  bool saved = true;
  if (result.worst) {
    const Attachment record{"records/" + file_stem(result, "-" + seed) + ".json",
                            instance_to_json(result.worst->witness.instance)};
    saved = save(arguments, record);
    if (saved) result.files.push_back(path_in(folder, record.file_name));
  }
  const ExitCode code = present(arguments, {result});
  return code == ExitCode::Done && !saved ? ExitCode::BadInput : code;
}

}  // namespace

Command search_command() {
  return {.name = "search",
          .summary = "Hunt for the instance with the worst figure, for a minute or --time-limit",
          .examples = {"mbt search inside-out-6b --time-limit 10"},
          .options = {{.name = "ID", .help = "The claim; `claims` lists them", .required = true},
                      {"--climbs", "N", "Stop after N climbs, so that a seed repeats exactly"},
                      seed_option(),
                      mutant_option(),
                      constant_option(),
                      out_option("records/ and counterexamples/", "here")},
          .run = run_search,
          .keeps_own_time = true};
}

}  // namespace mbt::cli
