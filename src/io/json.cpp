// Building and printing. The layout is ours because an indenting printer gives each number of a
// list its own line, which makes an instance pages long.
#include "src/io/json.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>

#include "src/io/json_syntax.hpp"

namespace mbt {
namespace {

constexpr std::size_t kLineWidth = 100;
constexpr std::size_t kUnlimited = std::numeric_limits<std::size_t>::max();

/// Appends `value` to `out` on one line. Gives up, and returns false, once `out` is longer than
/// `end`.
bool print_flat(const Json& value, std::string& out, std::size_t end) {
  const Json::Content& content = value.content();
  if (const auto* items = std::get_if<Json::Array>(&content)) {
    out += '[';
    for (const Json& item : *items) {
      if (&item != items->data()) out += ", ";
      if (!print_flat(item, out, end)) return false;
    }
    out += ']';
  } else if (const auto* members = std::get_if<Json::Object>(&content)) {
    out += '{';
    for (const auto& member : *members) {
      if (&member != members->data()) out += ", ";
      out += json_string_literal(member.first) + ": ";
      if (!print_flat(member.second, out, end)) return false;
    }
    out += '}';
  } else if (const auto* text = std::get_if<std::string>(&content)) {
    out += json_string_literal(*text);
  } else if (const auto* number = std::get_if<Json::Number>(&content)) {
    out += number->text;
  } else if (const auto* truth = std::get_if<bool>(&content)) {
    out += *truth ? "true" : "false";
  } else {
    out += "null";
  }
  return out.size() <= end;
}

void print_indented(const Json& value, std::string& out, std::size_t depth) {
  const auto* items = std::get_if<Json::Array>(&value.content());
  const auto* members = std::get_if<Json::Object>(&value.content());
  const std::size_t count = items ? items->size() : members ? members->size() : 0;
  const std::size_t start = out.size();
  const std::size_t line_start = out.rfind('\n') + 1;
  if (print_flat(value, out, count == 0 ? kUnlimited : line_start + kLineWidth - 1)) return;

  out.resize(start);
  out += items ? '[' : '{';
  for (std::size_t index = 0; index < count; ++index) {
    out += index == 0 ? "\n" : ",\n";
    out.append(2 * (depth + 1), ' ');
    if (members) out += json_string_literal((*members)[index].first) + ": ";
    print_indented(items ? (*items)[index] : (*members)[index].second, out, depth + 1);
  }
  out += '\n';
  out.append(2 * depth, ' ');
  out += items ? ']' : '}';
}

}  // namespace

Json::Json() = default;
Json::Json(std::nullptr_t) {}
Json::Json(Number number) : content_(std::move(number)) {}
Json::Json(std::string text) : content_(std::move(text)) {}
Json::Json(std::string_view text) : Json(std::string(text)) {}
Json::Json(const char* text) : Json(std::string(text)) {}
Json::Json(const Rational& value) : Json(to_string(value)) {}
Json::Json(const Json& other) = default;
Json::Json(Json&& other) noexcept = default;
Json& Json::operator=(const Json& other) = default;
Json& Json::operator=(Json&& other) noexcept = default;
Json::~Json() = default;

Json Json::array(Array items) {
  Json result;
  result.content_ = std::move(items);
  return result;
}

Json Json::object(Object members) {
  Json result;
  result.content_ = std::move(members);
  return result;
}

Json Json::document() { return object({{"format", kJsonFormat}}); }

Json Json::approximate(double value) {
  return std::isfinite(value) ? Json(Number{fmt::format("{:.6g}", value)}) : Json();
}

Json& Json::set(std::string_view key, Json value) {
  auto& members = std::get<Object>(content_);
  for (auto& [name, old] : members) {
    if (name != key) continue;
    old = std::move(value);
    return *this;
  }
  members.emplace_back(key, std::move(value));
  return *this;
}

Json& Json::merge(const Json& other) {
  for (const auto& [key, value] : std::get<Object>(other.content_)) set(key, value);
  return *this;
}

Json& Json::push(Json item) {
  std::get<Array>(content_).push_back(std::move(item));
  return *this;
}

std::string Json::dump() const {
  std::string out;
  print_indented(*this, out, 0);
  out += '\n';
  return out;
}

std::string Json::dump_line() const {
  std::string out;
  print_flat(*this, out, kUnlimited);
  return out;
}

bool Json::operator==(const Json& other) const { return content_ == other.content_; }

}  // namespace mbt
