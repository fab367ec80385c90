#include "src/algorithms/least_price.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <tuple>
#include <utility>

#include "src/algorithms/attempt_method.hpp"
#include "src/algorithms/ratio_order.hpp"
#include "src/core/assertion.hpp"

namespace mbt {
namespace {

/// A product from which any factor can be taken out again, even a 0.
class ReversibleProduct {
 public:
  void multiply(const Rational& factor) {
    zeros_ += factor == 0 ? 1 : 0;
    if (factor != 0) others_ *= factor;
  }
  void divide(const Rational& factor) {
    zeros_ -= factor == 0 ? 1 : 0;
    if (factor != 0) others_ /= factor;
  }
  Rational value() const { return zeros_ > 0 ? 0 : others_; }

 private:
  int zeros_ = 0;
  Rational others_ = 1;
};

/// Decides what least-price tests next. A test changes one class only, so the planner keeps what it
/// has worked out for each state of each class.
class LeastPricePlanner {
 public:
  /// Everything on which the rest of a run depends.
  struct State {
    /// The outcomes so far, as normal_assignment() gives them.
    Assignment known;
    /// The attempt under way, if any, and the node that it has reached.
    const Attempt* attempt = nullptr;
    NodeId node = Strategy::kStop;
    /// The variable to test, unless f is decided.
    std::optional<int> test{};
  };

  /// The instance must outlive the planner, and the planner its states.
  LeastPricePlanner(const Instance& instance, LeastPriceParts parts)
      : instance_(instance), parts_(std::move(parts)) {
    for (int index = 0; index < std::ssize(instance.classes()); ++index) {
      components_.push_back({instance.only_class(index), instance.classes()[index].first});
    }
    if (!instance.is_partition()) components_.push_back({instance, 0});
  }

  State start() { return next_step(normal_assignment(instance_, nothing_known(instance_))); }

  State after(State state, bool active) {
    check_limits();
    state.known[*state.test] = active ? Value::One : Value::Zero;
    state.known = normal_assignment(instance_, std::move(state.known));
    if (state.attempt != nullptr) {
      const Strategy::Node& node = state.attempt->strategy.node(state.node);
      const NodeId next = active ? node.on_one : node.on_zero;
      if (next != Strategy::kStop) return inside(*state.attempt, next, std::move(state.known));
    }
    return next_step(std::move(state.known));
  }

  /// Roughly how many nodes of attempts the planner holds.
  std::size_t size() const { return size_; }

 private:
  /// What has been worked out for one state of a component.
  struct Prospect {
    Rational probability_true;
    /// Found when first needed. Its strategy names the variables of the whole instance.
    std::optional<Attempt> attempt{};
  };

  /// A class, or the whole of a matroid that is no partition.
  struct Component {
    Instance instance;
    int first;
    std::map<Assignment, Prospect> prospects{};
    /// The entry for the outcomes that look_at() was last given.
    std::pair<const Assignment, Prospect>* current = nullptr;
  };

  static State inside(const Attempt& attempt, NodeId node, Assignment known) {
    return {std::move(known), &attempt, node, attempt.strategy.node(node).variable};
  }

  State next_step(Assignment known) {
    if (certificate_of(instance_, known) != Certificate::None) return {std::move(known)};
    const int greedy = *std::ranges::find(parts_.greedy_order, Value::Unknown,
                                          [&](int variable) { return known[variable]; });
    if (instance_.variable(greedy).cost == 0 || look_at(known) >= parts_.threshold) {
      return {.known = std::move(known), .test = greedy};
    }
    const Attempt* best = nullptr;
    for (Component& component : components_) {
      if (component.current->second.probability_true == 1) continue;
      const Attempt& own = current_attempt(component);
      if (best == nullptr || own.price < best->price) best = &own;
    }
    MBT_ASSERT(best != nullptr);
    return inside(*best, best->strategy.root(), std::move(known));
  }

