// GraphML through Expat, which hands over text as it stands and never opens another file. A
// document type with declarations of its own is refused, so no entity is ever expanded.
#include <expat.h>
#include <fmt/format.h>

#include <algorithm>
#include <exception>
#include <mbt/limits.hpp>
#include <memory>
#include <new>
#include <unordered_map>
#include <utility>

#include "src/io/graph_file.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

/// Expat's list of names and values, in turn.
std::optional<std::string> xml_attribute(const char** attributes, std::string_view name) {
  for (; *attributes != nullptr; attributes += 2) {
    if (attributes[0] == name) return attributes[1];
  }
  return std::nullopt;
}

class GraphmlReader {
 public:
  explicit GraphmlReader(const std::string& origin)
      : parser_(XML_ParserCreate("UTF-8"), XML_ParserFree), graph_(origin) {
    if (!parser_) throw std::bad_alloc();
  }

  Reading read(std::string_view text, const ReadOptions& options) {
    XML_Parser parser = parser_.get();
    XML_SetUserData(parser, this);
    XML_SetElementHandler(parser, handler<&GraphmlReader::start>, handler<&GraphmlReader::end>);
    XML_SetCharacterDataHandler(parser, handler<&GraphmlReader::characters>);
    XML_SetStartDoctypeDeclHandler(parser, handler<&GraphmlReader::document_type>);
    XML_SetSkippedEntityHandler(parser, handler<&GraphmlReader::unknown_entity>);
    // XML allows nothing before its declaration, but an editor may leave an empty line there.
    const std::size_t start = text.find('<');
    lines_skipped_ = static_cast<int>(std::count(text.begin(), text.begin() + start, '\n'));
    text.remove_prefix(start);
    const XML_Status status = XML_Parse(parser, text.data(), static_cast<int>(text.size()), 1);
    if (error_) std::rethrow_exception(error_);
    if (XML_GetErrorCode(parser) == XML_ERROR_NO_MEMORY) throw std::bad_alloc();
    if (status != XML_STATUS_OK)
      fail(fmt::format("invalid XML: {}", XML_ErrorString(XML_GetErrorCode(parser))));
    if (!has_graph_) graph_.fail(0, "the file has no <graph>");
    return graph_.finish(options);
  }

 private:
  enum class Element { Root, Key, Default, Graph, Node, Edge, NodeData, EdgeData, Other };

