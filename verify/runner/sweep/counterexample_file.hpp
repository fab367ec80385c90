// Counterexamples as files, in the format of docs/result-formats.md.
#pragma once

#include "src/io/json.hpp"
#include "verify/results.hpp"

namespace mbt {

/// The keys `instance`, and `parameters` and `strategy` where the case has them.
Json to_json(const Case& given);

/// Reads those keys, and ignores any others.
Case case_from_json(const JsonInput& input);

/// Without `format`.
Json to_json(const Counterexample& counterexample);

std::string counterexample_text(const Counterexample& counterexample);

/// What a file asks to be decided. The evidence beside it is for people, and is not believed.
struct StoredCounterexample {
  std::string claim;
  CheckSettings settings;
  Case witness;
};

/// The one in a counterexample file, or all those in a file of results, and never none. Throws
/// InputError. `origin` names the bytes in its message.
std::vector<StoredCounterexample> parse_counterexamples(std::string_view bytes,
                                                        const std::string& origin);

}  // namespace mbt
