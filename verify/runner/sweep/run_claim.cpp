#include "verify/runner/sweep/run_claim.hpp"

#include <fmt/format.h>

#include <numeric>
#include <stdexcept>

#include "src/core/progress.hpp"
#include "src/io/text.hpp"
#include "verify/runner/sweep/conclude.hpp"

namespace mbt {
namespace runner {
namespace {

ClaimResult check_source(const ConfiguredClaim& configured, const CaseSource& source) {
  const Suite& suite = source.suite;
  Progress progress(configured.claim().id, suite.size);
  const EntryListener advance = [&](std::size_t, const Totals&) { progress.advance(); };
  SweepResult swept;
  if (configured.settings().mutant.empty()) {
    std::vector<std::size_t> indices(suite.size);
    std::iota(indices.begin(), indices.end(), 0);
    swept = sweep(configured, source, indices, advance);
  } else {
    swept = sweep_to_first_violation(configured, source, advance);
  }
  ClaimResult result = conclude(configured, suite, swept, Coverage::WholeSuite, Shrinking::On);
  if (swept.totals.violated && swept.totals.entries < suite.size) {
    result.scope = "Stopped at a violation, within this suite: " + result.scope;
  }
  return result;
}

ClaimResult without_verdict(const ConfiguredClaim& configured, const LimitError& error) {
  return {.claim = &configured.claim(), .settings = configured.settings(), .reason = error.what()};
}

}  // namespace
}  // namespace runner

ClaimResult check_suite(const Claim& claim, const SuiteOptions& options,
                        const CheckSettings& settings) {
  const runner::ConfiguredClaim configured(claim, settings);
  try {
    return runner::check_source(configured, runner::cases_of(claim, options));
  } catch (const LimitError& error) {
    return runner::without_verdict(configured, error);
  }
}

ClaimResult check_with_mutants(const Claim& claim, const SuiteOptions& options) {
  const runner::ConfiguredClaim configured(claim, {});
  try {
    const runner::CaseSource source = runner::cases_of(claim, options);
    ClaimResult result = runner::check_source(configured, source);
    for (const Mutant& mutant : claim.mutants) {
      result.mutants.push_back({mutant.name, runner::mutant_verdict(claim, mutant, source)});
    }
    return result;
  } catch (const LimitError& error) {
    return runner::without_verdict(configured, error);
  }
}

ClaimResult check_case(const Claim& claim, const Case& given, const CheckSettings& settings,
                       Shrinking shrinking) {
  const runner::ConfiguredClaim configured(claim, settings);
  const auto lacking = [&](const std::exception& error) {
    return InputError(
        fmt::format("{} needs a parameter or a strategy that this case does not have, or its check "
                    "is at fault: {}",
                    claim.id, error.what()));
  };
  runner::SweepResult swept;
  try {
    swept.totals = runner::Totals::of(0, given, configured(given));
  } catch (const LimitError& error) {
    return runner::without_verdict(configured, error);
  } catch (const std::out_of_range& error) {
    throw lacking(error);
  } catch (const std::bad_optional_access& error) {
    throw lacking(error);
  }
  Suite suite{.scope = "one given instance of " + counted(given.instance.size(), "variable")};
  suite.add({given});
  return runner::conclude(configured, suite, swept, runner::Coverage::OneCase, shrinking);
}

}  // namespace mbt
