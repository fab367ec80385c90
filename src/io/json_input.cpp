// A value does not store its key path. The path is found from the root when an error needs it,
// which keeps a large file small in memory.
#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "src/core/integers.hpp"
#include "src/io/encoding.hpp"
#include "src/io/files.hpp"
#include "src/io/json.hpp"
#include "src/io/json_syntax.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

std::optional<std::string> path_to(const Json* wanted, const Json& from) {
  if (wanted == &from) return "";
  if (const auto* items = std::get_if<Json::Array>(&from.content())) {
    for (std::size_t index = 0; index < items->size(); ++index) {
      if (const auto rest = path_to(wanted, (*items)[index])) {
        return fmt::format("[{}]{}", index, *rest);
      }
    }
  } else if (const auto* members = std::get_if<Json::Object>(&from.content())) {
    for (const auto& [key, value] : *members) {
      if (const auto rest = path_to(wanted, value)) return "." + printable(key) + *rest;
    }
  }
  return std::nullopt;
}

}  // namespace

struct JsonInput::File {
  Json root;
  std::string origin;
};

JsonInput::JsonInput(Json root, std::string origin)
    : file_(std::make_shared<File>(File{std::move(root), std::move(origin)})),
      value_(&file_->root) {}

JsonInput JsonInput::child(const Json& value) const {
  JsonInput result = *this;
  result.value_ = &value;
  return result;
}

template <typename Type>
const Type& JsonInput::get(std::string_view expected) const {
  const Type* found = std::get_if<Type>(&value_->content_);
  if (found == nullptr) fail_expecting(expected);
  return *found;
}

bool JsonInput::is_null() const { return std::holds_alternative<std::nullptr_t>(value_->content_); }
bool JsonInput::is_string() const { return std::holds_alternative<std::string>(value_->content_); }
bool JsonInput::is_array() const { return std::holds_alternative<Json::Array>(value_->content_); }
bool JsonInput::is_object() const { return std::holds_alternative<Json::Object>(value_->content_); }

JsonInput JsonInput::at(std::string_view key) const {
  std::optional<JsonInput> found = find(key);
  if (!found) fail(fmt::format("the key {} is missing", in_quotes(key)));
  return std::move(*found);
}

std::optional<JsonInput> JsonInput::find(std::string_view key) const {
  for (const auto& [name, member] : get<Json::Object>("an object")) {
    if (name == key) return child(member);
  }
  return std::nullopt;
}

void JsonInput::allow_keys(const std::vector<std::string>& keys) const {
  for (const auto& [name, member] : get<Json::Object>("an object")) {
    if (std::find(keys.begin(), keys.end(), name) == keys.end()) {
      child(member).fail(unknown_name_message("key", name, keys));
    }
  }
}

void JsonInput::require_format() const {
  const JsonInput format = at("format");
  const int version = format.as_int(1, std::numeric_limits<int>::max());
  if (version > kJsonFormat) {
    format.fail(fmt::format("format {} needs a newer mbt; this one reads up to format {}", version,
                            kJsonFormat));
  }
}

void JsonInput::allow_format() const {
  if (find("format")) require_format();
}

std::vector<std::pair<std::string, JsonInput>> JsonInput::members() const {
  std::vector<std::pair<std::string, JsonInput>> result;
  for (const auto& [name, member] : get<Json::Object>("an object")) {
    result.emplace_back(name, child(member));
  }
  return result;
}

std::vector<JsonInput> JsonInput::items() const {
  const auto& array = get<Json::Array>("a list");
  std::vector<JsonInput> result;
  result.reserve(array.size());
  for (const Json& item : array) result.push_back(child(item));
  return result;
}

bool JsonInput::as_bool() const { return get<bool>("true or false"); }

const std::string& JsonInput::as_string() const { return get<std::string>("a string"); }

const std::string& JsonInput::as_text() const {
  return is_string() ? as_string() : get<Json::Number>("a number or a string").text;
}

Rational JsonInput::as_rational() const {
  const std::string& text = is_string() ? as_string() : get<Json::Number>("a number").text;
  return blame([&] { return parse_rational(text); });
}

Integer JsonInput::as_integer(const Integer& least, const Integer& most) const {
  const Rational number = as_rational();
  // A count written as "2/2" or "100%" is refused, since its author hardly means the number 1.
  const bool is_ratio = as_text().find_first_of("/%") != std::string::npos;
  if (is_ratio || number.get_den() != 1 || number < least || number > most) {
    fail_expecting(fmt::format("a whole number from {} to {}", least.get_str(), most.get_str()));
  }
  return number.get_num();
}

std::int64_t JsonInput::as_int64(std::int64_t least, std::int64_t most) const {
  return to_int64(as_integer(to_integer(least), to_integer(most)));
}

int JsonInput::as_int(int least, int most) const { return static_cast<int>(as_int64(least, most)); }

std::uint64_t JsonInput::as_uint64() const {
  return to_uint64(as_integer(0, to_integer(std::numeric_limits<std::uint64_t>::max())));
}

std::string JsonInput::place() const {
  std::string result = file_->origin;
  if (value_->line_ > 0) result += fmt::format(":{}", value_->line_);
  const std::string path = path_to(value_, file_->root).value_or("");
  if (!path.empty()) result += ": " + path.substr(path.front() == '.' ? 1 : 0);
  return result;
}

void JsonInput::fail(std::string_view problem) const {
  throw InputError(fmt::format("{}: {}", place(), problem));
}

void JsonInput::fail_expecting(std::string_view expected) const {
  const std::string found = is_array()    ? "a list"
                            : is_object() ? "an object"
                            : is_string() ? "the string " + in_quotes(as_string())
                                          : in_quotes(value_->dump_line());
  fail(fmt::format("expected {}, found {}", expected, found));
}

JsonInput parse_json(std::string_view bytes, const std::string& origin) {
  return parse_decoded_json(decode_text(bytes, origin), origin);
}

JsonInput read_json(const std::string& path) {
  return parse_json(read_file(path), origin_of(path));
}

}  // namespace mbt
