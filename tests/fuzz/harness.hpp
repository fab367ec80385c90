// What the fuzz targets share. A reader may refuse its input; anything else that it throws, a
// crash, a hang or a sanitizer's report is a failure.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <mbt/limits.hpp>
#include <optional>
#include <string_view>

namespace mbt::fuzz {

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

inline void require(bool condition) {
  if (!condition) std::abort();
}

/// And one that a terminal shows as it is.
inline void require_one_line(std::string_view message) {
  for (const char byte : message) require(static_cast<unsigned char>(byte) >= ' ');
}

/// Empty if the input was refused.
template <typename Read>
auto unless_refused(const Read& read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const InputError& error) {
    require_one_line(error.what());
    return std::nullopt;
  } catch (const LimitError&) {
    return std::nullopt;
  }
}

}  // namespace mbt::fuzz
