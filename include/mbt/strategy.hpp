// Testing strategies, and the one evaluator that measures them all.
//
// A strategy is an acyclic graph of tests and coins. A decision tree shares no nodes, an elementary
// DAG shares those with equal counts of zeros and ones; the type is the same.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <mbt/instance.hpp>
#include <vector>

namespace mbt {

using NodeId = int;

/// A strategy is built from the leaves up, so a node's children have smaller ids and there is no
/// cycle.
class Strategy {
 public:
  enum class Kind : std::uint8_t { Stop, Test, Coin };
  /// The second test in a round of a round robin is `Inside`. A pruning that completes its rounds,
  /// which the paper calls an RC-pruning, may not stop before such a test.
  enum class Round : std::uint8_t { Start, Inside };

  struct Node {
    Kind kind;
    Round round;
    /// The variable of a test. For a coin, use heads_probability().
    int variable;
    /// Where to go on outcome 0, or tails.
    NodeId on_zero;
    /// Where to go on outcome 1, or heads.
    NodeId on_one;

    bool operator==(const Node&) const = default;
  };

  /// The only leaf. A new strategy consists of it alone.
  static constexpr NodeId kStop = 0;

  Strategy();

  // The node that was added last is the root, unless set_root() names another.
  NodeId add_test(int variable, NodeId on_zero, NodeId on_one, Round round = Round::Start);
  /// If the probability is 0 or 1, no node is added, and the child that always follows is returned.
  NodeId add_coin(const Rational& heads_probability, NodeId on_tails, NodeId on_heads);
  /// Adds a copy of `other` that continues at `then` wherever `other` stops. If `rename` is not
  /// empty, the copy tests `rename[v]` in place of each variable v.
  NodeId add_copy(const Strategy& other, NodeId then = kStop, const std::vector<int>& rename = {});
  void set_root(NodeId root);

  NodeId root() const { return root_; }
  int size() const { return static_cast<int>(nodes_.size()); }
  const Node& node(NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  const Rational& heads_probability(NodeId coin) const;

  /// The same strategy without the nodes that the root does not lead to.
  Strategy trimmed() const;

  bool operator==(const Strategy&) const = default;

 private:
  std::vector<Node> nodes_;
  std::vector<Rational> coins_;
  NodeId root_ = kStop;
};

struct WeightedStrategy {
  Rational weight;
  Strategy strategy;
};

/// One draw before any test picks the strategy to follow. The weights add up to 1.
using Mixture = std::vector<WeightedStrategy>;

/// Returns one strategy that behaves like the mixture, with coins at its top to make the draw.
Strategy flatten(const Mixture& mixture);

struct Evaluation {
  Rational cost;
  /// The expected cost if a test is charged only when it has its likelier outcome. At p = 1/2, the
  /// outcome 0 is the one that is charged.
  Rational amortized_cost;
  Rational zero_certificate;
  Rational one_certificate;

  bool operator==(const Evaluation&) const = default;
};

/// Throws InputError if some path tests a variable twice, or one that the instance lacks.
void validate(const Instance& instance, const Strategy& strategy);

/// Returns the expected costs, and the probability of holding each kind of certificate on stopping.
/// Throws InputError where validate() does.
Evaluation evaluate(const Instance& instance, const Strategy& strategy);
Evaluation evaluate(const Instance& instance, const Mixture& mixture);

/// The probability of each total cost that can occur.
std::map<Rational, Rational> cost_distribution(const Instance& instance, const Strategy& strategy);

/// Performs a test and says whether the variable is active.
using OutcomeSource = std::function<bool(int variable)>;
/// Comes up true with the given probability.
using CoinSource = std::function<bool(const Rational& probability)>;

/// Coins with exactly the probability asked for, given fair bits. A seed fixes the sequence.
CoinSource seeded_coins(std::uint64_t seed);

/// Follows the strategy once, and returns what it has seen.
Assignment run(const Instance& instance, const Strategy& strategy, const OutcomeSource& outcomes,
               const CoinSource& coins);

/// Says which of two equal choices goes first where the paper leaves a tie open: the one that comes
/// earlier in the input, or the later one.
enum class TieOrder { EarlierFirst, LaterFirst };

}  // namespace mbt
