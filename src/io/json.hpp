// JSON for the whole project: Json to build and print, JsonInput to read.
//
// nlohmann/json does the parsing and escaping, behind this header, for three reasons: its own
// values hold numbers as doubles, they forget where they stood, and its header is slow to compile.
//
//   Json row = Json::object({{"id", id}, {"value", rational}}).set("cases", 3);
//   write_file(path, Json::document().set("rows", Json::array({row})).dump());
//
//   const JsonInput file = read_json(path);
//   file.require_format();
//   file.allow_keys({"format", "rows"});
//   for (const JsonInput& row : file.at("rows").items()) use(row.at("value").as_rational());
#pragma once

#include <concepts>
#include <cstdint>
#include <mbt/limits.hpp>
#include <mbt/rational.hpp>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace mbt {

/// The `format` of every JSON file that this release writes.
inline constexpr int kJsonFormat = 1;

class Json {
 public:
  /// A number is kept as its text, so that no digit is lost.
  struct Number {
    std::string text;

    bool operator==(const Number&) const = default;
  };
  using Array = std::vector<Json>;
  /// The members of an object, in the order of insertion.
  using Object = std::vector<std::pair<std::string, Json>>;
  using Content = std::variant<std::nullptr_t, bool, Number, std::string, Array, Object>;

  Json();
  Json(std::nullptr_t);
  Json(Number number);
  Json(std::string text);
  Json(std::string_view text);
  Json(const char* text);
  /// A rational becomes a string, such as "1/3", in lowest terms.
  Json(const Rational& value);
  template <std::same_as<bool> Bool>
  Json(Bool value) : content_(value) {}
  template <std::integral Whole>
    requires(!std::same_as<Whole, bool>)
  Json(Whole value) : Json(Number{std::to_string(value)}) {}
  /// A double must go through approximate(), so that no rounded value is written by accident.
  Json(double) = delete;

  // These are defined in json.cpp, because every file that uses Json would otherwise compile them.
  Json(const Json& other);
  Json(Json&& other) noexcept;
  Json& operator=(const Json& other);
  Json& operator=(Json&& other) noexcept;
  ~Json();

  static Json array(Array items = {});
  static Json object(Object members = {});
  /// An object that starts with `format`.
  static Json document();
  /// A JSON number of six digits, for times and estimates; null if it is not finite.
  static Json approximate(double value);

  template <typename Range>
  static Json array_of(const Range& items) {
    return array(Array(std::begin(items), std::end(items)));
  }

  /// Adds a key to an object, or replaces its value.
  Json& set(std::string_view key, Json value);
  /// Sets every key of the object `other`.
  Json& merge(const Json& other);
  /// Adds an item to an array.
  Json& push(Json item);

  const Content& content() const { return content_; }

  /// The value as indented text that ends in a line break. A part that fits on one line stays on
  /// one.
  std::string dump() const;
  /// The value as one line of text, without a line break.
  std::string dump_line() const;

  bool operator==(const Json& other) const;

 private:
  friend class JsonBuilder;
  friend class JsonInput;

  Content content_;
  /// The line on which this value stood, if it was read from a file.
  int line_ = 0;
};

/// A value in a file that was read; cheap to copy. Asking for what is not there throws InputError
/// in the form "file.json:3: classes[0].k: expected a whole number, found 'two'".
class JsonInput {
 public:
  JsonInput(Json root, std::string origin);

  const Json& value() const { return *value_; }
  bool is_null() const;
  bool is_string() const;
  bool is_array() const;
  bool is_object() const;

  JsonInput at(std::string_view key) const;
  std::optional<JsonInput> find(std::string_view key) const;
  /// Refuses any other key, with a suggestion. Call it first: a typo also makes a key go missing.
  void allow_keys(const std::vector<std::string>& keys) const;
  /// Refuses a `format` that is missing or that this release does not know.
  void require_format() const;
  /// The same, but `format` may be left out.
  void allow_format() const;
  std::vector<std::pair<std::string, JsonInput>> members() const;
  std::vector<JsonInput> items() const;

  bool as_bool() const;
  const std::string& as_string() const;
  /// The text of a string or of a number.
  const std::string& as_text() const;
  // A number may be written as a string.
  Rational as_rational() const;
  std::int64_t as_int64(std::int64_t least, std::int64_t most) const;
  int as_int(int least, int most) const;
  std::uint64_t as_uint64() const;

  /// Where this value stands, as in "file.json:3: classes[0].k". It searches the file's tree, so it
  /// is meant for errors.
  std::string place() const;
  [[noreturn]] void fail(std::string_view problem) const;

  /// Calls `work`, and puts this value's place in front of any InputError that it throws.
  template <typename Work>
  auto blame(const Work& work) const {
    try {
      return work();
    } catch (const InputError& error) {
      fail(error.what());
    }
  }

 private:
  struct File;

  JsonInput child(const Json& value) const;
  template <typename Type>
  const Type& get(std::string_view expected) const;
  Integer as_integer(const Integer& least, const Integer& most) const;
  [[noreturn]] void fail_expecting(std::string_view expected) const;

  std::shared_ptr<const File> file_;
  const Json* value_;
};

/// Takes any encoding that decode_text() does. Refuses duplicate keys, and a file that exceeds the
/// limits in input_limits.hpp.
JsonInput parse_json(std::string_view bytes, const std::string& origin);

/// "-" is standard input.
JsonInput read_json(const std::string& path);

}  // namespace mbt
