#include "reports/instance/reading_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "reports/escape.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

constexpr std::size_t kMostClassesListed = 6;

/// Lists the first few classes. Neighbours that have no name, and the same k and size, share one
/// entry.
std::string class_list(const std::vector<PartitionClass>& classes) {
  std::vector<std::string> parts;
  std::size_t next = 0;
  while (next < classes.size() && parts.size() < kMostClassesListed) {
    const PartitionClass& head = classes[next];
    const std::size_t first = ++next;
    while (head.name.empty() && next < classes.size() && classes[next].name.empty() &&
           classes[next].k == head.k && classes[next].size == head.size) {
      ++next;
    }
    const std::string label = !head.name.empty() ? report::plain(head.name)
                              : next == first    ? fmt::format("class {}", first)
                                                 : fmt::format("classes {} to {}", first, next);
    parts.push_back(fmt::format("{}: {} of {}", label, head.k, head.size));
  }
  if (next < classes.size())
    parts.push_back(fmt::format("and {} more", grouped(classes.size() - next)));
  return join(parts, "; ");
}

}  // namespace

std::string reading_text(const Instance& instance, std::size_t vertices) {
  if (const auto* graph = std::get_if<Matroid::Graphic>(&instance.matroid().form())) {
    std::set<int> ends;
    for (const auto [from, to] : graph->edges) ends.insert({from, to});
    vertices = std::max(vertices, ends.size());
    return fmt::format("Read a network of {} {} and {}.\n", grouped(vertices),
                       vertices == 1 ? "vertex" : "vertices", counted(instance.size(), "edge"));
  }
  const std::string variables = counted(instance.size(), "variable");
  if (instance.classes().empty()) {
    return fmt::format("Read a matroid of rank {} on {}.\n", instance.matroid().rank(), variables);
  }
  return fmt::format("Read {} ({}).\n", variables, class_list(instance.classes()));
}

}  // namespace mbt
