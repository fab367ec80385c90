#include "reports/html/markup.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "reports/escape.hpp"
#include "reports/formulas.hpp"

namespace mbt::report {
namespace {

std::string anchor_from_title(std::string_view title) {
  std::string anchor = lower_case(title);
  std::ranges::replace(anchor, ' ', '-');
  return anchor;
}

}  // namespace

std::string prose(std::string_view text) {
  std::string result;
  for (const auto& [style, words] : spans_of(text)) {
    if (style == Span::Style::Index || style == Span::Style::Exponent) {
      result +=
          fmt::format("<{0}>{1}</{0}>", style == Span::Style::Index ? "sub" : "sup", xml(words));
    } else {
      result += style == Span::Style::Code ? code(words) : xml(words);
    }
  }
  return result;
}

std::string code(std::string_view text) {
  return text.empty() ? "" : "<code>" + xml(text) + "</code>";
}

std::string anchor_of(std::string_view name) { return "claim-" + relative_url(name); }

std::string anchor_of(PaperResult result) { return anchor_from_title(name_of(result)); }

std::string anchor_of(const OwnResult& own) { return anchor_from_title(own.name); }

std::string finding_link(const Concern& concern) {
  return fmt::format(R"(<a href="#finding-{0}"><span class="mark {1}">{0}</span> {2}</a>)",
                     concern.number,
                     concern.gravity == Concern::Gravity::Alarm         ? "refuted"
                     : concern.gravity == Concern::Gravity::NeedsRepair ? "slip"
                                                                        : "open",
                     prose(concern.title));
}

std::string claim_link(std::string_view name) {
  return fmt::format(R"(<a class="id" href="#{}">{}</a>)", anchor_of(name), xml(name));
}

std::string file_link(std::string_view path) {
  return path.empty() ? "" : fmt::format(R"(<a href="{}">{}</a>)", relative_url(path), xml(path));
}

Look look_of(Verdict verdict, Claim::Kind kind) {
  if (verdict == Verdict::Proved) return {"proved", "∀"};
  if (verdict == Verdict::Holds) return {"holds", "✓"};
  if (verdict == Verdict::Refuted) return {kind == Claim::Kind::Step ? "slip" : "refuted", "✗"};
  return {"open", verdict == Verdict::Vacuous ? "∅" : "?"};
}

std::string badge(Verdict verdict, Claim::Kind kind) {
  const Look look = look_of(verdict, kind);
  return fmt::format(R"(<span class="badge {}"><span aria-hidden="true">{}</span> {}</span>)",
                     look.style, look.sign, name_of(verdict));
}

std::string term(std::string_view label, std::string_view markup) {
  return markup.empty() ? "" : fmt::format("<dt>{}</dt><dd>{}</dd>\n", xml(label), markup);
}

std::string terms(const std::vector<Fact>& facts) {
  std::string result;
  for (const auto& [label, text] : facts) result += term(label, prose(text));
  return result;
}

std::string lines_html(const std::vector<std::string>& lines) {
  std::string result;
  for (const std::string& line : lines) result += (result.empty() ? "" : "<br>") + xml(line);
  return result;
}

}  // namespace mbt::report
