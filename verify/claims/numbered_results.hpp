// The paper's theorem and lemmas in our words, for the first table of every report. Text between
// dollar signs is a formula; see reports/formulas.hpp.
#pragma once

#include <mbt/claim.hpp>
#include <span>
#include <string_view>

namespace mbt {

struct NumberedResult {
  PaperResult result;
  /// The statement in the paper's own terms, to be read beside the formal one.
  std::string_view statement;
  /// The statement for a reader who has only the key beneath the table of results.
  std::string_view in_plain_words;
  /// The statement cut down to fit one line of a terminal.
  std::string_view in_brief;
  /// The id of the claim whose figure says how close the result came to failing. The reports take
  /// both the figure and its bound from that claim.
  std::string_view measured_by;
  /// What that figure measures, as the start of a sentence that the figure completes.
  std::string_view figure;
  /// What the result's symbolic claims prove between them, if it has any.
  std::string_view symbolic_part{};
};

/// The theorem first, then the lemmas by number.
std::span<const NumberedResult> numbered_results();

}  // namespace mbt
