#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace certcheck {

struct Ruling {
  enum class Kind { Valid, Invalid, TooLarge };

  Kind kind;
  /// What was proved, or the first condition that fails.
  std::string text;
};

/// `max_bytes` bounds, roughly, the memory spent on unfolding any one strategy.
Ruling check(std::string_view certificate, std::size_t max_bytes = std::size_t{8} << 30U);

}  // namespace certcheck
