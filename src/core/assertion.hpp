// Invariants that a verdict rests on. They are checked in every build, since users run releases.
#pragma once

#include <stdexcept>
#include <string>

namespace mbt {

[[noreturn]] inline void fail_assertion(const char* condition, const char* file, int line) {
  throw std::logic_error(std::string("a fault in mbt itself: ") + condition + " fails at " + file +
                         ":" + std::to_string(line));
}

}  // namespace mbt

#define MBT_ASSERT(condition) \
  ((condition) ? static_cast<void>(0) : ::mbt::fail_assertion(#condition, __FILE__, __LINE__))
