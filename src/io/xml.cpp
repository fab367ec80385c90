// Expat does the parsing. A document type with declarations of its own is refused, and one in
// another file is not fetched, so only XML's five entities and numbered characters can be used.
#include "src/io/xml.hpp"

#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <exception>
#include <mbt/limits.hpp>
#include <memory>
#include <new>

#include "src/io/input_limits.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

class XmlParser {
 public:
  XmlParser(const std::string& origin, const XmlVisitor& on_start, const XmlVisitor& on_end)
      : parser_(XML_ParserCreateNS("UTF-8", '|'), XML_ParserFree),
        origin_(origin),
        on_start_(on_start),
        on_end_(on_end) {
    if (!parser_) throw std::bad_alloc();
  }

  void parse(std::string_view text) {
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, handler<&XmlParser::start>, handler<&XmlParser::end>);
    XML_SetCharacterDataHandler(parser, handler<&XmlParser::characters>);
    XML_SetStartDoctypeDeclHandler(parser, handler<&XmlParser::document_type>);
    XML_SetSkippedEntityHandler(parser, handler<&XmlParser::unknown_entity>);
    // XML allows nothing before its declaration, but an editor may leave an empty line there.
    const std::size_t start = std::min(text.find('<'), text.size());
    lines_skipped_ = static_cast<int>(std::count(text.begin(), text.begin() + start, '\n'));
    text_ = text.substr(start);
    const XML_Status status = XML_Parse(parser, text_.data(), static_cast<int>(text_.size()), 1);
    if (error_) std::rethrow_exception(error_);
    const XML_Error code = XML_GetErrorCode(parser);
    if (code == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (code == XML_ERROR_UNDEFINED_ENTITY) refuse_entities(text_.substr(position()));
    if (status != XML_STATUS_OK) fail(fmt::format("invalid XML: {}", XML_ErrorString(code)));
  }

 private:
  /// An exception must not pass through Expat, which is C.
  template <auto Method, typename... Arguments>
  static void handler(void* data, Arguments... arguments) {
    auto& self = *static_cast<XmlParser*>(data);
    if (self.error_) return;
    try {
      (self.*Method)(arguments...);
    } catch (...) {
      self.error_ = std::current_exception();
      XML_StopParser(self.parser_.get(), XML_FALSE);
    }
  }

  int line() const {
    return lines_skipped_ + static_cast<int>(XML_GetCurrentLineNumber(parser_.get()));
  }
  std::size_t position() const { return XML_GetCurrentByteIndex(parser_.get()); }

  [[noreturn]] void fail(std::string_view problem) const {
    throw InputError(at_line(origin_, line(), problem));
  }

  void document_type(const char* /*name*/, const char* /*system*/, const char* /*public*/,
                     int has_declarations) {
    if (has_declarations != 0)
      fail("entities and other declarations in <!DOCTYPE> are not read; remove them");
    has_document_type_ = true;
  }

  void unknown_entity(const char* name, int /*is_parameter*/) const {
    fail(fmt::format(
        "the entity {} is {}; write the character itself", in_quotes(name),
        has_document_type_ ? "declared in another file, which is not read" : "not declared"));
  }

  /// Refuses the first entity in `source` that XML itself does not define.
  void refuse_entities(std::string_view source) const {
    constexpr std::array<std::string_view, 5> kDefined{"amp", "lt", "gt", "quot", "apos"};
    for (std::size_t at = 0; (at = source.find('&', at)) != std::string_view::npos;) {
      ++at;
      const std::string name(source.substr(at, source.find(';', at) - at));
      if (!name.starts_with('#') && std::ranges::count(kDefined, name) == 0) {
        unknown_entity(name.c_str(), 0);
      }
    }
  }

  void start(const char* full_name, const char** attributes) {
    check_limits();
    if (path_.size() == kMaxGraphDepth) {
      fail(fmt::format("elements are nested deeper than the limit of {}", kMaxGraphDepth));
    }
    // Given a document type, Expat drops an unknown entity from an attribute without telling us.
    if (has_document_type_) {
      refuse_entities(text_.substr(position(), XML_GetCurrentByteCount(parser_.get())));
    }
    const std::string_view name = full_name;
    const std::size_t local = name.rfind('|') + 1;
    path_.push_back({std::string(name.substr(0, local == 0 ? 0 : local - 1)),
                     std::string(name.substr(local)), line()});
    for (; *attributes != nullptr; attributes += 2) {
      path_.back().attributes.emplace_back(attributes[0], attributes[1]);
    }
    on_start_(path_);
  }

  void characters(const char* text, int size) { path_.back().text.append(text, size); }

  void end(const char* /*name*/) {
    on_end_(path_);
    path_.pop_back();
  }

  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  const std::string& origin_;
  const XmlVisitor& on_start_;
  const XmlVisitor& on_end_;
  std::string_view text_;
  int lines_skipped_ = 0;
  bool has_document_type_ = false;
  XmlPath path_;
  std::exception_ptr error_;
};

}  // namespace

std::optional<std::string> XmlElement::attribute(std::string_view wanted) const {
  for (const auto& [key, value] : attributes) {
    if (key == wanted) return value;
  }
  return std::nullopt;
}

void read_xml(std::string_view text, const std::string& origin, const XmlVisitor& on_start,
              const XmlVisitor& on_end) {
  XmlParser(origin, on_start, on_end).parse(text);
}

}  // namespace mbt
