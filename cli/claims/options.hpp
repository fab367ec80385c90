// The options that several claim commands share: their declarations, functions that read them, and
// functions that write them back as a command line.
#pragma once

#include "cli/command.hpp"
#include "verify/runner/sweep/run_claim.hpp"

namespace mbt::cli {

Option effort_option();
Option seed_option();
Option mutant_option();
Option constant_option();
Option strict_option();
Option out_option(std::string_view what, std::string_view default_folder);

std::uint64_t seed_from(const Arguments& arguments);
SuiteOptions suite_options_from(const Arguments& arguments);
CheckSettings settings_from(const Arguments& arguments);
std::string out_folder_from(const Arguments& arguments, std::string_view default_folder = ".");

/// A line for a shell that runs this program with `words`.
std::string command_line(const Arguments& arguments, const std::vector<std::string>& words);

/// Like command_line(), followed by the --mutant and --constant that were given.
std::string repeat_command(const Arguments& arguments, std::vector<std::string> words);

/// The `check` command line that runs the claim's suite with these options.
std::string check_command_line(const Arguments& arguments, const Claim& claim,
                               const SuiteOptions& options);

}  // namespace mbt::cli