  /// Brings each component up to date with `known`, and returns the probability that f is 1.
  Rational look_at(const Assignment& known) {
    for (Component& component : components_) {
      const auto part = std::span(known).subspan(component.first, component.instance.size());
      if (component.current != nullptr && std::ranges::equal(part, component.current->first)) {
        continue;
      }
      const Assignment key(part.begin(), part.end());
      if (!component.prospects.contains(key)) {
        Prospect prospect{probability_true(residual(component.instance, key).instance)};
        component.prospects.emplace(key, std::move(prospect));
        size_ += key.size();
      }
      if (component.current != nullptr) product_.divide(component.current->second.probability_true);
      component.current = &*component.prospects.find(key);
      product_.multiply(component.current->second.probability_true);
    }
    return product_.value();
  }

  const Attempt& current_attempt(Component& component) {
    auto& [known, prospect] = *component.current;
    if (!prospect.attempt) {
      Residual rest = residual(component.instance, known);
      const Attempt found = parts_.attempt_for(rest.instance);
      for (int& variable : rest.original) variable += component.first;
      Strategy renamed;
      renamed.add_copy(found.strategy, Strategy::kStop, rest.original);
      size_ += renamed.size();
      prospect.attempt = {found.price, std::move(renamed)};
    }
    return *prospect.attempt;
  }

  const Instance& instance_;
  LeastPriceParts parts_;
  std::vector<Component> components_;
  /// Of the current probabilities of all components.
  ReversibleProduct product_;
  std::size_t size_ = 0;
};

/// Answers as a Rule by replaying the run. It goes on from its last answer where it can, so that
/// the questions of one run together cost no more than the run.
class LeastPriceReplay {
 public:
  LeastPriceReplay(Instance instance, const LeastPriceSettings& settings)
      : instance_(std::move(instance)),
        planner_(instance_, least_price_parts(instance_, settings)) {}

  std::optional<int> next_test(const Assignment& known) {
    if (certificate_of(instance_, known) != Certificate::None) return std::nullopt;
    const std::lock_guard lock(mutex_);
    const auto still_holds = [](Value then, Value now) {
      return then == Value::Unknown || then == now;
    };
    if (!std::ranges::equal(replayed_, known, still_holds)) {
      state_ = planner_.start();
      replayed_ = nothing_known(instance_);
    }
    while (known[state_.test.value()] != Value::Unknown) {
      const int variable = *state_.test;
      state_ = planner_.after(state_, known[variable] == Value::One);
      replayed_[variable] = known[variable];
    }
    return state_.test;
  }

 private:
  Instance instance_;
  LeastPricePlanner planner_;
  std::mutex mutex_;
  /// The outcomes that led to `state_`. Empty before the first question.
  Assignment replayed_;
  LeastPricePlanner::State state_;
};

/// Lends planners to runs. Runs that follow each other use the same planner, and with it the
/// attempts already found. Runs that overlap have one each. A planner that has grown large is
/// dropped.
class LeastPricePlannerPool {
 public:
  LeastPricePlannerPool(const Instance& instance, LeastPriceParts parts)
      : instance_(instance), parts_(std::move(parts)) {}

  Assignment run(const OutcomeSource& outcomes) {
    // The planner goes back even if `outcomes` ends the run by throwing.
    const auto give_back = [this](LeastPricePlanner* used) {
      const std::lock_guard lock(mutex_);
      idle_.emplace_back(used);
      std::erase_if(idle_, [](const auto& planner) { return planner->size() > kLargestKept; });
    };
    const std::unique_ptr<LeastPricePlanner, decltype(give_back)> planner(borrow().release(),
                                                                          give_back);
    Assignment seen = nothing_known(instance_);
    for (LeastPricePlanner::State state = planner->start(); state.test;) {
      const bool active = outcomes(*state.test);
      seen[*state.test] = active ? Value::One : Value::Zero;
      state = planner->after(std::move(state), active);
    }
    return seen;
  }

