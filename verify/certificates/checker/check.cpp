// What each kind of certificate must show. The rules are those of docs/certificates.md. In the
// order of that page, they are implemented in syntax.hpp, instance.hpp, strategy.hpp, states.hpp,
// tables.hpp, classical_cost.hpp and this file. A rule that fails throws a Rejection, so a
// certificate is accepted only by reaching the end of the function for its kind.
#include "check.hpp"

#include "classical_cost.hpp"
#include "strategy.hpp"
#include "tables.hpp"

namespace certcheck {
namespace {

class Checker {
 public:
  Checker(const Field& certificate, std::size_t max_bytes)
      : certificate_(certificate),
        instance_(read_instance(certificate["instance"])),
        tables_(instance_),
        max_bytes_(max_bytes) {}

  std::string proved() {
    const std::string& kind = certificate_["kind"].text();
    const std::string heading = describe(instance_) + "  Proved: ";
    if (kind == "optimal_cost") return heading + optimal_cost();
    if (kind == "classical_cost") return heading + classical_cost();
    if (kind == "best_probability") return heading + best_probability();
    if (kind == "frontier") return heading + frontier();
    if (kind == "budget_factor") return heading + budget_factor();
    throw Rejection("kind: " + in_quotes(kind) + " is not a kind of certificate");
  }

 private:
  Strategy read_strategy(const Field& field) const { return {field, instance_, max_bytes_}; }

  void require_attains(const Field& strategy, const Point& point) const {
    const Figures figures = read_strategy(strategy).measure();
    require_at_most(figures.cost, point.budget,
                    "the cost of " + strategy.path() + " <= its budget");
    require_at_most(point.probability, figures.zero,
                    "the value <= the probability of a 0-certificate under " + strategy.path());
  }

  std::string optimal_cost() {
    certificate_.expect_keys(6);
    const Number value = certificate_["value"].number();
    const Figures figures = read_strategy(certificate_["strategy"]).measure();
    require_at_most(Number(1), figures.zero + figures.one,
                    "1 <= the probability that the strategy finds a certificate");
    require_at_most(figures.cost, value, "the cost of the strategy <= value");
    require_at_most(value, tables_.check_cost_table(certificate_["table"]), "value <= T(root)");
    return "the least expected cost of finding a certificate for f is " + show(value) + ".";
  }

  std::string classical_cost() const {
    certificate_.expect_keys(4);
    const Number value = certificate_["value"].number();
    const Number cost = classical_cost_of(instance_);
    require(value == cost, "value: the classical rule costs " + show(cost));
    return "the classical rule costs " + show(value) +
           ". That no strategy costs less is a classical theorem, which was not checked.";
  }

  std::string best_probability() {
    certificate_.expect_keys(7);
    const Point point{certificate_["budget"].number(), certificate_["value"].number()};
    require_attains(certificate_["strategy"], point);
    require_at_most(tables_.check_line(certificate_["line"]).height(point.budget),
                    point.probability, "the height of the line at the budget <= value");
    return "the best probability of a 0-certificate at expected cost at most " +
           show(point.budget) + " is " + show(point.probability) + ".";
  }

  std::string frontier() {
    certificate_.expect_keys(6);
    const std::vector<Point> points =
        tables_.check_ceiling(certificate_["value"], certificate_["lines"]);
    const Field strategies = certificate_["strategies"];
    strategies.expect(strategies.size() == points.size(), "as many strategies as points");
    std::string text =
        "the best probability of a 0-certificate, against expected cost, is linear between these "
        "points and level after the last:";
    for (std::size_t i = 0; i < points.size(); ++i) {
      require_attains(strategies.at(i), points[i]);
      text +=
          "\n    cost " + show(points[i].budget) + ", probability " + show(points[i].probability);
    }
    return text;
  }

  static Number height_of_floor(const std::vector<Point>& floor, const Number& budget) {
    const auto right = std::ranges::upper_bound(floor, budget, std::less<>(), &Point::budget);
    const Point& left = *std::prev(right);
    if (right == floor.end()) return left.probability;
    return left.probability + (right->probability - left.probability) * (budget - left.budget) /
                                  (right->budget - left.budget);
  }

  std::string budget_factor() {
    certificate_.expect_keys(11);
    const Number factor = certificate_["value"].number();
    const std::vector<Point> ceiling =
        tables_.check_ceiling(certificate_["ceiling"], certificate_["lines"]);
    const Strategy strategy = read_strategy(certificate_["strategy"]);

    std::vector<Point> floor{{0, 0}};
    const Field prices = certificate_["pruning_prices"];
    for (std::size_t i = 0; i < prices.size(); ++i) {
      const Figures pruning = strategy.measure(prices.at(i).number());
      // With free tests, a pruning may find a 0-certificate at no cost.
      if (i == 0 && pruning.cost == Number(0)) floor.clear();
      prices.at(i).expect(floor.empty() || floor.back().budget < pruning.cost,
                          "a costlier pruning than the last");
      floor.push_back({pruning.cost, pruning.zero});
    }
    for (std::size_t i = 0; i < ceiling.size(); ++i) {
      require_at_most(ceiling[i].probability, height_of_floor(floor, factor * ceiling[i].budget),
                      "ceiling[" + show(i) + "] <= the floor at value times its budget");
    }

    const Figures rival = read_strategy(certificate_["rival"]).measure();
    const Number price = certificate_["rival_price"].number();
    if (Number(0) < factor) {
      require(Number(0) < price && Number(0) < rival.cost, "the rival's price or cost is 0");
      const Figures pruning = strategy.measure(price);
      require_at_most(pruning.zero + price * (factor * rival.cost - pruning.cost), rival.zero,
                      "the bound on prunings at value times the rival's cost <= its probability");
    }

    const std::optional<std::string> order = strategy.fixed_order();
    return "prunings of the strategy S in this file match the best probability of a 0-certificate "
           "at every budget B with c times B if and only if c >= " +
           show(factor) + ".\n  " +
           (order ? "S tests in the order " + *order : "S does not test in one fixed order") +
           ".\n  Not checked: that S is " + in_quotes(certificate_["strategy_name"].text()) + ".";
  }

  const Field& certificate_;
  Instance instance_;
  Tables tables_;
  std::size_t max_bytes_;
};

}  // namespace

Ruling check(std::string_view certificate, std::size_t max_bytes) try {
  // The parser would take a zero byte for the end of the file.
  require(certificate.find('\0') == std::string_view::npos, "the file has a zero byte");
  Reader reader;
  require(nlohmann::json::sax_parse(certificate, &reader), "the file is not JSON");
  const Field top(reader.whole(), "");
  top["format"].expect(top["format"].count() == 1, "1, the only format that this checker knows");
  return {Ruling::Kind::Valid, Checker(top, max_bytes).proved()};
} catch (const Rejection& rejection) {
  return {rejection.kind, rejection.what()};
}

}  // namespace certcheck
