// A file lists nodes from the root down and may be in any order below it, while a Strategy is built
// from the leaves up. The reader therefore sorts them, which is also what finds a cycle.
#include "src/io/strategy_json.hpp"

#include <fmt/format.h>

#include <array>
#include <mbt/io.hpp>
#include <queue>
#include <unordered_map>

#include "src/core/unfolding.hpp"
#include "src/io/encoding.hpp"
#include "src/io/input_limits.hpp"
#include "src/io/json_syntax.hpp"
#include "src/io/names.hpp"
#include "src/io/text.hpp"
#include "src/io/variable_names.hpp"
#include "src/io/variables.hpp"

namespace mbt {
namespace {

constexpr std::string_view kStopName = "stop";

/// The numbers 2 and 2.0 are one id, and the string "2" too.
std::string id_in(const JsonInput& input) {
  if (input.is_string()) return composed(input.as_string());
  const std::string& text = input.as_text();
  if (text.find_first_of(".eE") == std::string::npos) return text;
  const Rational number = input.as_rational();
  return number.get_den() == 1 ? to_string(number) : text;
}

class GraphReader {
 public:
  GraphReader(const JsonInput& list, const Instance& instance, const VariableNames& names)
      : items_(list.items()), instance_(instance), names_(names), links_(items_.size()) {}

  Strategy read() {
    index_nodes();
    link_nodes();
    // Of the nodes whose children are built, the last in the file is built first. A file that we
    // wrote then gives back the node ids that the strategy had.
    std::priority_queue<int> ready;
    for (int node = 0; node < std::ssize(items_); ++node) {
      if (links_[node].children_missing == 0) ready.push(node);
    }
    while (!ready.empty()) {
      const int node = ready.top();
      ready.pop();
      links_[node].built = build(node);
      for (const int parent : links_[node].parents) {
        if (--links_[parent].children_missing == 0) ready.push(parent);
      }
    }
    if (items_.empty()) return strategy_;
    for (int node = 0; node < std::ssize(items_); ++node) {
      if (links_[node].children_missing > 0) fail_on_cycle_below(node);
    }
    strategy_.set_root(links_.front().built);
    try {
      validate(instance_, strategy_);
    } catch (const RepeatedTest& error) {
      fail_on_repeat(error.node);
    }
    return strategy_.trimmed();
  }

 private:
  static constexpr int kStopIndex = -1;

  struct Links {
    std::array<int, 2> children{};
    std::vector<int> parents{};
    int children_missing = 0;
    NodeId built = Strategy::kStop;
  };

  void index_nodes() {
    const std::vector<std::string> test_keys{"id", "test", "on_zero", "on_one", "inside_round"};
    const std::vector<std::string> coin_keys{"id", "coin", "on_tails", "on_heads"};
    indices_.emplace(kStopName, kStopIndex);
    for (int node = 0; node < std::ssize(items_); ++node) {
      items_[node].allow_keys(items_[node].find("coin") ? coin_keys : test_keys);
      const JsonInput id = items_[node].at("id");
      if (!indices_.emplace(id_in(id), node).second) {
        id.fail(fmt::format("the id {} is already taken", in_quotes(id.as_text())));
      }
    }
  }

  void link_nodes() {
    for (int node = 0; node < std::ssize(items_); ++node) {
      const JsonInput& item = items_[node];
      const bool is_coin = item.find("coin").has_value();
      links_[node].children = {link(node, item.at(is_coin ? "on_tails" : "on_zero")),
                               link(node, item.at(is_coin ? "on_heads" : "on_one"))};
    }
    for (int node = 1; node < std::ssize(items_); ++node) {
      if (links_[node].parents.empty()) {
        items_[node].fail("no node leads to this one, and only the first of the list is the start");
      }
    }
  }

  int link(int parent, const JsonInput& target) {
    const auto found = indices_.find(id_in(target));
    if (found == indices_.end()) {
      target.fail(fmt::format("expected the id of a node or '{}', found {}", kStopName,
                              in_quotes(target.as_text())));
    }
    if (found->second != kStopIndex) {
      links_[found->second].parents.push_back(parent);
      ++links_[parent].children_missing;
    }
    return found->second;
  }

  NodeId build(int node) {
    const auto child = [&](int outcome) {
      const int index = links_[node].children[outcome];
      return index == kStopIndex ? Strategy::kStop : links_[index].built;
    };
    if (const auto coin = items_[node].find("coin")) {
      const std::string& text = coin->as_text();
      const Rational heads = coin->blame([&] { return parse_probability(text); });
      return strategy_.add_coin(heads, child(0), child(1));
    }
    const JsonInput test = items_[node].at("test");
    const std::string& name = test.as_text();
    const auto inside = items_[node].find("inside_round");
    return strategy_.add_test(
        test.blame([&] { return names_.index_of(name); }), child(0), child(1),
        inside && inside->as_bool() ? Strategy::Round::Inside : Strategy::Round::Start);
  }

