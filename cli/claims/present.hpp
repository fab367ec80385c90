// How check, fuzz, search and replay end: files written, results printed, and an exit code.
#pragma once

#include "cli/command.hpp"
#include "verify/results.hpp"

namespace mbt::cli {

enum class RefutedStep { Fails, IsAFinding };

/// A refutation or a surviving mutant comes before a missing verdict.
ExitCode exit_code_for(const std::vector<ClaimResult>& results, RefutedStep steps);

/// `file` within `folder`, as the user would type it.
std::string path_in(const std::string& folder, const std::string& file);

/// The claim's id, the variant that was checked, and `suffix`, as part of a file's name.
std::string file_stem(const ClaimResult& result, std::string_view suffix = "");

/// Enters the name and replay command, both relative to the output folder, and gives the file.
Attachment counterexample_file(const Arguments& arguments, ClaimResult& result,
                               std::string_view suffix = "");

/// Writes into --out, and replaces nothing: if "a.json" holds something else, `file` is renamed to
/// "a-2.json", and so on. A failure is reported, but does not cost the user the result.
bool save(const Arguments& arguments, Attachment& file);

/// Saves it if there is one. The result's replay command then works from the current folder.
void save_counterexample(const Arguments& arguments, ClaimResult& result,
                         std::string_view suffix = "");

ExitCode present(const Arguments& arguments, const std::vector<ClaimResult>& results);

}  // namespace mbt::cli
