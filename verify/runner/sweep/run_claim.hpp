// Runs a claim and gives it a verdict. The result is the same for any number of threads.
#pragma once

#include <cstdint>

#include "verify/results.hpp"

namespace mbt {

inline constexpr std::uint64_t kDefaultSeed = 1;

struct SuiteOptions {
  Effort effort = Effort::Standard;
  std::uint64_t seed = kDefaultSeed;
};

/// Runs the claim's whole suite. The smallest violating case is shrunk, and confirmed by the plain
/// solvers. Under a mutant, the run stops at the first violating case instead. A limit gives the
/// verdict `incomplete`, not an exception.
ClaimResult check_suite(const Claim& claim, const SuiteOptions& options,
                        const CheckSettings& settings = {});

/// Runs check_suite() on the claim itself, and adds the verdict of each of its mutants.
ClaimResult check_with_mutants(const Claim& claim, const SuiteOptions& options);

enum class Shrinking { Off, On };

/// Decides one case, which `holds` even if it is not binding. Throws InputError if the claim is not
/// about it.
ClaimResult check_case(const Claim& claim, const Case& given, const CheckSettings& settings = {},
                       Shrinking shrinking = Shrinking::Off);

}  // namespace mbt
