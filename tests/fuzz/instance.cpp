// An instance that is accepted can be written, and reads back the same.
#include <mbt/io.hpp>

#include "tests/fuzz/harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace mbt;
  const auto instance = fuzz::unless_refused([&] {
    Reading reading = parse_with_notes(fuzz::as_text(data, size), "input", {fraction(1, 2)});
    for (const std::string& note : reading.notes) fuzz::require_one_line(note);
    return std::move(reading.instance);
  });
  if (!instance) return 0;
  // `count` makes large instances from a few bytes. In the corpus they would take all of the time.
  if (instance->size() + instance->classes().size() > 1000) return -1;
  const std::string written = instance_to_json(*instance);
  const Instance again = parse_instance(written);
  fuzz::require(instance_to_json(again) == written && again.size() == instance->size());
  for (int index = 0; index < again.size(); ++index) {
    const Variable& first = instance->variable(index);
    const Variable& second = again.variable(index);
    fuzz::require(first.p == second.p && first.cost == second.cost && first.name == second.name);
  }
  return 0;
}
