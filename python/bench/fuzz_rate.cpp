// The C++ side of fuzz_rate.py: the same two conjectures, each of one library call.
#include <mbt/claim.hpp>
#include <mbt/optimum.hpp>

namespace mbt {
namespace {

Claim conjecture(const std::string& id, Rational (*figure_of)(const Instance&, Solver)) {
  const auto check = [figure_of](const Case& given, const CheckSettings& settings) {
    const Rational figure = figure_of(given.instance, settings.solver);
    Outcome outcome;
    outcome.count_case(true);
    outcome.raise_figure(figure);
    outcome.require(
        {"bound", {"figure", figure}, Relation::AtMost, {"allowed", *settings.constant}});
    return outcome;
  };
  return {.id = id, .figure = {"figure"}, .constant = 1000, .domain = Domain{}, .check = check};
}

}  // namespace
}  // namespace mbt

int main(int argc, char** argv) {
  using namespace mbt;
  return run_command_line(
      argc, argv,
      {conjecture("probability-true",
                  [](const Instance& instance, Solver) { return probability_true(instance); }),
       conjecture("optimal-cost", [](const Instance& instance, Solver solver) {
         return optimal_cost(instance, solver).cost;
       })});
}
