// GML is a list of keys, each with a number, a string or another list in brackets:
//
//   graph [ node [ id 0 label "north" ] node [ id 1 ] edge [ source 0 target 1 p 0.9 ] ]
//
// It is read here because igraph, the library that could, turns every number into a double.
#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <functional>
#include <mbt/limits.hpp>

#include "src/io/characters.hpp"
#include "src/io/graph_file.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

struct GmlToken {
  enum class Kind { Word, String, Open, Close, UnclosedString, End };

  Kind kind;
  std::string_view text;
  int line;
};

class GmlScanner {
 public:
  explicit GmlScanner(std::string_view text) : rest_(text) {}

  GmlToken next() {
    using Kind = GmlToken::Kind;
    take(rest_.find_first_not_of(kSpaces));
    while (rest_.starts_with('#')) {
      take(rest_.find('\n'));
      take(rest_.find_first_not_of(kSpaces));
    }
    const int line = line_;
    if (rest_.empty()) return {Kind::End, "", line};
    if (rest_.front() == '[') return {Kind::Open, take(1), line};
    if (rest_.front() == ']') return {Kind::Close, take(1), line};
    if (rest_.front() != '"') return {Kind::Word, take(rest_.find_first_of(kEndsOfWord)), line};
    const std::size_t end = rest_.find('"', 1);
    if (end == std::string_view::npos) return {Kind::UnclosedString, take(end), line};
    return {Kind::String, take(end + 1).substr(1, end - 1), line};
  }

 private:
  static constexpr std::string_view kSpaces = " \t\n";
  static constexpr std::string_view kEndsOfWord = " \t\n[]\"#";

  std::string_view take(std::size_t size) {
    const std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(taken.size());
    line_ += static_cast<int>(std::ranges::count(taken, '\n'));
    return taken;
  }

  std::string_view rest_;
  int line_ = 1;
};

/// GML spells the characters of ISO 8859-1 as HTML does. These are the names of U+00A0 to U+00FF.
constexpr std::string_view kLatinEntities =
    " nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml ";

/// The character that an entity such as "amp", "eacute", "#233" or "#xE9" stands for, in UTF-8.
/// Empty for an unknown name.
std::string character_of_entity(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kNamed{{{"amp", "&"},
                                                                                  {"quot", "\""},
                                                                                  {"lt", "<"},
                                                                                  {"gt", ">"},
                                                                                  {"apos", "'"},
                                                                                  {"OElig", "Œ"},
                                                                                  {"oelig", "œ"},
                                                                                  {"Scaron", "Š"},
                                                                                  {"scaron", "š"},
                                                                                  {"Yuml", "Ÿ"},
                                                                                  {"ndash", "–"},
                                                                                  {"mdash", "—"},
                                                                                  {"rsquo", "’"},
                                                                                  {"euro", "€"}}};
  for (const auto& [known, character] : kNamed) {
    if (name == known) return std::string(character);
  }
  utf8proc_int32_t code = 0;
  if (name.starts_with('#')) {
    const bool is_hex = name.starts_with("#x");
    name.remove_prefix(is_hex ? 2 : 1);
    const char* end = name.data() + name.size();
    if (std::from_chars(name.data(), name.data() + name.size(), code, is_hex ? 16 : 10).ptr != end)
      return "";
  } else if (name.find(' ') == std::string_view::npos) {
    const std::size_t at = kLatinEntities.find(fmt::format(" {} ", name));
    if (at != std::string_view::npos)
      code = 0xA0 + std::ranges::count(kLatinEntities.substr(0, at), ' ');
  }
  if (code <= 0 || !utf8proc_codepoint_valid(code)) return "";
  std::array<utf8proc_uint8_t, 4> bytes{};
  return {bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data())};
}

/// An ampersand that starts no entity stands for itself, as in "AT&T".
std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 12;
  std::string result;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t length =
        text[at] == '&' ? text.substr(at, kLongestEntity).find(';') : std::string_view::npos;
    const std::string character = length == std::string_view::npos
                                      ? ""
                                      : character_of_entity(text.substr(at + 1, length - 1));
    if (character.empty()) {
      result += text[at];
    } else {
      result += character;
      at += length;
    }
  }
  return result;
}

bool is_gml_key(const GmlToken& token) {
  if (token.kind != GmlToken::Kind::Word) return false;
  const char first = token.text.front();
  return first == '_' || is_ascii_letter(first);
}

class GmlReader {
 public:
  GmlReader(std::string_view text, const std::string& origin, const ReadOptions& options)
      : scanner_(text), graph_(origin, options) {}

