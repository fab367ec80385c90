// The occupation-measure LP: how likely each test is made in each state, with flow conserved.
//
// In integers, a column is that probability divided by the denominators of its test's probability
// and cost, which leaves the objective unscaled. With nine-digit probabilities the columns' values
// then fall below a floating-point solver's tolerance, so in decimals a column is the probability
// itself.
#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "enumerators/export/export.hpp"
#include "enumerators/reference/plain/sweep.hpp"
#include "src/core/requirements.hpp"
#include "src/io/text.hpp"

namespace mbt {
namespace {

using plain::kFirstOpenState;
using plain::StateId;

/// A linear expression, broken into lines that every reader of the format accepts.
class Sum {
 public:
  void add(char sign, const std::string& coefficient, const std::string& column) {
    if (coefficient == "0") return;
    const std::string term = fmt::format(" {} {} {}", sign, coefficient, column);
    if (text_.size() + term.size() > line_start_ + kLineLength && !text_.empty()) {
      text_ += "\n  ";
      line_start_ = text_.size();
    }
    text_ += term;
  }

  /// The LP format has no way to write an empty sum, so that is written with a dummy column.
  std::string text() const { return text_.empty() ? " 0 idle" : text_; }

 private:
  static constexpr std::size_t kLineLength = 80;

  std::string text_;
  std::size_t line_start_ = 0;
};

std::string lp_number(const Rational& value, LpNumbers numbers) {
  constexpr int kDigitsOfADouble = 17;
  return numbers == LpNumbers::Integers ? to_string(value) : to_decimal(value, kDigitsOfADouble);
}

/// The printed coefficients of a test's column: what one unit of the column adds to each constraint
/// and to the objective.
struct Coefficients {
  Coefficients(const Variable& variable, const Integer& budget_scale, LpNumbers numbers) {
    Rational factor = 1;
    if (numbers == LpNumbers::Integers) factor = variable.p.get_den() * variable.cost.get_den();
    tested = lp_number(factor, numbers);
    active = lp_number(factor * variable.p, numbers);
    inactive = lp_number(factor * (1 - variable.p), numbers);
    cost = lp_number(factor * variable.cost * budget_scale, numbers);
  }

  std::string tested;
  std::string active;
  std::string inactive;
  std::string cost;
};

std::string lp_heading(const Instance& instance, const std::optional<Rational>& budget,
                       const std::vector<Coefficients>& units, LpNumbers numbers) {
  std::string text = budget
                         ? "\\ The best probability of a 0-certificate within an expected budget.\n"
                         : "\\ The least expected cost of finding a certificate.\n";
  text += numbers == LpNumbers::Integers
              ? "\\ For exact solvers. A floating-point solver needs `--to lp-float`.\n"
              : "\\ For floating-point solvers, and rounded. `--to lp` is exact.\n";
  text +=
      "\\ The objective is not scaled: its optimum is that value itself.\n"
      "\\ Column s<S>_v<V>, times V's factor, is the probability of testing V in state S.\n";
  for (int index = 0; index < instance.size(); ++index) {
    text += fmt::format("\\ v{} is {}, factor {}\n", index + 1,
                        in_quotes(instance.variable(index).name), units[index].tested);
  }
  return text;
}

std::unique_ptr<plain::StateSpace> space_that_fits(const Instance& instance) {
  std::unique_ptr<plain::StateSpace> space = plain::state_space(instance, sizeof(Sum));
  if (space->root() < kFirstOpenState) return space;
  // Each move is printed in four terms, the text is held twice, and a typical state has half as
  // many moves as the root.
  const double term_bytes = 20 + plain::denominator_bits(instance) / instance.size() / 3;
  const auto moves = static_cast<double>(space->moves(space->root()).size());
  // The PRISM export refuses a large general matroid too, and a class that is very large.
  const bool has_small_classes =
      instance.is_partition() &&
      std::ranges::all_of(instance.classes(),
                          [](const PartitionClass& each) { return each.size <= 1000; });
  require_memory(static_cast<double>(space->size()) * moves * term_bytes * 4,
                 fmt::format("a linear program of {} rows", space->size()),
                 has_small_classes ? "about 15 variables would fit, and `--to prism` stays small"
                                   : "about 15 variables would fit");
  return space;
}

}  // namespace

std::string lp_text(const Instance& instance, const std::optional<Rational>& budget,
                    LpNumbers numbers) {
  if (budget) require_budget(*budget);
  const std::unique_ptr<plain::StateSpace> space = space_that_fits(instance);
  const Integer budget_scale = budget && numbers == LpNumbers::Integers ? budget->get_den() : 1;
  std::vector<Coefficients> units;
  units.reserve(instance.size());
  for (const Variable& variable : instance.variables())
    units.emplace_back(variable, budget_scale, numbers);
  Sum cost;
  Sum zero_certificate;
  std::vector<Sum> net_outflow(space->size());
  plain::sweep(*space, "Writing the linear program", [&](StateId state) {
    for (const plain::Move& move : space->moves(state)) {
      const std::string column = fmt::format("s{}_v{}", state, move.variable + 1);
      const Coefficients& unit = units[move.variable];
      cost.add('+', unit.cost, column);
      net_outflow[state].add('+', unit.tested, column);
      if (move.on_one >= kFirstOpenState) net_outflow[move.on_one].add('-', unit.active, column);
      if (move.on_zero >= kFirstOpenState)
        net_outflow[move.on_zero].add('-', unit.inactive, column);
      if (move.on_zero == plain::kZeroState) zero_certificate.add('+', unit.inactive, column);
    }
  });

  std::string text = lp_heading(instance, budget, units, numbers);
  text += budget ? fmt::format("Maximize\n probability:{}\nSubject To\n budget:{} <= {}\n",
                               zero_certificate.text(), cost.text(),
                               lp_number(*budget * budget_scale, numbers))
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
