#include "cli/claims/commands.hpp"
#include "cli/claims/options.hpp"
#include "cli/claims/present.hpp"
#include "cli/reading.hpp"
#include "verify/claims/registry.hpp"
#include "verify/runner/audit/audit.hpp"

namespace mbt::cli {
namespace {

/// Runs suites, and remembers their verdicts, since several findings may depend on the same lemma.
class SuiteRunner {
 public:
  explicit SuiteRunner(const Arguments& arguments)
      : arguments_(arguments), options_(suite_options_from(arguments)) {}

  ClaimResult check(const Claim& claim) {
    ClaimResult result;
    if (arguments_.has("--mutant") || arguments_.has("--constant")) {
      result = check_suite(claim, options_, settings_from(arguments_));
    } else {
      result = check_with_mutants(claim, options_);
      verdicts_[claim.id] = result.verdict;
      runner::judge_lemma(result, [&](const std::string& id) { return verdict_of(id); });
    }
    result.command = check_command_line(arguments_, claim, options_);
    save_counterexample(arguments_, result);
    return result;
  }

 private:
  Verdict verdict_of(const std::string& id) {
    if (!verdicts_.contains(id)) {
      verdicts_[id] = check_suite(find_claim(arguments_.claims(), id), options_).verdict;
    }
    return verdicts_.at(id);
  }

  const Arguments& arguments_;
  SuiteOptions options_;
  std::map<std::string, Verdict> verdicts_;
};

ClaimResult check_instance(const Arguments& arguments, const Claim& claim,
                           const Instance& instance) {
  const bool shrink = arguments.has("--shrink");
  ClaimResult result = check_case(claim, {instance}, settings_from(arguments),
                                  shrink ? Shrinking::On : Shrinking::Off);
  std::vector<std::string> words = {"check", claim.id, "--instance", *arguments.text("--instance")};
  if (const auto p = arguments.text("--p")) words.insert(words.end(), {"--p", *p});
  if (shrink) words.emplace_back("--shrink");
  result.command = repeat_command(arguments, words);
  save_counterexample(arguments, result, "-given");
  return result;
}

ExitCode run_check(const Arguments& arguments) {
  // Read all arguments first, so that a mistake in them is reported before any long run.
  out_folder_from(arguments);
  std::vector<runner::ConfiguredClaim> checkers;
  for (const std::string& id : arguments.texts("ID")) {
    checkers.emplace_back(find_claim(arguments.claims(), id), settings_from(arguments));
  }
  std::optional<Instance> instance;
  if (arguments.has("--instance")) instance = read_and_tell(arguments, "--instance");

  SuiteRunner suites(arguments);
  std::vector<ClaimResult> results;
  results.reserve(checkers.size());
  for (const runner::ConfiguredClaim& configured : checkers) {
    const Claim& claim = configured.claim();
    results.push_back(instance ? check_instance(arguments, claim, *instance) : suites.check(claim));
  }
  return present(arguments, results);
}

}  // namespace

Command check_command() {
  Command command{
      "check",
      "Run the suites and mutants of some claims, or decide them on your instance",
      {"mbt check inside-out-6b", "mbt check inside-out-6b --constant 39/10",
       "mbt check latency --instance pumps.json"},
      {{.name = "ID", .help = "The claims; `claims` lists them", .required = true, .many = true},
       {"--instance", "FILE", "Decide this instance instead of the suite"},
       {.name = "--shrink", .help = "Shrink that instance if it fails", .needs = {"--instance"}},
       effort_option(),
       seed_option(),
       mutant_option(),
       constant_option(),
       out_option("counterexamples/", "here")},
      run_check};
  return with_reading_options(std::move(command), "--instance");
}

}  // namespace mbt::cli
