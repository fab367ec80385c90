// The case in a counterexample file that is accepted can be written, and reads back the same.
#include "tests/fuzz/harness.hpp"
#include "verify/runner/sweep/counterexample_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace mbt;
  const auto stored = fuzz::unless_refused(
      [&] { return parse_counterexamples(fuzz::as_text(data, size), "input").at(0); });
  if (!stored) return 0;
  if (stored->witness.instance.size() > 1000) return -1;
  const Json written = to_json(stored->witness);
  fuzz::require(to_json(case_from_json(parse_json(written.dump(), "written"))) == written);
  return 0;
}
