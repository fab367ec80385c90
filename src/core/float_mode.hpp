// The floating-point arithmetic that the error bounds of docs/bounds.md#rounding assume.
#pragma once

#include <cfenv>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error \
    "mbt's proved bounds need IEEE 754 arithmetic: build without -ffast-math, -Ofast or their parts"
#endif

namespace mbt {

/// While this lives, its thread rounds to nearest, keeps subnormal numbers and traps nothing.
/// Another library in the process may have set any other mode, which is restored afterwards.
class DefaultFloatMode {
 public:
  DefaultFloatMode() {
    std::fegetenv(&callers_);
    std::fesetenv(FE_DFL_ENV);
  }
  ~DefaultFloatMode() { std::fesetenv(&callers_); }
  DefaultFloatMode(const DefaultFloatMode&) = delete;
  DefaultFloatMode& operator=(const DefaultFloatMode&) = delete;

 private:
  std::fenv_t callers_{};
};

}  // namespace mbt
