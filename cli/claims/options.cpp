#include "cli/claims/options.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "src/core/host.hpp"
#include "src/io/text.hpp"

namespace mbt::cli {

Option effort_option() {
  return {"--effort", "EFFORT", "How large the suites are: quick, standard (the default) or deep"};
}

Option seed_option() {
  return {"--seed", "S", fmt::format("Fixes every random choice (default: {})", kDefaultSeed)};
}

Option mutant_option() {
  return {"--mutant", "NAME", "Check a deliberately wrong variant; `claims` lists them"};
}

Option constant_option() {
  return {"--constant", "C", "Put C in place of the claim's constant, such as 39/10"};
}

Option strict_option() {
  return {.name = "--strict", .help = "Exit with 1 for a refuted step too"};
}

Option out_option(std::string_view what, std::string_view default_folder) {
  return {"--out", "DIR", fmt::format("Where to write {} (default: {})", what, default_folder)};
}

std::uint64_t seed_from(const Arguments& arguments) {
  return arguments.whole_number("--seed").value_or(kDefaultSeed);
}

SuiteOptions suite_options_from(const Arguments& arguments) {
  return {effort_named(arguments.text("--effort").value_or("standard")), seed_from(arguments)};
}

CheckSettings settings_from(const Arguments& arguments) {
  // An empty name is refused. Otherwise an unset shell variable would silently run the claim itself
  // in place of a mutant.
  if (arguments.text("--mutant") == "") throw InputError("--mutant: expected a name");
  return {arguments.text("--mutant").value_or(""), arguments.rational("--constant")};
}

std::string out_folder_from(const Arguments& arguments, std::string_view default_folder) {
  if (arguments.text("--out") == "") throw InputError("--out: expected a folder");
  return arguments.text("--out").value_or(std::string(default_folder));
}

std::string command_line(const Arguments& arguments, const std::vector<std::string>& words) {
  std::string line = hosted_program() ? hosted_program()->command : shell_word(arguments.program());
  for (const std::string& word : words) line += " " + shell_word(word);
  return line;
}

std::string repeat_command(const Arguments& arguments, std::vector<std::string> words) {
  for (const std::string name : {"--mutant", "--constant"}) {
    if (const auto value = arguments.text(name)) words.insert(words.end(), {name, *value});
  }
  return command_line(arguments, words);
}

std::string check_command_line(const Arguments& arguments, const Claim& claim,
                               const SuiteOptions& options) {
  std::vector<std::string> words = {"check", claim.id};
  if (options.effort != Effort::Standard) {
    words.insert(words.end(), {"--effort", std::string(name_of(options.effort))});
  }
  if (options.seed != kDefaultSeed) {
    words.insert(words.end(), {"--seed", std::to_string(options.seed)});
  }
  return repeat_command(arguments, std::move(words));
}

}  // namespace mbt::cli
