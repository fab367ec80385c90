// GraphML declares each attribute in a <key>, and gives its values in the <data> of nodes and
// edges. Elements of other namespaces are extensions, and are skipped. The one exception is yEd's
// labels, since yEd keeps a node's name nowhere else.
#include <fmt/format.h>

#include <unordered_map>
#include <utility>

#include "src/io/graph_file.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"
#include "src/io/xml.hpp"

namespace mbt {
namespace {

constexpr std::string_view kGraphmlSpace = "http://graphml.graphdrawing.org/xmlns";

class GraphmlReader {
 public:
  GraphmlReader(const std::string& origin, const ReadOptions& options)
      : origin_(origin), graph_(origin, options) {}

  Reading read(std::string_view text) {
    read_xml(
        text, origin_, [this](const XmlPath& path) { roles_.push_back(enter(path)); },
        [this](const XmlPath& path) { leave(path.back()); });
    if (!has_graph_) graph_.fail(0, "the file has no <graph>");
    return graph_.finish();
  }

 private:
  /// What an open element is to this reader.
  enum class Role {
    Root,
    Key,
    Default,
    Graph,
    Node,
    Edge,
    NodeData,
    EdgeData,
    NodeLabel,
    EdgeLabel,
    Other
  };

  Role enter(const XmlPath& path) {
    const XmlElement& element = path.back();
    const std::string& name = element.name;
    if (roles_.empty()) {
      if (name == "graphml") return Role::Root;
      graph_.fail(element.line,
                  fmt::format("expected GraphML, found the element {}", in_quotes(name)));
    }
    if (element.space.find("yworks.com") != std::string::npos && roles_.size() > 3) {
      if (roles_[3] == Role::NodeData && name == "NodeLabel") return Role::NodeLabel;
      if (roles_[3] == Role::EdgeData && name == "EdgeLabel") return Role::EdgeLabel;
    }
    const bool is_graphml = element.space.empty() || element.space == kGraphmlSpace ||
                            element.space == path.front().space;
    if (!is_graphml) return Role::Other;
    const Role parent = roles_.back();
    const bool in_item = parent == Role::Node || parent == Role::Edge;
    if (parent == Role::Root && name == "key") return enter_key(element);
    if (parent == Role::Root && name == "graph") return enter_graph(element);
    if (parent == Role::Graph && name == "edge") return enter_edge(element);
    if (parent == Role::Graph && name == "node") {
      node_ = {element.line, element.attribute("id")};
      return Role::Node;
    }
    if (parent == Role::Key && name == "default") return Role::Default;
    if (in_item && name == "data") return parent == Role::Node ? Role::NodeData : Role::EdgeData;
    if (in_item && name == "graph")
      graph_.fail(element.line, "a graph inside a node or an edge is not read; ungroup it");
    if (parent == Role::Graph && name == "hyperedge")
      graph_.fail(element.line, "a hyperedge is not read: an edge has two ends");
    return Role::Other;
  }

  Role enter_key(const XmlElement& key) {
    const std::string id = key.attribute("id").value_or("");
    key_name_ = key.attribute("attr.name").value_or(key.attribute("yfiles.type") ? "" : id);
    if (key_name_.size() > kMaxNameBytes) key_name_ = id.size() > kMaxNameBytes ? "" : id;
    key_owner_ = key.attribute("for").value_or("all");
    // networkx repeats a key for each type that its values have.
    if (attribute_names_.emplace(id, key_name_).first->second != key_name_) {
      graph_.fail(key.line, fmt::format("two keys have the id {}", in_quotes(id)));
    }
    if (attribute_names_.size() > kMaxAttributeNames) {
      graph_.fail(key.line,
                  fmt::format("the file has more than the limit of {} keys", kMaxAttributeNames));
    }
    return Role::Key;
  }

  Role enter_graph(const XmlElement& graph) {
    if (has_graph_) graph_.fail(graph.line, "a second graph starts here; keep one");
    has_graph_ = true;
    directed_by_default_ = graph.attribute("edgedefault") == "directed";
    return Role::Graph;
  }

  Role enter_edge(const XmlElement& edge) {
    edge_ = {edge.line, edge.attribute("source"), edge.attribute("target")};
    if (const std::optional<std::string> directed = edge.attribute("directed")) {
      edge_.is_directed = yes_or_no(*directed).value_or(true);
    } else if (directed_by_default_) {
      graph_.mark_directed(edge.line);
    }
    return Role::Edge;
  }

  /// Files written by hand often use a key without declaring it.
  std::string attribute_of(const XmlElement& data) const {
    const std::string key = data.attribute("key").value_or("");
    const auto declared = attribute_names_.find(key);
    return declared == attribute_names_.end() ? key : declared->second;
  }

  void leave(const XmlElement& element) {
    const Role role = roles_.back();
    roles_.pop_back();
    const std::string& text = element.text;
    if (role == Role::Default && (key_owner_ == "edge" || key_owner_ == "all")) {
      graph_.set_default(element.line, key_name_, text);
    }
    if (role == Role::Default && key_owner_ == "node") graph_.note_failing_node(key_name_, text);
    if (role == Role::NodeData) graph_.set(node_, attribute_of(element), text);
    if (role == Role::EdgeData) graph_.set(edge_, attribute_of(element), text);
    if (role == Role::NodeLabel && node_.label.empty()) graph_.set(node_, "label", text);
    if (role == Role::EdgeLabel && !trim(text).empty()) graph_.set(edge_, "label", text);
    if (role == Role::Node) graph_.add(std::exchange(node_, {0}));
    if (role == Role::Edge) graph_.add(std::exchange(edge_, {0}));
  }

  const std::string& origin_;
  GraphFile graph_;
  /// One for each open element, from the root down.
  std::vector<Role> roles_;
  /// The name of each attribute, by the id of its key. yEd's drawings have an empty name.
  std::unordered_map<std::string, std::string> attribute_names_;
  bool has_graph_ = false;
  bool directed_by_default_ = false;

  // The node, the edge and the key that are being read.
  GraphFile::Node node_{0};
  GraphFile::Edge edge_{0};
  std::string key_name_;
  std::string key_owner_;
};

}  // namespace

Reading read_graphml(std::string_view text, const std::string& origin, const ReadOptions& options) {
  return GraphmlReader(origin, options).read(text);
}

}  // namespace mbt
