// Z3's decision procedure for real arithmetic, behind text, so that one file includes its header.
#pragma once

#include <mbt/claim.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace mbt::paper {

/// One per thread.
class Z3Reals {
 public:
  /// In Z3's own count of steps, so that no answer depends on the speed of the machine.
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
