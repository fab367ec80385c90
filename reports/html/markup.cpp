#include "reports/html/markup.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "reports/escape.hpp"
#include "reports/formulas.hpp"

namespace mbt::report {
namespace {

bool in_word(char letter) {
  return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
}

/// The length of the index or exponent after the sign at `at`, as in x_a1, mu_(l-1) or 2^l; 0 if
/// there is none.
std::size_t index_length(std::string_view text, std::size_t at) {
  if (text[at] != '_' && text[at] != '^') return 0;
  std::size_t start = at > 0 && text[at - 1] == '*' ? at - 1 : at;
  const std::size_t end = start;
  while (start > 0 && in_word(text[start - 1])) --start;
  if (text[at] == '_' && end - start != 1 && text.substr(start, end - start) != "mu") return 0;
  const std::string_view rest = text.substr(at + 1);
  if (rest.starts_with('(')) return rest.find(')') < 8 ? rest.find(')') + 1 : 0;
  const std::size_t length = std::ranges::find_if_not(rest, in_word) - rest.begin();
  return length <= 3 ? length : 0;
}

}  // namespace

std::string prose(std::string_view text) {
  std::string result;
  std::size_t done = 0;
  const auto replace = [&](std::size_t& at, std::size_t length, const std::string& markup) {
    result += xml(with_symbols(text.substr(done, at - done))) + markup;
    done = at + length;
    at = done - 1;
  };
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = text.substr(at);
    if (rest[0] == '`' && rest.find('`', 1) != std::string_view::npos) {
      replace(at, rest.find('`', 1) + 1, code(rest.substr(1, rest.find('`', 1) - 1)));
    } else if (const std::size_t length = index_length(text, at); length > 0) {
      const std::string_view index =
          rest[1] == '(' ? rest.substr(2, length - 2) : rest.substr(1, length);
      replace(
          at, length + 1,
          fmt::format("<{0}>{1}</{0}>", rest[0] == '_' ? "sub" : "sup", xml(with_symbols(index))));
    }
  }
  return result + xml(with_symbols(text.substr(done)));
}

std::string code(std::string_view text) {
  return text.empty() ? "" : "<code>" + xml(text) + "</code>";
}

std::string anchor_of(std::string_view name) { return "claim-" + relative_url(name); }

std::string anchor_of(PaperResult result) {
  std::string anchor = lower_case(name_of(result));
  std::ranges::replace(anchor, ' ', '-');
  return anchor;
}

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
