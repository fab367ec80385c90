#include "reports/html/markup.hpp"

#include <fmt/core.h>

#include "reports/escape.hpp"

namespace mbt::report {

std::string prose(std::string_view text) {
  std::string result = xml(text);
  for (const auto& [typed, set] :
       {std::pair<std::string_view, std::string_view>(" &lt;= ", " ≤ "), {" &gt;= ", " ≥ "}}) {
    for (std::size_t at = 0; (at = result.find(typed, at)) != std::string::npos;) {
      result.replace(at, typed.size(), set);
    }
  }
  return result;
}

std::string code(std::string_view text) {
  return text.empty() ? "" : "<code>" + xml(text) + "</code>";
}

std::string anchor_of(std::string_view name) { return "claim-" + relative_url(name); }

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
  for (const std::string& line : lines) result += (result.empty() ? "" : "<br>") + prose(line);
  return result;
}

}  // namespace mbt::report
