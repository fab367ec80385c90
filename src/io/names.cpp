#include "src/io/names.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "src/io/characters.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

/// The search for slips compares all pairs of names, so it stops at this many. A longer list was
/// hardly typed by hand.
constexpr std::size_t kMostNamesCompared = 1000;
constexpr std::size_t kMostSimilarPairs = 3;
constexpr std::size_t kMostNamesQuoted = 8;

/// What is left of two names without their common start and end.
struct Difference {
  std::size_t at;
  std::string_view shorter;
  std::string_view longer;

  Difference(std::string_view first, std::string_view second)
      : at(std::ranges::mismatch(first, second).in1 - first.begin()),
        shorter(first.substr(at)),
        longer(second.substr(at)) {
    if (shorter.size() > longer.size()) std::swap(shorter, longer);
    while (!shorter.empty() && shorter.back() == longer.back()) {
      shorter.remove_suffix(1);
      longer.remove_suffix(1);
    }
  }

  bool is_one_edit() const {
    return longer.size() == 1 || (longer.size() == 2 && shorter.size() == 2 &&
                                  shorter[0] == longer[1] && shorter[1] == longer[0]);
  }
};

/// Whether two names, both in lower case, may differ by a typing slip or a plural. Pairs such as
/// "pump 1" and "pump 2", or "pumpa" and "pumpb", are taken to differ on purpose.
bool looks_like_slip(std::string_view first, std::string_view second) {
  if (first.size() > second.size()) std::swap(first, second);
  if (first == second) return true;
  const Difference difference(first, second);
  const auto is_all = [&](const auto& fits) {
    return std::ranges::all_of(difference.shorter, fits) &&
           std::ranges::all_of(difference.longer, fits);
  };
  const auto is_letter_at = [&](std::size_t at) {
    return at < second.size() && is_small_letter(second[at]);
  };
  const std::size_t at = difference.at;
  if (at == 0 || !is_letter_at(at - 1)) return false;
  if (is_all([](char byte) { return byte == ' ' || byte == '_' || byte == '-'; })) return true;
  if (!is_all(is_small_letter)) return false;
  const bool ends_word = !is_letter_at(at + difference.longer.size());
  if (ends_word && difference.shorter.size() < 2) {
    const bool is_plural = difference.shorter.empty()
                               ? difference.longer == "s" || difference.longer == "es"
                               : difference.shorter == "y" && difference.longer == "ies";
    return is_plural && at >= 3;
  }
  return second.size() >= 5 && difference.is_one_edit();
}

}  // namespace

std::string composed(std::string_view name) {
  const bool is_ascii = std::ranges::all_of(name, [](unsigned char byte) { return byte < 0x80; });
  // Normalising takes quadratic time in a run of accents, so overlong text is left as it is.
  if (is_ascii || name.size() > 4 * kMaxNameBytes) return std::string(name);
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()), std::ssize(name),
                   &result, static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
  if (size < 0) return std::string(name);
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(size)};
}

std::string normal_id(std::string_view id) {
  const std::size_t mark = id.find_first_not_of("0123456789", id.starts_with('-') ? 1 : 0);
  const bool is_whole = mark > 0 && mark != std::string_view::npos &&
                        (id[mark] == '.' || id[mark] == ',') && mark + 1 < id.size() &&
                        id.find_first_not_of('0', mark + 1) == std::string_view::npos;
  return composed(is_whole ? id.substr(0, mark) : id);
}

// Unicode's compatibility forms would do this too, but they also turn 10² into 102.
std::string narrowed(std::string_view text) {
  constexpr utf8proc_int32_t kFullWidthOffset = 0xFF01 - '!';
  std::string result;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
    const bool is_wide = code >= kFullWidthOffset + '!' && code <= kFullWidthOffset + '~';
    result += is_wide ? static_cast<char>(code - kFullWidthOffset) : text.front();
    text.remove_prefix(is_wide ? length : 1);
  }
  return result;
}

std::string without_padding(std::string_view name) {
  std::string bare;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_in_number =
        !bare.empty() && (is_ascii_digit(bare.back()) || bare.back() == '.' || bare.back() == ',');
    const bool pads = name[at] == '0' && at + 1 < name.size() && is_ascii_digit(name[at + 1]);
    if (is_in_number || !pads) bare += name[at];
  }
  return bare;
}

std::string name_from_label(std::string label) {
  std::ranges::replace_if(
      label, [](char byte) { return byte == '\n' || byte == '\t'; }, ' ');
  std::string name = composed(trim(label));
  return name.size() <= kMaxNameBytes && printable(name) == name ? name : "";
}

bool is_one_edit_apart(std::string_view first, std::string_view second) {
  return Difference(first, second).is_one_edit();
}

void note_similar_names(const std::vector<std::string>& names, std::string_view things,
                        std::vector<std::string>& notes) {
  std::vector<std::string> folded;
  for (const std::string& name : names) {
    if (folded.size() < kMostNamesCompared) folded.push_back(lower_case(name));
  }
  std::size_t pairs = 0;
  for (std::size_t second = 0; second < folded.size(); ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      if (folded[first].empty() || !looks_like_slip(folded[first], folded[second])) continue;
      notes.push_back(fmt::format("{} and {} are two {}; is one of the names a slip?",
                                  in_quotes(names[first]), in_quotes(names[second]), things));
      if (++pairs == kMostSimilarPairs) return;
    }
  }
}

std::string some_in_quotes(const std::vector<std::string>& names) {
  std::vector<std::string> shown;
  for (const std::string& name : names) {
    if (shown.size() < kMostNamesQuoted) shown.push_back(in_quotes(name));
  }
  const std::size_t more = names.size() - shown.size();
  return join(shown) + (more == 0 ? "" : fmt::format(" and {} more", more));
}

}  // namespace mbt
