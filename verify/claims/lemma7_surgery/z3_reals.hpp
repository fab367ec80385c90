// Wraps Z3's decision procedure for real arithmetic. It takes SMT-LIB text, so that only one source
// file has to include Z3's header.
#pragma once

#include <mbt/claim.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mbt::paper {

/// An object of this class must not be shared between threads.
class Z3Reals {
 public:
  /// The limit counts Z3's steps and not time, so that no answer depends on the machine's speed.
  static constexpr unsigned kDefaultSteps = 50'000'000;

  explicit Z3Reals(unsigned most_steps = kDefaultSteps);
  ~Z3Reals();

  /// Values of `unknowns` that satisfy an SMT-LIB script, or nothing if it is unsatisfiable. An
  /// irrational value is rounded. Throws LimitError if Z3 gives no answer.
  std::optional<Parameters> satisfy(const std::string& script,
                                    const std::vector<std::string>& unknowns);

 private:
  struct Context;

  std::unique_ptr<Context> context_;
  unsigned most_steps_;
};

}  // namespace mbt::paper
