// Counterexamples as files, in the format of docs/result-formats.md.
#pragma once

#include "src/io/json.hpp"
#include "verify/results.hpp"

namespace mbt {

/// An object with the key `instance`, and with `parameters` and `strategy` if the case has them.
Json to_json(const Case& given);

/// Reads the keys that to_json() writes for a case, and ignores any others.
Case case_from_json(const JsonInput& input);

/// The counterexample as an object. Unlike the text of a file, it has no key `format`.
Json to_json(const Counterexample& counterexample);

std::string counterexample_text(const Counterexample& counterexample);

/// The part of a counterexample file that a replay uses. The file's account of what failed is for
/// people to read, and a replay computes it again.
struct StoredCounterexample {
  std::string claim;
  CheckSettings settings;
  Case witness;
};

/// Reads the counterexample of a counterexample file, or all those in a file of results. Throws
/// InputError if there is none or the file is damaged; `origin` names the file in that message.
std::vector<StoredCounterexample> parse_counterexamples(std::string_view bytes,
                                                        const std::string& origin);

}  // namespace mbt
