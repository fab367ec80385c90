// The small pieces that every part of the page is made of. They take raw text and escape it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/concerns.hpp"
#include "reports/audit/wording.hpp"
#include "verify/claims/own_results.hpp"

namespace mbt::report {

/// Escapes a claim's sentence, and typesets its signs, indices, exponents and `code`. Names must go
/// through xml() instead, so that they are not taken for formulas.
std::string prose(std::string_view text);

std::string code(std::string_view text);

/// The id of the element that describes a claim or a series.
std::string anchor_of(std::string_view name);
std::string anchor_of(PaperResult result);
std::string anchor_of(const OwnResult& own);

std::string finding_link(const Concern& concern);
std::string claim_link(std::string_view name);
std::string file_link(std::string_view path);

/// How a verdict is shown: a style class for its colour, and a sign for readers who see no colour.
struct Look {
  std::string_view style;
  std::string_view sign;
};

/// A refuted step gets a milder look than a refuted statement, since its lemma may still hold.
Look look_of(Verdict verdict, Claim::Kind kind);

std::string badge(Verdict verdict, Claim::Kind kind);

/// One entry of an HTML definition list, or nothing if `markup` is empty. `markup` is not escaped.
std::string term(std::string_view label, std::string_view markup);
std::string terms(const std::vector<Fact>& facts);

std::string lines_html(const std::vector<std::string>& lines);

}  // namespace mbt::report