 private:
  static constexpr std::size_t kLargestKept = 1 << 22;

  std::unique_ptr<LeastPricePlanner> borrow() {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) return std::make_unique<LeastPricePlanner>(instance_, parts_);
    std::unique_ptr<LeastPricePlanner> planner = std::move(idle_.back());
    idle_.pop_back();
    return planner;
  }

  const Instance& instance_;
  LeastPriceParts parts_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<LeastPricePlanner>> idle_;
};

void require_few_states(std::size_t states, const Instance& instance) {
  constexpr std::size_t kMostBytes = 200'000'000;
  constexpr std::size_t kBytesForState = 200;
  if (states * (kBytesForState + 4 * instance.variables().size()) <= kMostBytes) return;
  throw LimitError("the graph of least-price is too large to build");
}

}  // namespace

LeastPriceParts least_price_parts(const Instance& instance, const LeastPriceSettings& settings) {
  const AttemptMethod method(instance, settings);
  return {1 / method.guarantee(), by_cost_per_chance(instance, Value::One),
          [method, solver = settings.solver](const Instance& rest) {
            return cheapest_attempt(rest, method.family_for(rest), solver);
          }};
}

LeastPriceGraph least_price_graph(const Instance& instance, const LeastPriceParts& parts) {
  struct Vertex {
    LeastPricePlanner::State state;
    std::size_t on_zero = 0;
    std::size_t on_one = 0;
  };
  LeastPricePlanner planner(instance, parts);
  // Vertex 0 stands for all states in which f is decided.
  std::vector<Vertex> vertices(1);
  std::map<std::tuple<Assignment, const Attempt*, NodeId>, std::size_t> index_of;
  const auto vertex_for = [&](LeastPricePlanner::State state) -> std::size_t {
    if (!state.test) return 0;
    const auto [entry, is_new] =
        index_of.try_emplace({state.known, state.attempt, state.node}, vertices.size());
    if (is_new) vertices.push_back({std::move(state)});
    return entry->second;
  };
  vertex_for(planner.start());
  std::multimap<std::ptrdiff_t, std::size_t> by_untested;
  for (std::size_t index = 1; index < vertices.size(); ++index) {
    require_few_states(vertices.size(), instance);
    const std::size_t on_zero = vertex_for(planner.after(vertices[index].state, false));
    const std::size_t on_one = vertex_for(planner.after(vertices[index].state, true));
    vertices[index].on_zero = on_zero;
    vertices[index].on_one = on_one;
    by_untested.emplace(std::ranges::count(vertices[index].state.known, Value::Unknown), index);
  }
  // A test leaves fewer variables untested, so this order adds each node after its children.
  LeastPriceGraph graph{{}, {false}};
  std::vector<NodeId> node_of(vertices.size(), Strategy::kStop);
  for (const auto& [untested, index] : by_untested) {
    const auto& [state, on_zero, on_one] = vertices[index];
    node_of[index] = graph.strategy.add_test(*state.test, node_of[on_zero], node_of[on_one]);
    graph.in_attempt.push_back(state.attempt != nullptr);
  }
  return graph;
}

LeastPriceRunner least_price_runner(const Instance& instance, const LeastPriceSettings& settings) {
  return [pool = std::make_shared<LeastPricePlannerPool>(
              instance, least_price_parts(instance, settings))](const OutcomeSource& outcomes) {
    return pool->run(outcomes);
  };
}

Strategy least_price(const Instance& instance, const LeastPriceSettings& settings) {
  return least_price_graph(instance, least_price_parts(instance, settings)).strategy;
}

Rule least_price_rule(const Instance& instance, const LeastPriceSettings& settings) {
  return [replay = std::make_shared<LeastPriceReplay>(instance, settings)](
             const Assignment& known) { return replay->next_test(known); };
}

Rational least_price_guarantee(const Instance& instance, const LeastPriceSettings& settings) {
  return AttemptMethod(instance, settings).guarantee();
}

}  // namespace mbt
