// Checks the tables of a certificate, which give a value T(s) to each state s. A table that
// satisfies its inequality for every move proves a bound on all strategies.
#pragma once

#include "states.hpp"

namespace certcheck {

/// One move in one state: the numerators of T(s), T(s_1) and T(s_0) over the denominator m.
struct MoveValues {
  const Group& test;
  const Int& here;
  const Int& on_one;
  const Int& on_zero;
  const Int& m;

  /// With p = a/b, this is T(s) - p T(s_1) - (1 - p) T(s_0), times b m.
  Int drop() const {
    const Int& a = test.p.numerator();
    const Int& b = test.p.denominator();
    return b * here - a * on_one - (b - a) * on_zero;
  }
  /// The factor b m by which drop() is scaled. Comparing with a fraction by cross-multiplying
  /// avoids computing any gcd.
  Int drop_scale() const { return test.p.denominator() * m; }
};

/// Whether the move satisfies the inequality of a cost table: T(s) <= c + p T(s_1) + (1 - p)
/// T(s_0).
inline bool keeps_to_cost(const MoveValues& step) {
  const Number& c = step.test.cost;
  return step.drop() * c.denominator() <= c.numerator() * step.drop_scale();
}

/// Whether the move satisfies the inequality of a table at the price t: T(s) >= -t c + p T(s_1) +
/// (1 - p) T(s_0).
inline bool keeps_to_price(const MoveValues& step, const Number& t) {
  const Number& c = step.test.cost;
  return step.drop() * (t.denominator() * c.denominator()) >=
         -t.numerator() * c.numerator() * step.drop_scale();
}

struct Point {
  Number budget;
  Number probability;
};

struct Line {
  Number price;
  Number root;

  Number height(const Number& budget) const { return root + price * budget; }
};

class Tables {
 public:
  explicit Tables(const Instance& instance) : instance_(instance) {}

  Number check_cost_table(const Field& table) {
    return check_table(table, 0, "T(s) <= c + p T(s_1) + (1 - p) T(s_0)", keeps_to_cost);
  }

  Line check_line(const Field& line) {
    line.expect_keys(2);
    const Number price = line["price"].number();
    return {price,
            check_table(line["table"], 1, "T(s) >= -t c + p T(s_1) + (1 - p) T(s_0)",
                        [&](const MoveValues& step) { return keeps_to_price(step, price); })};
  }

  std::vector<Point> check_ceiling(const Field& field, const Field& lines) {
    std::vector<Point> points;
    for (std::size_t i = 0; i < field.size(); ++i) {
      const Field point = field.at(i);
      point.expect(point.size() == 2, "a budget and a probability");
      points.push_back({point.at(0).number(), point.at(1).number()});
      point.expect(i == 0 ? points[0].budget == Number(0) : points[i - 1].budget < points[i].budget,
                   "budgets that start at 0 and increase");
    }
    field.expect(!points.empty(), "at least one point");
    lines.expect(lines.size() == points.size(), "as many lines as points");
    std::optional<Number> last_price;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Line line = check_line(lines.at(i));
      lines.at(i).expect(!last_price || line.price < *last_price,
                         "a lower price than the one before");
      last_price = line.price;
      for (std::size_t end = i; end <= i + 1 && end < points.size(); ++end) {
        require_at_most(line.height(points[end].budget), points[end].probability,
                        "the height of " + lines.at(i).path() + " <= " + field.at(end).path());
      }
    }
    lines.expect(*last_price == Number(0), "the last price to be 0");
    return points;
  }

 private:
  /// Requires `holds` of every move in every open state, and returns T(root). T(ONE) is 0.
  template <typename Inequality>
  Number check_table(const Field& table, int value_of_zero, const std::string& rule,
                     const Inequality& holds) {
    table.expect_keys(2);
    const Int m = table["denominator"].natural();
    table["denominator"].expect(m > 0, "a positive denominator");
    const Field numerators = table["numerators"];
    if (!space_) space_.emplace(instance_, numerators.size() + 1);
    numerators.expect(numerators.size() + 1 == space_->size,
                      "one for each of the " + show(space_->size - 1) + " open states");
    std::vector<Int> values{0};
    for (std::size_t i = 0; i < numerators.size(); ++i)
      values.push_back(numerators.at(i).natural());
    const Int at_zero = value_of_zero * m;

    for (std::size_t place = 1; place < values.size(); ++place) {
      for (const StateSpace::Digit& digit : space_->digits) {
        const std::size_t rank = StateSpace::rank(digit, place);
        const auto value_at = [&](std::size_t other) -> const Int& {
          return values[place - rank * digit.weight + other * digit.weight];
        };
        for (const FamilyStates::Move& move : digit.states.moves(rank)) {
          const MoveValues step{digit.family->groups[move.group], values[place], value_at(move.one),
                                move.zero ? value_at(*move.zero) : at_zero, m};
          if (holds(step)) continue;
          throw Rejection(table.path() + ": " + rule + " fails in the state " +
                          space_->describe(place) + ", with p = " + show(step.test.p) + ", c = " +
                          show(step.test.cost) + ", T(s) = " + show(Number(step.here, m)) +
                          ", T(s_1) = " + show(Number(step.on_one, m)) +
                          " and T(s_0) = " + show(Number(step.on_zero, m)));
        }
      }
    }
    return {values.back(), m};
  }

  const Instance& instance_;
  std::optional<StateSpace> space_;
};

}  // namespace certcheck
