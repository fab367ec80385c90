// Machine integers into GMP and back. gmpxx knows `long` but not `long long`, which is what
// std::int64_t is on macOS and on 32-bit systems, so every 64-bit value goes through these.
#pragma once

#include <cstdint>
#include <mbt/rational.hpp>
#include <type_traits>

namespace mbt {

template <typename Whole>
  requires std::is_integral_v<Whole>
Integer to_integer(Whole value) {
  if constexpr (sizeof(Whole) <= sizeof(long)) {
    return static_cast<std::conditional_t<std::is_signed_v<Whole>, long, unsigned long>>(value);
  } else {
    const Integer high =
        static_cast<std::conditional_t<std::is_signed_v<Whole>, long, unsigned long>>(value >> 32);
    return (high << 32) + static_cast<unsigned long>(value & 0xFFFF'FFFF);
  }
}

/// `value` must be from 0 to 2^64 - 1.
inline std::uint64_t to_uint64(const Integer& value) {
  std::uint64_t magnitude = 0;
  for (auto limb = static_cast<int>(mpz_size(value.get_mpz_t())); limb-- > 0;) {
    // Two steps, since a shift by all 64 bits is undefined.
    magnitude = (magnitude << (GMP_NUMB_BITS - 1) << 1) | mpz_getlimbn(value.get_mpz_t(), limb);
  }
  return magnitude;
}

/// `value` must be in the range of std::int64_t.
inline std::int64_t to_int64(const Integer& value) {
  const std::uint64_t magnitude = to_uint64(abs(value));
  return static_cast<std::int64_t>(value < 0 ? 0 - magnitude : magnitude);
}

}  // namespace mbt
