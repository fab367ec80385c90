#include "workbench/checklist.hpp"

#include <algorithm>

#include "workbench/skipping_order.hpp"

namespace mbt::workbench {
namespace {

/// The variables on which f still depends, as an instance. No list has a line for another variable.
class RelevantPart {
 public:
  RelevantPart(const Instance& whole, const Assignment& known) : index_(whole.size(), kAbsent) {
    // An irrelevant variable is spanned by the active ones, so calling it active changes nothing.
    Assignment settled = known;
    std::ranges::replace(settled, Value::Unknown, Value::One);
    for (const int variable : relevant_variables(whole, known)) settled[variable] = Value::Unknown;
    rest_ = remainder_of(whole, settled);
    for (int index = 0; index < instance().size(); ++index) index_[rest_.original[index]] = index;
  }

  const Instance& instance() const { return rest_.instance; }
  int original(int index) const { return rest_.original[index]; }

  /// The relevant variables, renumbered: those of `first` in that order, then those of `then`.
  Order renumbered(const Order& first, const Order& then = {}) const {
    std::vector<int> unused = index_;
    Order order;
    for (const Order* part : {&first, &then}) {
      for (const int variable : *part) {
        if (unused[variable] != kAbsent) order.push_back(std::exchange(unused[variable], kAbsent));
      }
    }
    return order;
  }

 private:
  static constexpr int kAbsent = -1;

  Remainder rest_;
  std::vector<int> index_;
};

/// A variable is spanned when it closes a circuit of active variables, and f is 0 when all of a
/// cocircuit is inactive. Each such set therefore belongs to the line of its last variable.
void add_sets(TestList& list, const RelevantPart& part, const Order& order) {
  constexpr int kMostVariables = 20;
  constexpr std::size_t kMostSets = 600;
  const Matroid& matroid = part.instance().matroid();
  if (matroid.size() > kMostVariables) return;
  const std::vector<ElementSet> circuits = matroid.circuits();
  if (circuits.size() > kMostSets) return;
  const std::vector<ElementSet> cocircuits = matroid.cocircuits();
  if (circuits.size() + cocircuits.size() > kMostSets) return;
  const auto add = [&](const ElementSet& set, std::vector<ElementSet> TestList::Line::*sets) {
    ElementSet members;
    TestList::Line* last = &list.lines.front();
    for (std::size_t place = 0; place < order.size(); ++place) {
      if (!std::ranges::binary_search(set, order[place])) continue;
      last = &list.lines[place];
      members.push_back(last->variable);
    }
    members.pop_back();
    (last->*sets).push_back(std::move(members));
  };
  for (const ElementSet& set : circuits) add(set, &TestList::Line::skip_after_passes);
  for (const ElementSet& set : cocircuits) add(set, &TestList::Line::fatal_after_failures);
  list.has_sets = true;
}

/// Close bounds give the cost of the full strategy more precisely than a simulation would.
std::optional<Figure> full_cost_of(const Course& course) {
  const std::optional<CostBounds>& bounds = course.note().bounds;
  if (bounds && bounds->is_within(fraction(1, 100))) return {{bounds->upper, bounds->is_exact()}};
  return outlook_of(course, course.start(), Sampling::Thorough).cost_left;
}

void use_flowchart(Checklist& checklist, Flowchart chart) {
  checklist.expected_cost = {chart.expected_cost};
  checklist.worst_cost = chart.worst_cost;
  checklist.form = std::move(chart);
}

void use_list(Checklist& checklist, const RelevantPart& part, const Order& order) {
  const Instance& instance = part.instance();
  TestList list{{}, instance.matroid().rank()};
  for (const int index : order) list.lines.push_back({part.original(index)});
  const bool is_network = std::holds_alternative<Matroid::Graphic>(instance.matroid().form());
  if (!instance.is_partition() && !is_network) add_sets(list, part, order);
  checklist.form = std::move(list);
  checklist.expected_cost = skipping_cost(instance, order);
  // If each test fails unless that would decide f, nothing is ever skipped.
  checklist.worst_cost = cost_of_all(instance);
}

}  // namespace

Checklist checklist_of(const Course& course, const Order& listed_order, int most_steps) {
  const Instance& instance = course.instance();
  const Assignment& known = course.start();
  const RelevantPart part(instance, known);
  Checklist checklist{known, course.note()};
  checklist.listed_order_cost = skipping_cost(part.instance(), part.renumbered(listed_order));
  checklist.chance_of_working = chance_of_working(instance, known);
  if (std::optional<Flowchart> chart = flowchart_of(course, known, most_steps)) {
    use_flowchart(checklist, std::move(*chart));
    return checklist;
  }
  checklist.is_short_form = true;
  checklist.full_cost = full_cost_of(course);

  // A user who asked for an order gets that order.
  const Remainder& rest = course.remainder();
  if (auto asked = rest.choice ? order_of(rest.instance, *rest.choice) : std::nullopt) {
    for (int& variable : *asked) variable = rest.original[variable];
    use_list(checklist, part, part.renumbered(*asked, listed_order));
    return checklist;
  }
  // A system that works most of the time is served well by the tests that the full strategy makes
  // while all of them pass.
  Order while_passing;
  course.run(known, [&](int variable) {
    while_passing.push_back(variable);
    return true;
  });
  use_list(checklist, part,
           good_skipping_order(part.instance(), {part.renumbered(listed_order),
                                                 part.renumbered(while_passing, listed_order)}));

  // Deciding one class at a time takes the sum of the classes' steps, where a strategy that moves
  // between the classes can take their product.
  if (!instance.is_partition() || part.instance().size() > most_steps) return checklist;
  std::optional<Flowchart> by_class =
      flowchart_of(Course(instance, known, choose(Named::DepthFirst), 0), known, most_steps);
  if (by_class && by_class->expected_cost < checklist.expected_cost.value) {
    use_flowchart(checklist, std::move(*by_class));
  }
  return checklist;
}

}  // namespace mbt::workbench
