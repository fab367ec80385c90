// The occupation-measure LP: how likely each test is made in each state, with flow conserved.
//
// A column is that probability divided by the denominators of its test's probability and cost. This
// makes every coefficient an integer without scaling the objective.
#include <fmt/format.h>

#include <vector>

#include "enumerators/export/export.hpp"
#include "enumerators/plain/sweep.hpp"
#include "src/core/requirements.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using plain::kFirstOpenState;
using plain::StateId;

/// A linear expression, broken into lines that every reader of the format accepts.
class Sum {
 public:
  void add(const Integer& coefficient, const std::string& column) {
    if (coefficient == 0) return;
    const std::string term = fmt::format(" {} {} {}", coefficient < 0 ? '-' : '+',
                                         Integer(abs(coefficient)).get_str(), column);
    if (text_.size() + term.size() > line_start_ + kLineLength && !text_.empty()) {
      text_ += "\n  ";
      line_start_ = text_.size();
    }
    text_ += term;
  }

  /// The format has no empty sum.
  std::string text() const { return text_.empty() ? " 0 idle" : text_; }

 private:
  static constexpr std::size_t kLineLength = 80;

  std::string text_;
  std::size_t line_start_ = 0;
};

/// What one unit of a column stands for.
struct Coefficients {
  explicit Coefficients(const Variable& variable)
      : tested(variable.p.get_den() * variable.cost.get_den()),
        active(variable.p.get_num() * variable.cost.get_den()),
        inactive(tested - active),
        cost(variable.p.get_den() * variable.cost.get_num()) {}

  Integer tested;
  Integer active;
  Integer inactive;
  Integer cost;
};

std::string lp_heading(const Instance& instance, const std::optional<Rational>& budget) {
  std::string text = budget
                         ? "\\ The best probability of a 0-certificate within an expected budget.\n"
                         : "\\ The least expected cost of finding a certificate.\n";
  text +=
      "\\ The objective is not scaled: its optimum is that value itself.\n"
      "\\ Column s<S>_v<V>, times V's factor, is the probability of testing V in state S.\n";
  for (int index = 0; index < instance.size(); ++index) {
    const Variable& variable = instance.variable(index);
    text += fmt::format("\\ v{} is {}, factor {}\n", index + 1, in_quotes(variable.name),
                        Coefficients(variable).tested.get_str());
  }
  return text;
}

std::unique_ptr<plain::StateSpace> space_that_fits(const Instance& instance) {
  std::unique_ptr<plain::StateSpace> space = plain::state_space(instance, sizeof(Sum));
  if (space->root() < kFirstOpenState) return space;
  // A move is four terms, held twice, and a typical state has half the moves of the root.
  const double term_bytes = 20 + plain::denominator_bits(instance) / instance.size() / 3;
  const auto moves = static_cast<double>(space->moves(space->root()).size());
  require_memory(static_cast<double>(space->size()) * moves * term_bytes * 4,
                 fmt::format("a linear program of {} rows", space->size()),
                 "about 15 variables would fit, and the PRISM export stays small at any size");
  return space;
}

}  // namespace

std::string lp_text(const Instance& instance, const std::optional<Rational>& budget) {
  if (budget) require_budget(*budget);
  const std::unique_ptr<plain::StateSpace> space = space_that_fits(instance);
  const Integer budget_scale = budget ? budget->get_den() : 1;
  Sum cost;
  Sum zero_certificate;
  std::vector<Sum> net_outflow(space->size());
  plain::sweep(*space, "Writing the linear program", [&](StateId state) {
    for (const plain::Move& move : space->moves(state)) {
      const std::string column = fmt::format("s{}_v{}", state, move.variable + 1);
      const Coefficients unit(instance.variable(move.variable));
      cost.add(unit.cost * budget_scale, column);
      net_outflow[state].add(unit.tested, column);
      if (move.on_one >= kFirstOpenState) net_outflow[move.on_one].add(-unit.active, column);
      if (move.on_zero >= kFirstOpenState) net_outflow[move.on_zero].add(-unit.inactive, column);
      if (move.on_zero == plain::kZeroState) zero_certificate.add(unit.inactive, column);
    }
  });

  std::string text = lp_heading(instance, budget);
  text += budget ? fmt::format("Maximize\n probability:{}\nSubject To\n budget:{} <= {}\n",
                               zero_certificate.text(), cost.text(), budget->get_num().get_str())
                 : fmt::format("Minimize\n cost:{}\nSubject To\n", cost.text());
  // Under a budget, what flows into a state and not out of it is the strategy stopping there.
  for (StateId state = space->root(); state >= kFirstOpenState; --state) {
    check_limits();
    text += fmt::format(" s{}:{} {} {}\n", state, net_outflow[state].text(), budget ? "<=" : "=",
                        state == space->root() ? 1 : 0);
  }
  text += " unused: idle = 0\nEnd\n";
  return text;
}

}  // namespace mbt
