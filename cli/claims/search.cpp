#include "verify/runner/hunt/search.hpp"

#include <mbt/io.hpp>

#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "cli/reading.hpp"
#include "reports/growth.hpp"
#include "src/io/files.hpp"
#include "src/io/input_limits.hpp"
#include "verify/claims/registry.hpp"

namespace mbt::cli {
namespace {

SearchOptions search_options_from(const Arguments& arguments) {
  if (arguments.text("--plot") == "") throw InputError("--plot: expected a file");
  SearchOptions options{.seed = seed_from(arguments),
                        .climbs = arguments.whole_number("--climbs", 1),
                        .time = arguments.time_limit(),
                        .keep_going = arguments.has("--keep-going"),
                        .by_size = arguments.has("--by-size")};
  if (arguments.has("--from")) options.from = read_and_tell(arguments, "--from");
  if (const auto most = arguments.whole_number("--max-variables", 1, kMaxVariables)) {
    options.max_variables = static_cast<int>(*most);
  }
  return options;
}

/// On a failure this warns and returns false, so that the search's result is still printed.
bool save_plot(const std::string& path, ClaimResult& result) {
  try {
    write_file(path, growth_svg_file(result));
    result.files.push_back(path);
    return true;
  } catch (const InputError& error) {
    warn(error.what());
    return false;
  }
}

ExitCode run_search(const Arguments& arguments) {
  const std::string folder = out_folder_from(arguments);
  const Claim& claim = find_claim(arguments.claims(), *arguments.text("ID"));
  const SearchOptions options = search_options_from(arguments);
  ClaimResult result = search(claim, options, settings_from(arguments));

  const std::string seed = std::to_string(options.seed);
  std::vector<std::string> words = {"search", claim.id, "--seed", seed};
  for (const std::string name : {"--climbs", "--time-limit", "--from", "--p", "--max-variables"}) {
    if (const auto value = arguments.text(name)) words.insert(words.end(), {name, *value});
  }
  for (const std::string name : {"--keep-going", "--by-size"}) {
    if (arguments.has(name)) words.push_back(name);
  }
  result.command = repeat_command(arguments, words);
  save_counterexample(arguments, result, "-search-" + seed);
  bool saved = true;
  if (result.worst) {
    Attachment record{"records/" + file_stem(result, "-" + seed) + ".json",
                      instance_to_json(result.worst->witness.instance)};
    saved = save(arguments, record);
    if (saved) result.files.push_back(path_in(folder, record.file_name));
  }
  if (const auto plot = arguments.text("--plot")) saved = save_plot(*plot, result) && saved;
  const ExitCode code = present(arguments, {result});
  return code == ExitCode::Done && !saved ? ExitCode::BadInput : code;
}

}  // namespace

Command search_command() {
  Command command{
      .name = "search",
      .summary = "Hunt for the instance with the worst figure, for a minute or --time-limit",
      .examples = {"mbt search inside-out-6b --time-limit 10",
                   "mbt search inside-out-6b --by-size --plot growth.svg"},
      .options = {{.name = "ID", .help = "The claim; `claims` lists them", .required = true},
                  {"--climbs", "N",
                   "Stop after N climbs (with --by-size, for each size), so that a seed repeats"},
                  {"--from", "FILE", "Start the climbs at this instance"},
                  {"--max-variables", "N", "Climb up to this size, in place of the claim's own"},
                  {.name = "--keep-going", .help = "Go on past a violation, to the worst figure"},
                  {.name = "--by-size",
                   .help = "Give the worst figure for each size, and say whether it grows"},
                  {.name = "--plot",
                   .value_name = "F.svg",
                   .help = "Draw the worst figure by size",
                   .needs = {"--by-size"}},
                  seed_option(),
                  mutant_option(),
                  constant_option(),
                  out_option("records/ and counterexamples/", "here")},
      .run = run_search,
      .keeps_own_time = true};
  return with_reading_options(std::move(command), "--from");
}

}  // namespace mbt::cli
