// Random cases until the first violation. If the claim has a figure, part of them climb it. The
// seed fixes their sequence, and the first violation is the earliest, on any number of threads.
#pragma once

#include "verify/runner/sweep/run_claim.hpp"

namespace mbt {

inline constexpr std::uint64_t kDefaultFuzzRuns = 2000;

struct FuzzOptions {
  std::uint64_t seed = kDefaultSeed;
  /// If neither this nor `time` is set, kDefaultFuzzRuns.
  std::optional<std::uint64_t> runs{};
  /// Without `runs`, fuzzing goes on for this long, and that is a normal end. With, it is a limit.
  std::optional<std::chrono::duration<double>> time{};
};

struct Fuzzed {
  ClaimResult result;
  /// With this as FuzzOptions::runs, the same seed repeats the result.
  std::uint64_t runs;
};

/// Throws InputError if the claim has neither a domain nor a family.
Fuzzed fuzz(const Claim& claim, const FuzzOptions& options, const CheckSettings& settings = {});

}  // namespace mbt
