// The paper's theorem and lemmas in our words, as the first table of every report has them.
// Text between dollar signs is a formula; see reports/formulas.hpp.
#pragma once

#include <mbt/claim.hpp>
#include <span>
#include <string_view>

namespace mbt {

struct NumberedResult {
  PaperResult result;
  std::string_view statement;
  /// For one line of a terminal.
  std::string_view in_brief;
  /// The claim whose figure says how close the result came to failing.
  std::string_view measured_by;
  std::string_view figure;
  /// What the paper allows that figure.
  std::string_view bound;
  /// What its symbolic statements prove between them, if it has any.
  std::string_view symbolic_part{};
};

/// The theorem first, then the lemmas by number.
std::span<const NumberedResult> numbered_results();

}  // namespace mbt
