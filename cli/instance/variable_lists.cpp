#include "cli/instance/variable_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <mbt/limits.hpp>
#include <set>

#include "reports/instance/plain_words.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"

namespace mbt::cli {
namespace {

/// Finds a variable by its own name, or else a link by its ends.
class TypedNames {
 public:
  explicit TypedNames(const Reading& reading) : instance_(reading.instance), names_(instance_) {
    const auto* network = std::get_if<Matroid::Graphic>(&instance_.matroid().form());
    for (int link = 0; network != nullptr && link < instance_.size(); ++link) {
      const std::string from = vertex_name(reading, network->edges[link].from);
      const std::string to = vertex_name(reading, network->edges[link].to);
      vertices_.insert({from, to});
      const std::string forward = fmt::format("{}-{}", from, to);
      const std::string backward = fmt::format("{}-{}", to, from);
      links_[forward].insert(link);
      links_[backward].insert(link);
      // The readers name a second link between the same ends "2-3_2", which may be turned too.
      const std::string& name = instance_.variable(link).name;
      if (name.starts_with(forward + "_"))
        links_[backward + name.substr(forward.size())].insert(link);
    }
  }

  bool contains(std::string_view name) const {
    return names_.contains(name) || links_.contains(composed(name));
  }

  int index_of(std::string_view typed) const {
    if (names_.contains(typed)) return names_.index_of(typed);
    const std::string name = composed(typed);
    if (const auto found = links_.find(name); found != links_.end()) {
      if (found->second.size() == 1) return *found->second.begin();
      std::vector<std::string> names;
      for (const int link : found->second) names.push_back(instance_.variable(link).name);
      throw InputError(fmt::format("{} could be any of the links {}; use the name of one",
                                   in_quotes(name), some_in_quotes(names)));
    }
    // A name that is spelled almost like this one would belong to a quite different link.
    for (auto dash = name.find('-'); dash != std::string::npos; dash = name.find('-', dash + 1)) {
      const std::string from = name.substr(0, dash);
      const std::string to = name.substr(dash + 1);
      if (!vertices_.contains(from) && !vertices_.contains(to)) continue;
      throw InputError(fmt::format("no link joins {} and {}", in_quotes(from), in_quotes(to)));
    }
    return names_.index_of(typed);
  }

 private:
  const Instance& instance_;
  VariableNames names_;
  std::set<std::string> vertices_;
  /// For each text such as "2-3", the links that it describes.
  std::map<std::string, std::set<int>> links_;
};

/// Splits at commas. A comma inside an item that `is_item` accepts, such as a name, does not split.
std::vector<std::string_view> split_list(std::string_view list,
                                         const std::function<bool(std::string_view)>& is_item) {
  std::vector<std::string_view> items;
  while (!trim(list).empty()) {
    const auto end_from = [&](std::size_t at) { return std::min(list.find(',', at), list.size()); };
    std::size_t end = end_from(0);
    for (std::size_t longer = end; longer <= 2 * kMaxNameBytes; longer = end_from(longer + 1)) {
      const bool found = is_item(trim(list.substr(0, longer)));
      if (found) end = longer;
      if (found || longer == list.size()) break;
    }
    items.push_back(trim(list.substr(0, end)));
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return items;
}

[[noreturn]] void refuse_repeat(const Instance& instance, int variable) {
  throw InputError(fmt::format("{} is there twice", in_quotes(instance.variable(variable).name)));
}

}  // namespace

std::optional<bool> parse_answer(std::string_view line) {
  if (line.starts_with("\uFEFF")) line.remove_prefix(std::string_view("\uFEFF").size());
  const std::string word = lower_case(trim(line));
  for (const char* yes : {"1", "y", "yes", "true", "active", "pass", "passed"}) {
    if (word == yes) return true;
  }
  for (const char* no : {"0", "n", "no", "false", "inactive", "fail", "failed"}) {
    if (word == no) return false;
  }
  return std::nullopt;
}

workbench::Order parse_order(std::string_view list, const Reading& reading) {
  const Instance& instance = reading.instance;
  const TypedNames names(reading);
  std::vector<bool> listed(instance.size());
  workbench::Order order;
  for (const auto name : split_list(list, [&](auto item) { return names.contains(item); })) {
    const int variable = order.emplace_back(names.index_of(name));
    if (listed[variable]) refuse_repeat(instance, variable);
    listed[variable] = true;
  }
  if (order.empty()) throw InputError("expected names of variables, such as x3,x1");
  return order;
}

Assignment parse_known(std::string_view list, const Reading& reading) {
  const Instance& instance = reading.instance;
  const TypedNames names(reading);
  const auto name_in = [](std::string_view item) { return trim(item.substr(0, item.rfind('='))); };
  const auto is_item = [&](std::string_view item) {
    return item.find('=') != std::string_view::npos && names.contains(name_in(item));
  };
  Assignment known = nothing_known(instance);
  for (const std::string_view item : split_list(list, is_item)) {
    const std::size_t sign = item.rfind('=');
    const std::optional<bool> active =
        parse_answer(sign == std::string_view::npos ? "" : item.substr(sign + 1));
    if (!active) {
      throw InputError(
          fmt::format("expected NAME=0 or NAME=1 (or fail or pass), found {}", in_quotes(item)));
    }
    const int variable = names.index_of(name_in(item));
    if (known[variable] != Value::Unknown) refuse_repeat(instance, variable);
    known[variable] = *active ? Value::One : Value::Zero;
  }
  return known;
}

}  // namespace mbt::cli
