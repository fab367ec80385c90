// The small pieces that every part of the page is made of. They take raw text and escape it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "reports/audit/concerns.hpp"
#include "reports/audit/wording.hpp"
#include "verify/claims/own_results.hpp"

namespace mbt::report {

/// For a claim's sentences, not for names: escaped, with signs, x_i, 2^l and `code` typeset.
std::string prose(std::string_view text);

std::string code(std::string_view text);

/// The id of the element that describes a claim or a series.
std::string anchor_of(std::string_view name);
std::string anchor_of(PaperResult result);
std::string anchor_of(const OwnResult& own);

std::string finding_link(const Concern& concern);
std::string claim_link(std::string_view name);
std::string file_link(std::string_view path);

/// A verdict shows as a sign as well as a colour.
struct Look {
  std::string_view style;
  std::string_view sign;
};

/// A refuted step looks milder than a refuted statement.
Look look_of(Verdict verdict, Claim::Kind kind);

std::string badge(Verdict verdict, Claim::Kind kind);

/// One term of a definition list, whose content is already markup; nothing if that is empty.
std::string term(std::string_view label, std::string_view markup);
std::string terms(const std::vector<Fact>& facts);

std::string lines_html(const std::vector<std::string>& lines);

}  // namespace mbt::report
