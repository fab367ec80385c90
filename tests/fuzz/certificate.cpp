// The checker gives a ruling, with a reason, on any bytes at all.
#include "tests/fuzz/harness.hpp"
#include "verify/certificates/checker/check.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::size_t kMaxBytes = std::size_t{64} << 20U;
  mbt::fuzz::require(!certcheck::check(mbt::fuzz::as_text(data, size), kMaxBytes).text.empty());
  return 0;
}