  /// An unbuilt node has an unbuilt child, so a long enough walk among them ends on a cycle.
  [[noreturn]] void fail_on_cycle_below(int node) const {
    for (std::size_t step = 0; step < items_.size(); ++step) {
      const auto [first, second] = links_[node].children;
      node = first != kStopIndex && links_[first].children_missing > 0 ? first : second;
    }
    items_[node].fail("this node leads back to itself");
  }

  [[noreturn]] void fail_on_repeat(NodeId test) const {
    std::size_t node = 0;
    // A coin that can fall only one way shares the id of its child, and is not the node to blame.
    while (links_[node].built != test || items_[node].find("coin")) ++node;
    items_[node].fail(fmt::format("it tests {}, which a node below it tests again",
                                  in_quotes(items_[node].at("test").as_text())));
  }

  std::vector<JsonInput> items_;
  const Instance& instance_;
  const VariableNames& names_;
  std::vector<Links> links_;
  std::unordered_map<std::string, int> indices_;
  Strategy strategy_;
};

Mixture read_mixture(const JsonInput& list, const Instance& instance, const VariableNames& names) {
  Mixture mixture;
  Rational total = 0;
  for (const JsonInput& item : list.items()) {
    check_limits();
    item.allow_keys({"weight", "nodes"});
    const JsonInput weight = item.at("weight");
    const std::string& text = weight.as_text();
    mixture.push_back({weight.blame([&] { return parse_probability(text); }),
                       GraphReader(item.at("nodes"), instance, names).read()});
    total += mixture.back().weight;
  }
  if (total != 1) list.fail(fmt::format("the weights add up to {}, not to 1", to_display(total)));
  return mixture;
}

std::string as_strategy_file(const Json& content) {
  std::string text = Json::document().merge(content).dump();
  if (text.size() <= kMaxStrategyBytes) return text;
  throw LimitError(
      fmt::format("the strategy is too large to write: {} MiB, where {} can be read back",
                  text.size() >> 20U, kMaxStrategyBytes >> 20U));
}

}  // namespace

Json to_json(const Strategy& strategy, const Instance& instance) {
  const Strategy graph = strategy.trimmed();
  const std::vector<std::string> names = storable_names(instance);
  const auto id_of = [&](NodeId id) {
    return id == Strategy::kStop ? Json(kStopName) : Json(graph.root() - id + 1);
  };
  Json nodes = Json::array();
  for (NodeId id = graph.root(); id != Strategy::kStop; --id) {
    const Strategy::Node& node = graph.node(id);
    Json entry = Json::object({{"id", id_of(id)}});
    if (node.kind == Strategy::Kind::Coin) {
      entry.set("coin", graph.heads_probability(id));
      entry.set("on_tails", id_of(node.on_zero)).set("on_heads", id_of(node.on_one));
    } else {
      entry.set("test", names.at(node.variable));
      entry.set("on_zero", id_of(node.on_zero)).set("on_one", id_of(node.on_one));
      if (node.round == Strategy::Round::Inside) entry.set("inside_round", true);
    }
    nodes.push(std::move(entry));
  }
  Json result = Json::object();
  result.set("nodes", std::move(nodes));
  return result;
}

Json to_json(const Mixture& mixture, const Instance& instance) {
  Json list = Json::array();
  for (const auto& [weight, strategy] : mixture) {
    list.push(Json::object({{"weight", weight}}).merge(to_json(strategy, instance)));
  }
  return Json::object({{"mixture", list}});
}

std::string strategy_to_json(const Strategy& strategy, const Instance& instance) {
  return as_strategy_file(to_json(strategy, instance));
}

std::string mixture_to_json(const Mixture& mixture, const Instance& instance) {
  return as_strategy_file(to_json(mixture, instance));
}

Strategy parse_strategy(std::string_view bytes, const Instance& instance,
                        const std::string& origin) {
  const std::string text = decode_text(bytes, origin, kMaxStrategyBytes);
  return strategy_from_json(parse_decoded_json(text, origin), instance);
}

Strategy strategy_from_json(const JsonInput& input, const Instance& instance) {
  input.allow_format();
  input.allow_keys({"nodes", "mixture", "format"});
  const auto nodes = input.find("nodes");
  const auto mixture = input.find("mixture");
  if (nodes.has_value() == mixture.has_value()) input.fail("expected either 'nodes' or 'mixture'");
  VariableNames names(instance);
  names.accept_default_names();
  if (nodes) return GraphReader(*nodes, instance, names).read();
  return flatten(read_mixture(*mixture, instance, names));
}

}  // namespace mbt
