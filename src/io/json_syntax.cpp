// The SAX interface hands over the text of a decimal, so 0.1 never becomes a double, and it lets
// the limits stop a file while it is being read. SAX reports no line numbers, so the parser is
// given an iterator from which we can tell how far it has read.
#include "src/io/json_syntax.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "src/io/characters.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

struct WatchedIterator : std::iterator_traits<const char*> {
  using iterator_category = std::input_iterator_tag;

  const char* at;
  const char** last_read;

  char operator*() const { return *(*last_read = at); }
  WatchedIterator& operator++() {
    ++at;
    return *this;
  }
  bool operator==(const WatchedIterator& other) const { return at == other.at; }
};

/// The library's message, without its error number, its position and its copy of the input.
std::string cause_of(std::string_view message) {
  if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
    message.remove_prefix(dash + 3);
  }
  return printable(message.substr(0, message.find("; last read")));
}

/// The length of the string or comment at the start of `text`; otherwise 1.
std::size_t length_to_pass(std::string_view text) {
  const auto through = [&](std::string_view end) {
    return std::min(text.find(end, 2), text.size()) + end.size();
  };
  if (text.starts_with("//")) return through("\n");
  if (text.starts_with("/*")) return through("*/");
  if (!text.starts_with('"')) return 1;
  std::size_t at = 1;
  while (at < text.size() && text[at] != '"') at += text[at] == '\\' ? 2 : 1;
  return at + 1;
}

}  // namespace

class JsonBuilder {
 public:
  JsonBuilder(std::string_view text, std::string origin)
      : text_(text), origin_(std::move(origin)), last_read_(text.data()), counted_(text.data()) {}

  Json build() {
    const char* first = text_.data();
    nlohmann::json::sax_parse(WatchedIterator{{}, first, &last_read_},
                              WatchedIterator{{}, first + text_.size(), &last_read_}, this,
                              nlohmann::json::input_format_t::json, /*strict=*/true,
                              /*ignore_comments=*/true);
    return std::move(root_);
  }

  bool null() { return add(Json()); }
  bool boolean(bool value) { return add(value); }
  bool number_integer(std::int64_t value) { return add(value); }
  bool number_unsigned(std::uint64_t value) { return add(value); }
  bool number_float(double /*rounded*/, std::string text) {
    // The library's lexer replaces the point by the locale's decimal mark, which is undone here.
    std::replace(text.begin(), text.end(), ',', '.');
    return add(Json::Number{std::move(text)});
  }
  bool string(std::string& text) { return add(text); }
  static bool binary(nlohmann::json::binary_t& /*never_in_text*/) { return false; }
  bool start_array(std::size_t /*size*/) { return open(Json::array()); }
  bool start_object(std::size_t /*size*/) { return open(Json::object()); }
  bool key(std::string& text) {
    key_ = text;
    return true;
  }
  bool end_array() {
    open_.pop_back();
    return true;
  }
  bool end_object() {
    refuse_duplicates(std::get<Json::Object>(open_.back()->content_));
    return end_array();
  }

  bool parse_error(std::size_t /*position*/, const std::string& token,
                   const nlohmann::json::exception& error) {
    constexpr int kNumberOverflow = 406;
    if (error.id == kNumberOverflow) {
      fail(line(), fmt::format("{} is too large for a JSON number; put it in double quotes",
                               in_quotes(token)));
    }
    const auto offset = static_cast<std::size_t>(last_read_ - text_.data());
    const std::size_t line_start = offset == 0 ? 0 : text_.rfind('\n', offset - 1) + 1;
    std::size_t start = std::max(line_start, offset < 30 ? 0 : offset - 30);
    while (start > 0 && continues_character(text_[start])) --start;
    const std::string_view near = trim(text_.substr(start, text_.find('\n', offset) - start));
    const bool is_comment = text_.substr(offset).starts_with('#');
    fail(line(),
         fmt::format("invalid JSON{}: {}", near.empty() ? "" : " near " + in_quotes(near),
                     is_comment ? "a comment starts with //, not with #" : cause_of(error.what())));
  }

 private:
  [[noreturn]] void fail(int at_line, std::string_view problem) const {
    throw InputError(fmt::format("{}:{}: {}", origin_, at_line, problem));
  }

  /// The line of the value just parsed. The last character read is not counted, because the parser
  /// reads one past a number, and that one may be a line break.
  int line() {
    line_ += static_cast<int>(std::count(counted_, last_read_, '\n'));
    counted_ = last_read_;
    return line_;
  }

  Json& place(Json value) {
    check_limits();
    value.line_ = line();
    ++values_;
    if (values_ > kMaxJsonValues && values_ * kBytesPerExtraJsonValue > text_.size()) {
      fail(line_, fmt::format("the file has more than the limit of {} values", kMaxJsonValues));
    }
    if (open_.empty()) return root_ = std::move(value);
    Json::Content& parent = open_.back()->content_;
    if (auto* items = std::get_if<Json::Array>(&parent)) {
      return items->emplace_back(std::move(value));
    }
    return std::get<Json::Object>(parent).emplace_back(key_, std::move(value)).second;
  }

  bool add(Json value) {
    place(std::move(value));
    return true;
  }

  bool open(Json container) {
    if (open_.size() == kMaxJsonDepth) {
      fail(line(), fmt::format("brackets are nested deeper than the limit of {}", kMaxJsonDepth));
    }
    open_.push_back(&place(std::move(container)));
    return true;
  }

  void refuse_duplicates(const Json::Object& members) const {
    std::vector<std::pair<std::string_view, int>> keys;
    keys.reserve(members.size());
    for (const auto& [name, value] : members) keys.emplace_back(name, value.line_);
    std::sort(keys.begin(), keys.end());
    for (std::size_t index = 1; index < keys.size(); ++index) {
      if (keys[index].first != keys[index - 1].first) continue;
      fail(keys[index].second, fmt::format("the key {} was already given on line {}",
                                           in_quotes(keys[index].first), keys[index - 1].second));
    }
  }

  std::string_view text_;
  std::string origin_;
  const char* last_read_;
  const char* counted_;
  int line_ = 1;
  std::size_t values_ = 0;
  std::string key_;
  Json root_;
  /// The arrays and objects that are still open. Only the innermost one grows, so no pointer here
  /// is invalidated.
  std::vector<Json*> open_;
};

JsonInput parse_decoded_json(std::string_view text, const std::string& origin) {
  if (trim(text).empty()) throw InputError(origin + ": the file is empty");
  return {JsonBuilder(text, origin).build(), origin};
}

std::optional<std::string> with_non_finite_quoted(std::string_view text) {
  static constexpr std::string_view kWords[] = {"NaN", "Infinity", "-Infinity"};
  std::string quoted;
  std::size_t copied = 0;
  for (std::size_t at = 0; at < text.size();) {
    const std::string_view rest = text.substr(at);
    const auto* word =
        std::ranges::find_if(kWords, [&](std::string_view each) { return rest.starts_with(each); });
    if (word == std::end(kWords)) {
      at += length_to_pass(rest);
      continue;
    }
    quoted += fmt::format("{}\"{}\"", text.substr(copied, at - copied), *word);
    copied = at += word->size();
  }
  if (copied == 0) return std::nullopt;
  return quoted.append(text.substr(copied));
}

std::string json_string_literal(std::string_view text) {
  const auto stands_for_itself = [](char byte) {
    return byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
  };
  if (std::all_of(text.begin(), text.end(), stands_for_itself)) {
    return fmt::format("\"{}\"", text);
  }
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace mbt