  /// An exception must not pass through Expat, which is C.
  template <auto Method, typename... Arguments>
  static void handler(void* data, Arguments... arguments) {
    auto& reader = *static_cast<GraphmlReader*>(data);
    if (reader.error_) return;
    try {
      (reader.*Method)(arguments...);
    } catch (...) {
      reader.error_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  int line() const {
    return lines_skipped_ + static_cast<int>(XML_GetCurrentLineNumber(parser_.get()));
  }

  [[noreturn]] void fail(std::string_view problem) const { graph_.fail(line(), problem); }

  void document_type(const char* /*name*/, const char* /*system*/, const char* /*public*/,
                     int has_declarations) {
    if (has_declarations != 0)
      fail("entities and other declarations in <!DOCTYPE> are not read; remove them");
  }

  void unknown_entity(const char* name, int /*is_parameter*/) {
    fail(fmt::format("the entity {} is declared in another file, which is not read",
                     in_quotes(name)));
  }

  void start(const char* name, const char** attributes) {
    check_limits();
    if (open_.size() == kMaxGraphDepth) {
      fail(fmt::format("elements are nested deeper than the limit of {}", kMaxGraphDepth));
    }
    std::string_view local = name;
    local.remove_prefix(local.find(':') + 1);
    if (open_.empty() && local != "graphml")
      fail(fmt::format("expected GraphML, found the element {}", in_quotes(name)));
    open_.push_back(open_.empty() ? Element::Root : enter(open_.back(), local, attributes));
  }

  Element enter(Element parent, std::string_view name, const char** attributes) {
    const bool in_item = parent == Element::Node || parent == Element::Edge;
    if (parent == Element::Root && name == "key") return enter_key(attributes);
    if (parent == Element::Root && name == "graph") return enter_graph(attributes);
    if (parent == Element::Graph && name == "edge") return enter_edge(attributes);
    if (parent == Element::Graph && name == "node") {
      node_ = {line(), xml_attribute(attributes, "id")};
      return Element::Node;
    }
    if (parent == Element::Key && name == "default") {
      text_.clear();
      return Element::Default;
    }
    if (in_item && name == "data") {
      enter_data(attributes);
      return parent == Element::Node ? Element::NodeData : Element::EdgeData;
    }
    if (in_item && name == "graph")
      fail("a graph inside a node or an edge is not read; ungroup it");
    if (parent == Element::Graph && name == "hyperedge")
      fail("a hyperedge is not read: an edge has two ends");
    return Element::Other;
  }

  Element enter_key(const char** attributes) {
    const std::string id = xml_attribute(attributes, "id").value_or("");
    attribute_ = xml_attribute(attributes, "attr.name").value_or(id);
    if (attribute_.size() > kMaxNameBytes) attribute_ = id.size() > kMaxNameBytes ? "" : id;
    const std::string owner = xml_attribute(attributes, "for").value_or("all");
    key_is_for_edges_ = owner == "edge" || owner == "all";
    // networkx repeats a key for each type that its values have.
    if (attribute_names_.emplace(id, attribute_).first->second != attribute_) {
      fail(fmt::format("two keys have the id {}", in_quotes(id)));
    }
    if (attribute_names_.size() > kMaxAttributeNames) {
      fail(fmt::format("the file has more than the limit of {} keys", kMaxAttributeNames));
    }
    return Element::Key;
  }

  Element enter_graph(const char** attributes) {
    if (has_graph_) fail("a second graph starts here; keep one");
    has_graph_ = true;
    directed_by_default_ = xml_attribute(attributes, "edgedefault") == "directed";
    return Element::Graph;
  }

  Element enter_edge(const char** attributes) {
    const std::optional<std::string> directed = xml_attribute(attributes, "directed");
    if (directed ? *directed != "false" && *directed != "0" : directed_by_default_)
      graph_.refuse_directed(line());
    edge_ = {line(), xml_attribute(attributes, "source"), xml_attribute(attributes, "target")};
    return Element::Edge;
  }

  /// Files written by hand often use a key without declaring it.
  void enter_data(const char** attributes) {
    attribute_ = xml_attribute(attributes, "key").value_or("");
    const auto declared = attribute_names_.find(attribute_);
    if (declared != attribute_names_.end()) attribute_ = declared->second;
    text_.clear();
  }

  void characters(const char* text, int size) {
    const Element inside = open_.back();
    if (inside == Element::Default || inside == Element::NodeData || inside == Element::EdgeData) {
      text_.append(text, size);
    }
  }

  void end(const char* /*name*/) {
    const Element closed = open_.back();
    open_.pop_back();
    if (closed == Element::Default && key_is_for_edges_)
      graph_.set_default(line(), attribute_, text_);
    if (closed == Element::NodeData) node_.set(attribute_, text_);
    if (closed == Element::EdgeData) graph_.set(edge_, attribute_, text_);
    if (closed == Element::Node) graph_.add(std::exchange(node_, {0}));
    if (closed == Element::Edge) graph_.add(std::exchange(edge_, {0}));
  }

  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr error_;
  int lines_skipped_ = 0;
  GraphFile graph_;
  std::vector<Element> open_;
  /// By the id of their key.
  std::unordered_map<std::string, std::string> attribute_names_;
  bool has_graph_ = false;
  bool directed_by_default_ = false;

  // What is being read.
  GraphFile::Node node_{0};
  GraphFile::Edge edge_{0};
  std::string attribute_;
  bool key_is_for_edges_ = false;
  std::string text_;
};

}  // namespace

Reading read_graphml(std::string_view text, const std::string& origin, const ReadOptions& options) {
  return GraphmlReader(origin).read(text, options);
}

}  // namespace mbt
