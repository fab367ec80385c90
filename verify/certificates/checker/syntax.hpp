// Parses a certificate's JSON. Each value carries its place in the file, for error messages.
#pragma once

#include <cstdint>
#include <map>
#include <nlohmann/json.hpp>
#include <variant>
#include <vector>

#include "rejection.hpp"

namespace certcheck {

inline std::string in_quotes(const nlohmann::json& text) { return text.dump(-1, ' ', true); }

/// Our own tree of JSON values. The library's tree allocates in its destructor, and so would abort
/// the program once memory has run out.
struct Json {
  using List = std::vector<Json>;
  using Object = std::map<std::string, Json>;

  /// std::monostate stands for the kinds of value that no certificate has, such as null or a float.
  std::variant<std::monostate, std::uint64_t, std::string, List, Object> value;
};

/// Builds the tree from the parser's events. It refuses repeated keys, and deeper nesting than any
/// certificate has.
class Reader : public nlohmann::json_sax<nlohmann::json> {
 public:
  bool null() override { return add({}); }
  bool boolean(bool /*value*/) override { return add({}); }
  bool number_integer(number_integer_t /*value*/) override { return add({}); }
  bool number_unsigned(number_unsigned_t value) override { return add({value}); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return add({}); }
  bool string(string_t& value) override { return add({value}); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open({Json::Object()}); }
  bool start_array(std::size_t /*size*/) override { return open({Json::List()}); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }
  bool key(string_t& name) override {
    if (std::get<Json::Object>(open_.back().json.value).contains(name)) {
      throw Rejection("the key " + in_quotes(name) + " is repeated");
    }
    open_.back().next_key = name;
    return true;
  }
  bool parse_error(std::size_t byte, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    throw Rejection("the file is not JSON, or is cut off, at byte " + show(byte));
  }

  const Json& whole() const { return whole_; }

 private:
  struct Unfinished {
    Json json;
    std::string next_key{};
  };

  bool add(Json json) {
    if (open_.empty()) {
      whole_ = std::move(json);
    } else if (auto* list = std::get_if<Json::List>(&open_.back().json.value)) {
      list->push_back(std::move(json));
    } else {
      std::get<Json::Object>(open_.back().json.value)[open_.back().next_key] = std::move(json);
    }
    return true;
  }
  bool open(Json empty) {
    if (open_.size() == 8) throw Rejection("the JSON is nested deeper than any certificate");
    open_.push_back({std::move(empty)});
    return true;
  }
  bool close() {
    Json finished = std::move(open_.back().json);
    open_.pop_back();
    return add(std::move(finished));
  }

  std::vector<Unfinished> open_;
  Json whole_;
};

/// A JSON value together with its path in the file, such as `table.numerators[3]`.
class Field {
 public:
  Field(const Json& json, std::string path) : json_(json), path_(std::move(path)) {}

  const std::string& path() const { return path_; }
  bool has(const char* key) const { return as<Json::Object>("an object").contains(key); }

  Field operator[](const char* key) const {
    expect(has(key), std::string("an object with the key \"") + key + "\"");
    return {as<Json::Object>("an object").at(key), path_.empty() ? key : path_ + "." + key};
  }

  /// Requires an object with exactly `count` keys. The caller reads that many keys by name, so the
  /// object can have no unknown key.
  void expect_keys(std::size_t count) const {
    expect(as<Json::Object>("an object").size() == count,
           "an object with " + show(count) + " keys");
  }

  std::size_t size() const { return as<Json::List>("a list").size(); }
  Field at(std::size_t index) const {
    return {as<Json::List>("a list").at(index), path_ + "[" + show(index) + "]"};
  }

  const std::string& text() const { return as<std::string>("a string"); }

  std::size_t count(std::size_t least = 0, std::size_t most = 1'000'000'000) const {
    const auto* value = std::get_if<std::uint64_t>(&json_.value);
    if (value != nullptr && least <= *value && *value <= most) return *value;
    fail("a count from " + show(least) + " to " + show(most));
  }

  Int natural() const { return digits(text()); }

  Number number() const {
    const std::size_t slash = text().find('/');
    if (slash == std::string::npos) return {natural()};
    const Int denominator = digits(text().substr(slash + 1));
    expect(denominator > 0, "a positive denominator");
    return {digits(text().substr(0, slash)), denominator};
  }

  Number probability() const {
    Number value = number();
    expect(value <= Number(1), "a probability, at most 1");
    return value;
  }

  void expect(bool condition, std::string_view what) const {
    if (!condition) fail(what);
  }

 private:
  [[noreturn]] void fail(std::string_view expected) const {
    throw Rejection((path_.empty() ? "the file" : path_) + ": expected " + std::string(expected));
  }

  template <typename T>
  const T& as(std::string_view what) const {
    expect(std::holds_alternative<T>(json_.value), what);
    return std::get<T>(json_.value);
  }

  Int digits(const std::string& text) const {
    expect(!text.empty() && text.find_first_not_of("0123456789") == std::string::npos &&
               (text[0] != '0' || text.size() == 1),
           "digits without a sign or a leading zero");
    return Int(text);
  }

  const Json& json_;
  std::string path_;
};

}  // namespace certcheck
