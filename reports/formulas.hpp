// Mathematics in the reports, with no script and no TeX.
//
// A formula stands between dollar signs and is written in Unicode, with _ and ^ before one sign or
// a group in braces: "$μ_ℓ ≤ μ_{ℓ−1}/e + μ_ℓ^*$". That is all that the nine results need, and a
// TeX converter would be a dependency for nine lines. It is for our own text, not for users'.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt::report {

/// The text as HTML, with its formulas in MathML.
std::string formulas_html(std::string_view text);

std::string formulas_markdown(std::string_view text);

/// Puts mathematical signs into a claim's sentence, which is written in ASCII: "mu <= 2 * l"
/// becomes "μ ≤ 2 · ℓ". A word that is part of a name, as in alpha-zero, is left alone.
std::string with_symbols(std::string_view text);

/// A stretch of a claim's sentence that is set in one way. Its text is not yet escaped.
struct Span {
  enum class Style { Words, Code, Index, Exponent };

  Style style;
  std::string text;
};

/// Splits a claim's sentence at each `code`, index (x_a1) and exponent (2^l), and applies
/// with_symbols to all but the code.
std::vector<Span> spans_of(std::string_view text);

}  // namespace mbt::report
