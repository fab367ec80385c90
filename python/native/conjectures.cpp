// The check of a conjecture: call its function for the figure, and hold that to the bound. It runs
// once for every case, which is why it is here and not in Python.
#include <mbt/claim.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::python {
namespace {

struct Measurement {
  Rational figure;
  bool binding = true;
  std::string context{};
  std::vector<NamedStrategy> strategies{};
};

constexpr const char* kFigureTypes = "its figure as a Fraction or an int, a Measurement, or None";

/// A comparison would read as the figure 0 or 1, and a float has been rounded somewhere.
Rational exact_figure(nb::handle given) {
  const std::optional<Number> number = Number::read(given);
  if (!number || PyBool_Check(given.ptr())) refuse_result(given, "a conjecture", kFigureTypes);
  if (number->is_rounded()) {
    refuse_result(given, "a conjecture", "an exact figure, since no verdict may rest on a float");
  }
  return *number;
}

std::optional<Measurement> measure(const nb::object& function, const Instance& instance) {
  const nb::gil_scoped_acquire gil;
  const nb::object given = nb::cast(instance, nb::rv_policy::copy);
  try {
    const nb::object result = function(given);
    if (result.is_none()) return std::nullopt;
    if (nb::isinstance<Measurement>(result)) return nb::cast<const Measurement&>(result);
    return Measurement{exact_figure(result)};
  } catch (nb::python_error& error) {
    if (error.matches(PyExc_Exception)) {
      error.value().attr("add_note")(nb::str("The conjecture was given {!r}").format(given));
    }
    rethrow_through_library(error);
  }
}

Claim with_figure_check(Claim claim, const nb::callable& function) {
  claim.check = [figure = claim.figure, shared = share(function)](const Case& given,
                                                                  const CheckSettings& settings) {
    const SolverScope solver(settings.solver);
    std::optional<Measurement> found = measure(*shared, given.instance);
    if (!found) return runner::skipped_as(kOutsideClaimTally);
    Outcome outcome{.figure = found->figure};
    outcome.count_case(found->binding && settings.constant);
    if (!settings.constant) return outcome;
    const auto relation =
        figure.worse == Figure::Worse::Higher ? Relation::AtMost : Relation::AtLeast;
    if (Violation* violation = outcome.require(
            {"bound", {figure.name, found->figure}, relation, {"allowed", *settings.constant}})) {
      violation->context = std::move(found->context);
      violation->strategies = std::move(found->strategies);
    }
    return outcome;
  };
  return claim;
}

void construct(Measurement* self, nb::handle figure, bool binding, std::string context,
               const nb::dict& strategies) {
  Measurement made{exact_figure(figure), binding, std::move(context)};
  for (const auto& [label, strategy] : strategies) {
    if (!nb::isinstance<Strategy>(strategy)) throw nb::type_error("expected {label: Strategy}");
    made.strategies.push_back({nb::str(label).c_str(), nb::cast<Strategy>(strategy)});
  }
  new (self) Measurement(std::move(made));
}

}  // namespace

void bind_conjectures(nb::module_& module) {
  nb::class_<Measurement> measurement(
      module, "Measurement",
      "A conjecture's figure, with what to show if it breaks the bound. `binding` is whether it "
      "could have broken it on this instance.");
  measurement.def(
      "__init__", construct, "figure"_a, nb::kw_only(), "binding"_a = true, "context"_a = "",
      "strategies"_a = nb::dict(),
      nb::sig("def __init__(self, figure: fractions.Fraction | int, *, binding: bool = "
              "True, context: str = '', strategies: dict[str, Strategy] = {}) -> None"));
  add_reader(measurement, "figure", &Measurement::figure);
  add_reader(measurement, "binding", &Measurement::binding);
  add_reader(measurement, "context", &Measurement::context);
  add_reader(measurement, "strategies", &Measurement::strategies);
  add_pickling(measurement, &Measurement::figure, &Measurement::binding, &Measurement::context,
               &Measurement::strategies);
  module.def("_with_figure_check", with_figure_check, "claim"_a, "function"_a,
             nb::sig("def _with_figure_check(claim: Claim, function: "
                     "collections.abc.Callable[[Instance], object]) -> Claim"));
}

}  // namespace mbt::python
