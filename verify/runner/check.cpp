#include "verify/runner/check.hpp"

#include <fmt/core.h>

#include <numeric>
#include <stdexcept>

#include "src/core/progress.hpp"
#include "src/io/text.hpp"
#include "verify/runner/conclude.hpp"

namespace mbt {
namespace runner {
namespace {

ClaimResult check_source(const Checker& checker, const CaseSource& source) {
  const Suite& suite = source.suite;
  Progress progress(checker.claim().id, suite.size);
  const EntryListener advance = [&](std::size_t, const Totals&) { progress.advance(); };
  Swept swept;
  if (checker.settings().mutant.empty()) {
    std::vector<std::size_t> indices(suite.size);
    std::iota(indices.begin(), indices.end(), 0);
    swept = sweep(checker, source, indices, advance);
  } else {
    swept = sweep_to_first_violation(checker, source, advance);
  }
  ClaimResult result = conclude(checker, suite, swept, Coverage::WholeSuite, Shrinking::On);
  if (swept.totals.violated && swept.totals.entries < suite.size) {
    result.scope = "Stopped at a violation, within this suite: " + result.scope;
  }
  return result;
}

ClaimResult without_verdict(const Checker& checker, const LimitError& error) {
  return {.claim = &checker.claim(), .settings = checker.settings(), .reason = error.what()};
}

}  // namespace
}  // namespace runner

ClaimResult check_suite(const Claim& claim, const SuiteOptions& options,
                        const CheckSettings& settings) {
  const runner::Checker checker(claim, settings);
  try {
    return runner::check_source(checker, runner::cases_of(claim, options));
  } catch (const LimitError& error) {
    return runner::without_verdict(checker, error);
  }
}

ClaimResult check_with_mutants(const Claim& claim, const SuiteOptions& options) {
  const runner::Checker checker(claim, {});
  try {
    const runner::CaseSource source = runner::cases_of(claim, options);
    ClaimResult result = runner::check_source(checker, source);
    for (const Mutant& mutant : claim.mutants) {
      result.mutants.push_back({mutant.name, runner::mutant_verdict(claim, mutant, source)});
    }
    return result;
  } catch (const LimitError& error) {
    return runner::without_verdict(checker, error);
  }
}

ClaimResult check_case(const Claim& claim, const Case& given, const CheckSettings& settings,
                       Shrinking shrinking) {
  const runner::Checker checker(claim, settings);
  const auto lacking = [&] {
    return InputError(
        fmt::format("{} needs a parameter or a strategy that this case does not have", claim.id));
  };
  runner::Swept swept;
  try {
    swept.totals = runner::Totals::of(0, given, checker(given));
  } catch (const LimitError& error) {
    return runner::without_verdict(checker, error);
  } catch (const std::out_of_range&) {
    throw lacking();
  } catch (const std::bad_optional_access&) {
    throw lacking();
  }
  Suite suite{.scope = "one given instance of " + counted(given.instance.size(), "variable")};
  suite.add({given});
  return runner::conclude(checker, suite, swept, runner::Coverage::OneCase, shrinking);
}

}  // namespace mbt
