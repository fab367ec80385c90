// The partial assignments that can reach each node are passed from the root down. In a partition
// matroid only the numbers of zeros and ones in each class matter, so one assignment stands for all
// with the same numbers. That keeps the work small even if the strategy has very many paths.
#include "reports/stops.hpp"

#include <map>
#include <optional>

namespace mbt::report {
namespace {

constexpr std::size_t kMostStates = 256;

/// The number of zeros and of ones seen in each class. In a general matroid, each variable counts
/// as a class.
using Counts = std::vector<int>;

struct Arrivals {
  std::map<Counts, Assignment> states;
  bool complete = true;
};

Stop stop_of(const Instance& instance, const Arrivals& arrivals) {
  std::optional<Certificate> common;
  if (!arrivals.complete) return Stop::Unsettled;
  for (const auto& [counts, known] : arrivals.states) {
    const Certificate certificate = certificate_of(instance, known);
    if (common && common != certificate) return Stop::Unsettled;
    common = certificate;
  }
  if (common == Certificate::Zero) return Stop::Zero;
  return common == Certificate::One ? Stop::One : Stop::NoCertificate;
}

void follow(const Instance& instance, const Strategy::Node& node, bool outcome,
            const Arrivals& from, Arrivals& to) {
  const bool tests = node.kind == Strategy::Kind::Test;
  if (!from.complete || (tests && variable_of(node, instance) == nullptr)) to.complete = false;
  for (const auto& [counts_before, known_before] : from.states) {
    if (!to.complete) break;
    Counts counts = counts_before;
    Assignment known = known_before;
    if (tests) {
      const int group = instance.is_partition() ? instance.class_of(node.variable) : node.variable;
      ++counts[2 * group + (outcome ? 1 : 0)];
      if (known[node.variable] != Value::Unknown) to.complete = false;
      known[node.variable] = outcome ? Value::One : Value::Zero;
    }
    to.states.emplace(std::move(counts), std::move(known));
    if (to.states.size() > kMostStates) to.complete = false;
  }
  if (!to.complete) to.states.clear();
}

}  // namespace

Stops::Stops(const Strategy& strategy, const Instance& instance) : stops_(strategy.size()) {
  const std::size_t groups =
      instance.is_partition() ? instance.classes().size() : instance.variables().size();
  // A parent has a larger id than its children, so nothing more can arrive at the waiting node with
  // the largest id.
  std::map<NodeId, Arrivals> waiting;
  waiting[strategy.root()].states.emplace(Counts(2 * groups), nothing_known(instance));
  at_once_ = stop_of(instance, waiting[strategy.root()]);
  waiting.erase(Strategy::kStop);
  while (!waiting.empty()) {
    const auto current = waiting.extract(std::prev(waiting.end()));
    const Strategy::Node& node = strategy.node(current.key());
    for (const bool outcome : {false, true}) {
      const NodeId child = child_of(node, outcome);
      if (child != Strategy::kStop) {
        follow(instance, node, outcome, current.mapped(), waiting[child]);
        continue;
      }
      Arrivals stopping;
      follow(instance, node, outcome, current.mapped(), stopping);
      stops_[current.key()][outcome ? 1 : 0] = stop_of(instance, stopping);
    }
  }
}

std::string_view stop_text(Stop stop) {
  static constexpr std::array<std::string_view, 4> kTexts{"give up", "f = 0", "f = 1", "stop"};
  return kTexts.at(static_cast<std::size_t>(stop));
}

const Variable* variable_of(const Strategy::Node& test, const Instance& instance) {
  return test.variable >= 0 && test.variable < instance.size() ? &instance.variable(test.variable)
                                                               : nullptr;
}

std::string variable_name(const Strategy::Node& test, const Instance& instance) {
  const Variable* variable = variable_of(test, instance);
  return variable != nullptr ? variable->name : "#" + std::to_string(test.variable + 1);
}

}  // namespace mbt::report
