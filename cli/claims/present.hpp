// The common ending of check, fuzz, search and replay: they write files, print the results, and
// give an exit code.
#pragma once

#include "cli/command.hpp"
#include "verify/results.hpp"

namespace mbt::cli {

/// Whether a refuted step of a proof gives exit code 1, or is an expected finding of the audit.
enum class RefutedStep { Fails, IsAFinding };

/// Refuted if a claim is refuted or a check is shown to be too weak; otherwise NoVerdict if any
/// verdict is missing; otherwise Done.
ExitCode exit_code_for(const std::vector<ClaimResult>& results, RefutedStep steps);

/// `file` within `folder`, as the user would type it.
std::string path_in(const std::string& folder, const std::string& file);

/// The claim's id, the variant that was checked, and `suffix`, as part of a file's name.
std::string file_stem(const ClaimResult& result, std::string_view suffix = "");

/// Returns the file for the result's counterexample, and stores its name and replay command in the
/// result. Both are relative to the output folder.
Attachment counterexample_file(const Arguments& arguments, ClaimResult& result,
                               std::string_view suffix = "");

/// Writes `file` into --out without replacing anything: if "a.json" holds something else, `file` is
/// renamed to "a-2.json", and so on. On a failure it warns and returns false, so that the result
/// can still be printed.
bool save(const Arguments& arguments, Attachment& file);

/// Saves the result's counterexample, if it has one. The replay command then works from the current
/// folder.
void save_counterexample(const Arguments& arguments, ClaimResult& result,
                         std::string_view suffix = "");

ExitCode present(const Arguments& arguments, const std::vector<ClaimResult>& results);

}  // namespace mbt::cli
