// Fuzzing tries random cases until one violates the claim. If the claim has a figure, many of the
// cases are small changes to the worst one so far. The seed fixes the sequence of cases, and the
// violation reported is the earliest in it, on any number of threads.
#pragma once

#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

inline constexpr std::uint64_t kDefaultFuzzRuns = 2000;

struct FuzzOptions {
  std::uint64_t seed = kDefaultSeed;
  /// How many instances to try. If neither this nor `time` is set, the number is kDefaultFuzzRuns.
  std::optional<std::uint64_t> runs{};
  /// Without `runs`, fuzzing goes on for this long and then gives a verdict. With `runs`, this is a
  /// limit, and reaching it gives no verdict.
  std::optional<std::chrono::duration<double>> time{};
};

struct FuzzResult {
  ClaimResult result;
  /// With this as FuzzOptions::runs, the same seed repeats the result.
  std::uint64_t runs;
};

/// Throws InputError if the claim has neither a domain nor a family.
FuzzResult fuzz(const Claim& claim, const FuzzOptions& options, const CheckSettings& settings = {});

}  // namespace mbt
