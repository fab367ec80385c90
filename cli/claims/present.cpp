#include "cli/claims/present.hpp"

#include <algorithm>
#include <cctype>
#include <functional>

#include "cli/claims/options.hpp"
#include "reports/audit/results_json.hpp"
#include "reports/audit/terminal.hpp"
#include "src/io/files.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

namespace mbt::cli {
namespace {

/// Tries the endings "", "-2", "-3", ... until a file can be written. `file_for` gives the file
/// whose name has that ending before its extension.
bool save_under_free_name(const Arguments& arguments,
                          const std::function<Attachment(const std::string&)>& file_for) {
  try {
    for (int number = 1;; ++number) {
      const Attachment file = file_for(number == 1 ? "" : "-" + std::to_string(number));
      if (write_unless_taken(path_in(out_folder_from(arguments), file.file_name), file.text))
        return true;
    }
  } catch (const InputError& error) {
    warn(error.what());
    return false;
  }
}

/// Every built-in step that is known to fail has a finding. If any other built-in step fails, that
/// is a new fault in the paper or in the toolkit, and the audit must fail.
bool is_expected_to_hold(const Claim& claim) {
  if (claim.kind == Claim::Kind::Statement) return true;
  return !claim.finding && std::ranges::count(paper_claims(), claim.id, &Claim::id) > 0;
}

}  // namespace

ExitCode exit_code_for(const std::vector<ClaimResult>& results, RefutedStep steps) {
  bool undecided = false;
  for (const ClaimResult& result : results) {
    if (result.verdict == Verdict::Refuted &&
        (is_expected_to_hold(*result.claim) || steps == RefutedStep::Fails)) {
      return ExitCode::Refuted;
    }
    // Like a surviving mutant, this shows that a check is too weak.
    if (result.missed_known_failure) return ExitCode::Refuted;
    undecided |= result.verdict == Verdict::Vacuous || result.verdict == Verdict::Incomplete;
    for (const MutantResult& mutant : result.mutants) {
      undecided |= mutant.verdict == Verdict::Incomplete;
      // A mutant that survives a vacuous suite says nothing new, and the vacuous verdict already
      // gives exit code 3.
      if (mutant.verdict != Verdict::Refuted && mutant.verdict != Verdict::Incomplete &&
          result.verdict != Verdict::Vacuous) {
        return ExitCode::Refuted;
      }
    }
  }
  return undecided ? ExitCode::NoVerdict : ExitCode::Done;
}

std::string path_in(const std::string& folder, const std::string& file) {
  if (folder == ".") return file;
  return (folder.starts_with('-') ? "./" : "") + folder + (folder.ends_with('/') ? "" : "/") + file;
}

std::string file_stem(const ClaimResult& result, std::string_view suffix) {
  constexpr std::size_t kMostLetters = 60;
  std::string variant = result.settings.mutant;
  if (variant.empty() && result.has_changed_constant()) {
    variant = "constant-" + to_string(*result.settings.constant);
  }
  std::ranges::replace_if(
      variant, [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '-'; },
      '_');
  if (!variant.empty()) variant = "-" + variant.substr(0, kMostLetters);
  return result.claim->id + variant + std::string(suffix);
}

Attachment counterexample_file(const Arguments& arguments, ClaimResult& result,
                               std::string_view suffix) {
  Counterexample& found = *result.counterexample;
  found.file = "counterexamples/" + file_stem(result, suffix) + ".json";
  found.replay_command = command_line(arguments, {"replay", found.file});
  return {found.file, counterexample_text(found)};
}

bool save(const Arguments& arguments, Attachment& file) {
  const std::size_t dot = file.file_name.rfind('.');
  const Attachment wanted = file;
  return save_under_free_name(arguments, [&](const std::string& number) {
    file = wanted;
    file.file_name.insert(dot, number);
    return file;
  });
}

void save_counterexample(const Arguments& arguments, ClaimResult& result, std::string_view suffix) {
  if (!result.counterexample) return;
  Counterexample& found = *result.counterexample;
  // The file's text depends on its name, since it holds the command that replays it.
  const auto numbered = [&](const std::string& number) {
    return counterexample_file(arguments, result, std::string(suffix) + number);
  };
  if (save_under_free_name(arguments, numbered)) {
    const std::string path = path_in(out_folder_from(arguments), found.file);
    found.replay_command = command_line(arguments, {"replay", path});
  } else {
    found.file.clear();
    found.replay_command.clear();
  }
}

ExitCode present(const Arguments& arguments, const std::vector<ClaimResult>& results) {
  if (arguments.json()) {
    print(results_json(results).dump());
  } else {
    for (const ClaimResult& result : results) {
      print((&result == &results.front() ? "" : "\n") + result_text(result));
    }
  }
  return exit_code_for(results, RefutedStep::Fails);
}

}  // namespace mbt::cli
