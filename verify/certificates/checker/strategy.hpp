// Reads a strategy of a certificate, checks that it is legal, and computes the expected cost and
// the chance of each certificate, for the strategy and for its best prunings.
#pragma once

#include <boost/dynamic_bitset.hpp>
#include <optional>
#include <ranges>
#include <set>

#include "instance.hpp"

namespace certcheck {

struct Figures {
  Number cost;
  Number zero;
  Number one;
};

class Strategy {
 public:
  Strategy(const Field& field, const Instance& instance, std::size_t max_bytes)
      : instance_(instance), bytes_left_(max_bytes), nodes_(1) {
    for (std::size_t i = 0; i < field.size(); ++i) read_node(field.at(i));
    require_no_repeated_test(field);
    unfold();
  }

  /// The figures of the strategy itself or, if a price is given, of its best pruning at that price.
  Figures measure(const std::optional<Number>& price = std::nullopt) const {
    struct Scaled {
      Int cost;
      Int zero;
      Int one;
    };
    std::vector<Scaled> figures(pairs_.size());
    for (const std::size_t index : std::views::reverse(parents_first_)) {
      const NodeWithTally& pair = pairs_[index];
      Scaled& here = figures[index];
      here = {0, pair.is_zero ? denominator_ : 0, pair.is_one ? denominator_ : 0};
      if (pair.node == 0) continue;
      const Node& node = nodes_[pair.node];
      const auto average = [&](Int Scaled::*figure) {
        const Int& a = node.p.numerator();
        const Int& b = node.p.denominator();
        return (a * (figures[pair.one].*figure) + (b - a) * (figures[pair.zero].*figure)) / b;
      };
      Scaled acting{average(&Scaled::cost), average(&Scaled::zero), average(&Scaled::one)};
      acting.cost += denominator_ / node.cost.denominator() * node.cost.numerator();
      if (!price ||
          (acting.zero - here.zero) * price->denominator() > acting.cost * price->numerator()) {
        here = std::move(acting);
      }
    }
    return {{figures[0].cost, denominator_},
            {figures[0].zero, denominator_},
            {figures[0].one, denominator_}};
  }

  /// The order of the strategy's tests in words, if that order is the same on every path.
  std::optional<std::string> fixed_order() const {
    std::string order;
    std::set<std::size_t> layer{nodes_.size() - 1};
    for (layer.erase(0); !layer.empty(); layer.erase(0)) {
      const Node& first = nodes_[*layer.begin()];
      std::set<std::size_t> next;
      for (const std::size_t id : layer) {
        if (first.variable == 0 || nodes_[id].variable != first.variable) return std::nullopt;
        next.insert({nodes_[id].zero, nodes_[id].one});
      }
      order += (order.empty() ? "x" : ", x") + show(first.variable) + " (" + show(first.p) + ")";
      layer = std::move(next);
    }
    return order;
  }

 private:
  /// A coin has variable 0 and cost 0.
  struct Node {
    std::size_t variable = 0;
    Number p;
    Number cost;
    std::size_t zero = 0;
    std::size_t one = 0;
  };
  struct Seen {
    std::size_t active = 0;
    std::size_t inactive = 0;
    auto operator<=>(const Seen&) const = default;
  };
  struct Tally {
    bool is_zero = false;
    std::size_t satisfied = 0;
    /// The outcomes seen in each class, by the index of the class. Untested classes are left out.
    std::map<std::size_t, Seen> seen{};
    auto operator<=>(const Tally&) const = default;
  };
  struct NodeWithTally {
    std::size_t node;
    bool is_zero;
    bool is_one;
    std::size_t zero = 0;
    std::size_t one = 0;
  };

  void spend(std::size_t bytes) {
    if (bytes > bytes_left_) {
      throw Rejection("a strategy unfolds beyond the memory allowed", Ruling::Kind::TooLarge);
    }
    bytes_left_ -= bytes;
  }

  void read_node(const Field& field) {
    field.expect_keys(3);
    Node node;
    node.zero = field["zero"].count(0, nodes_.size() - 1);
    node.one = field["one"].count(0, nodes_.size() - 1);
    if (field.has("coin")) {
      node.p = field["coin"].probability();
      denominator_ *= node.p.denominator();
    } else {
      node.variable = field["test"].count(1, instance_.variables.size());
      node.p = instance_.group_of(node.variable).p;
      node.cost = instance_.group_of(node.variable).cost;
      if (bit_of_.emplace(node.variable, bit_of_.size()).second) {
        denominator_ *= node.p.denominator() * node.cost.denominator();
      }
    }
    nodes_.push_back(std::move(node));
  }

  void require_no_repeated_test(const Field& field) {
    spend(nodes_.size() * bit_of_.size() / 8);
    std::vector<boost::dynamic_bitset<>> tested(nodes_.size(),
                                                boost::dynamic_bitset<>(bit_of_.size()));
    for (std::size_t id = 1; id < nodes_.size(); ++id) {
      const Node& node = nodes_[id];
      tested[id] = tested[node.zero] | tested[node.one];
      if (node.variable != 0 && tested[id].test_set(bit_of_.at(node.variable))) {
        throw Rejection(field.at(id - 1).path() + ": variable " + show(node.variable) +
                        " is tested twice on a path");
      }
    }
  }

  Tally after(Tally tally, std::size_t number, bool active) const {
    if (number == 0 || tally.is_zero) return tally;
    const Variable& variable = instance_.variables[number - 1];
    const Family& family = instance_.families[variable.family];
    if (family.k == 0) return tally;
    Seen& seen = tally.seen[variable.class_index];
    if (seen.active == family.k) return tally;
    ++(active ? seen.active : seen.inactive);
    if (seen.inactive > family.size - family.k) return {.is_zero = true};
    if (seen.active == family.k) {
      seen.inactive = 0;
      ++tally.satisfied;
    }
    return tally;
  }

  void unfold() {
    const std::size_t bytes_per_pair = 200 + 3 * (msb(denominator_) / 8);
    std::vector<std::map<Tally, std::size_t>> pairs_at(nodes_.size());
    const auto reach = [&](std::size_t node, const Tally& tally) {
      const auto [entry, is_new] = pairs_at[node].try_emplace(tally, pairs_.size());
      if (is_new) {
        spend(bytes_per_pair + 64 * tally.seen.size());
        pairs_.push_back({node, tally.is_zero,
                          !tally.is_zero && tally.satisfied == instance_.classes_to_satisfy});
      }
      return entry->second;
    };
    reach(nodes_.size() - 1, {});
    for (std::size_t id = nodes_.size(); id-- > 0; pairs_at[id].clear()) {
      const Node& node = nodes_[id];
      for (const auto& [tally, index] : pairs_at[id]) {
        parents_first_.push_back(index);
        if (id == 0) continue;
        const std::size_t zero = reach(node.zero, after(tally, node.variable, false));
        const std::size_t one = reach(node.one, after(tally, node.variable, true));
        pairs_[index].zero = zero;
        pairs_[index].one = one;
      }
    }
  }

  const Instance& instance_;
  std::size_t bytes_left_;
  std::vector<Node> nodes_;
  std::map<std::size_t, std::size_t> bit_of_;
  /// The product of the denominators of all probabilities, coins and costs. Every figure is a
  /// multiple of its reciprocal, since no path meets a variable or a coin twice.
  Int denominator_ = 1;
  std::vector<NodeWithTally> pairs_;
  std::vector<std::size_t> parents_first_;
};

}  // namespace certcheck
