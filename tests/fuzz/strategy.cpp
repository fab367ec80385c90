// A strategy that is accepted can be evaluated and written, and reads back the same.
#include <mbt/io.hpp>

#include "tests/fuzz/harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace mbt;
  static const Instance kInstance = Instance::k_of_n(2, {0, fraction(1, 3), fraction(1, 2), 1});
  const auto strategy =
      fuzz::unless_refused([&] { return parse_strategy(fuzz::as_text(data, size), kInstance); });
  if (!strategy) return 0;
  const Evaluation figures = evaluate(kInstance, *strategy);
  fuzz::require(figures.cost <= 4 && figures.zero_certificate + figures.one_certificate <= 1);
  fuzz::require(parse_strategy(strategy_to_json(*strategy, kInstance), kInstance) ==
                strategy->trimmed());
  return 0;
}
