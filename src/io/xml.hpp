// XML for the readers of GraphML and of workbooks. It never opens another file or expands an
// entity.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mbt {

struct XmlElement {
  /// The URI of its namespace, if it has one, and its name without a prefix.
  std::string space;
  std::string name;
  int line;
  /// The name of an attribute that has a prefix is written "URI|name".
  std::vector<std::pair<std::string, std::string>> attributes{};
  /// The text directly inside the element, as far as it has been read.
  std::string text{};

  std::optional<std::string> attribute(std::string_view wanted) const;
};

/// The elements that are open, from the root down to the current one.
using XmlPath = std::vector<XmlElement>;
using XmlVisitor = std::function<void(const XmlPath&)>;

/// Calls `on_start` and `on_end` at each element. `text` comes from decode_text(). Throws
/// InputError on what is not well formed, and passes on what the visitors throw.
void read_xml(std::string_view text, const std::string& origin, const XmlVisitor& on_start,
              const XmlVisitor& on_end);

}  // namespace mbt
