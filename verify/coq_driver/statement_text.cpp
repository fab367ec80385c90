#include "verify/coq_driver/statement_text.hpp"

#include <algorithm>
#include <set>
#include <string_view>

#include "src/io/text.hpp"

namespace mbt::formal {
namespace {

std::vector<std::string> paragraphs_of(std::string_view text) {
  std::vector<std::string> paragraphs;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find("\n\n"), text.size());
    paragraphs.emplace_back(trim(text.substr(0, end)));
    text = trim(text.substr(end));
  }
  return paragraphs;
}

/// The identifiers of a Coq `Definition`: first the name being defined, then those in its body.
std::vector<std::string> identifiers_of_definition(const std::string& paragraph) {
  constexpr std::string_view keyword = "\nDefinition ";
  constexpr std::string_view letters =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'";
  const std::string text = "\n" + paragraph;
  std::size_t end = text.find(keyword);
  if (end == std::string::npos) return {};
  end += keyword.size();
  std::vector<std::string> identifiers;
  for (std::size_t start = text.find_first_of(letters, end); start != std::string::npos;
       start = text.find_first_of(letters, end)) {
    end = text.find_first_not_of(letters, start);
    identifiers.push_back(text.substr(start, end - start));
  }
  return identifiers;
}

}  // namespace

std::string statement_text(const Sources& sources, const std::vector<std::string>& names,
                           const std::string& module) {
  const auto file = sources.find(file_of_module(module));
  if (file == sources.end()) return "";
  std::vector<std::string> paragraphs = paragraphs_of(file->second);
  std::set<std::string> needed(names.begin(), names.end());
  std::vector<std::string> shown;
  // A definition can only use earlier ones, so one pass from the end finds them all.
  std::ranges::reverse(paragraphs);
  for (const std::string& paragraph : paragraphs) {
    const std::vector<std::string> identifiers = identifiers_of_definition(paragraph);
    if (identifiers.empty() || !needed.contains(identifiers.front())) continue;
    needed.insert(identifiers.begin(), identifiers.end());
    shown.push_back(paragraph);
  }
  std::ranges::reverse(shown);
  return join(shown, "\n\n");
}

}  // namespace mbt::formal