  Reading read() {
    bool has_graph = false;
    read_list(nullptr, [&](const GmlToken& key, const GmlToken& value) {
      if (key.text != "graph" || value.kind != GmlToken::Kind::Open) return skip(value);
      if (has_graph) graph_.fail(key.line, "a second graph starts here; keep one");
      has_graph = true;
      read_graph(value);
    });
    return graph_.finish();
  }

 private:
  /// Calls `use` for each key and value up to the bracket that closes `open`, or to the end of the
  /// file without one. Where the value opens a list, `use` must read or skip that.
  void read_list(const GmlToken* open,
                 const std::function<void(const GmlToken&, const GmlToken&)>& use) {
    using Kind = GmlToken::Kind;
    if (open != nullptr && ++depth_ > kMaxGraphDepth) {
      graph_.fail(open->line,
                  fmt::format("brackets are nested deeper than the limit of {}", kMaxGraphDepth));
    }
    for (GmlToken key = scanner_.next(); key.kind != (open ? Kind::Close : Kind::End);
         key = scanner_.next()) {
      check_limits();
      if (key.kind == Kind::End) graph_.fail(open->line, "this bracket is never closed");
      if (!is_gml_key(key))
        graph_.fail(key.line, fmt::format("expected a key, found {}", in_quotes(key.text)));
      const GmlToken value = scanner_.next();
      if (value.kind == Kind::UnclosedString)
        graph_.fail(value.line, "a quotation mark is never closed");
      if (value.kind == Kind::Close || value.kind == Kind::End) {
        graph_.fail(key.line, fmt::format("the key {} has no value", in_quotes(key.text)));
      }
      use(key, value);
    }
    if (open != nullptr) --depth_;
  }

  void skip(const GmlToken& value) {
    if (value.kind != GmlToken::Kind::Open) return;
    read_list(&value, [this](const GmlToken& /*key*/, const GmlToken& inner) { skip(inner); });
  }

  /// The text of a value. A list is skipped and gives "[...]", which no reader takes for a number.
  std::string text_of(const GmlToken& value) {
    skip(value);
    if (value.kind == GmlToken::Kind::Open) return "[...]";
    // networkx writes a float of NumPy as NP.FLOAT64(0.25).
    constexpr std::string_view kNumPy = "NP.FLOAT64(";
    if (value.text.starts_with(kNumPy) && value.text.ends_with(')')) {
      return std::string(value.text.substr(kNumPy.size(), value.text.size() - kNumPy.size() - 1));
    }
    return without_entities(value.text);
  }

  void set_once(std::optional<std::string>& field, const GmlToken& key, const GmlToken& value) {
    if (field) graph_.fail(key.line, fmt::format("the key {} is there twice", in_quotes(key.text)));
    field = text_of(value);
  }

  void read_graph(const GmlToken& open) {
    read_list(&open, [this](const GmlToken& key, const GmlToken& value) {
      const bool is_list = value.kind == GmlToken::Kind::Open;
      if (key.text == "directed" && value.text != "0") graph_.mark_directed(key.line);
      if (key.text == "node" && is_list) return read_node(value);
      if (key.text == "edge" && is_list) return read_edge(value);
      skip(value);
    });
  }

  void read_node(const GmlToken& open) {
    GraphFile::Node node{open.line};
    read_list(&open, [&](const GmlToken& key, const GmlToken& value) {
      if (key.text == "id") return set_once(node.id, key, value);
      graph_.set(node, std::string(key.text), text_of(value));
    });
    graph_.add(std::move(node));
  }

  void read_edge(const GmlToken& open) {
    GraphFile::Edge edge{open.line};
    read_list(&open, [&](const GmlToken& key, const GmlToken& value) {
      if (key.text == "source") return set_once(edge.source, key, value);
      if (key.text == "target") return set_once(edge.target, key, value);
      // An id or a key only tells parallel edges apart.
      if (key.text == "id" || key.text == "key") return skip(value);
      graph_.set(edge, std::string(key.text), text_of(value));
    });
    graph_.add(std::move(edge));
  }

  GmlScanner scanner_;
  GraphFile graph_;
  std::size_t depth_ = 0;
};

}  // namespace

/// Keys such as Creator and Version may come before the graph.
bool looks_like_gml(std::string_view text) {
  constexpr int kMostKeysBeforeGraph = 20;
  GmlScanner scanner(text);
  for (int keys = 0; keys <= kMostKeysBeforeGraph; ++keys) {
    const GmlToken key = scanner.next();
    if (!is_gml_key(key)) return false;
    if (scanner.next().kind == GmlToken::Kind::Open) return key.text == "graph";
  }
  return false;
}

Reading read_gml(std::string_view text, const std::string& origin, const ReadOptions& options) {
  return GmlReader(text, origin, options).read();
}

}  // namespace mbt
