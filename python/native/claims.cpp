// The bindings of <mbt/claim.hpp>, for a claim that needs more than a conjecture's one figure.
#include <mbt/claim.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"

namespace mbt::python {
namespace {

void bind_violations(nb::module_& module) {
  nb::enum_<Relation>(module, "Relation")
      .value("Below", Relation::Below)
      .value("AtMost", Relation::AtMost)
      .value("Equal", Relation::Equal)
      .value("AtLeast", Relation::AtLeast)
      .value("Above", Relation::Above);
  record(module, "Quantity", "", required(&Quantity::label, "label"),
         required(&Quantity::value, "value"));
  record(module, "Inequality", "Shrinking keeps `name`, so it holds no numbers of the case.",
         required(&Inequality::name, "name"), required(&Inequality::left, "left"),
         required(&Inequality::relation, "relation"), required(&Inequality::right, "right"))
      .def_prop_ro("holds", &Inequality::holds);
  record(module, "Violation", "", required(&Violation::inequality, "inequality"),
         defaulted(&Violation::context, "context"), defaulted(&Violation::strategies, "strategies"),
         defaulted(&Violation::parameters, "parameters"),
         nullable(&Violation::input_strategy, "input_strategy"));
}

void bind_outcome(nb::module_& module) {
  nb::class_<Outcome> outcome(module, "Outcome", "What a check found on one instance.");
  add_reader(outcome, "cases", &Outcome::cases);
  add_reader(outcome, "binding_cases", &Outcome::binding_cases);
  add_reader(outcome, "figure", &Outcome::figure);
  add_reader(outcome, "tallies", &Outcome::tallies);
  add_reader(outcome, "violation", &Outcome::violation);
  add_pickling(outcome, &Outcome::cases, &Outcome::binding_cases, &Outcome::figure,
               &Outcome::tallies, &Outcome::violation);
  outcome.def(nb::init<>())
      .def("count_case", &Outcome::count_case, "binding"_a)
      .def(
          "raise_figure", [](Outcome& self, const Number& value) { self.raise_figure(value); },
          "value"_a)
      .def(
          "lower_figure", [](Outcome& self, const Number& value) { self.lower_figure(value); },
          "value"_a)
      .def(
          "tally",
          [](Outcome& self, const std::string& name, std::uint64_t count) {
            self.tallies[name] += count;
          },
          "name"_a, "count"_a = 1)
      .def(
          "require",
          [](Outcome& self, Inequality inequality, std::string context,
             std::vector<NamedStrategy> strategies, const Passed<Parameters>::Type& parameters,
             std::optional<Strategy> input_strategy) {
            Violation* violation = self.require(std::move(inequality));
            if (violation == nullptr) return;
            violation->context = std::move(context);
            violation->strategies = std::move(strategies);
            violation->parameters = Passed<Parameters>::convert(parameters);
            violation->input_strategy = std::move(input_strategy);
          },
          "inequality"_a, nb::kw_only(), "context"_a = "", "strategies"_a = nb::tuple(),
          "parameters"_a = nb::dict(), "input_strategy"_a = nb::none(),
          "Keeps the first inequality that fails as the violation, with this evidence.");
}

void bind_cases(nb::module_& module) {
  record(module, "Case", "", required(&Case::instance, "instance"),
         defaulted(&Case::parameters, "parameters"), nullable(&Case::strategy, "strategy"));
  record(module, "CheckSettings", "", defaulted(&CheckSettings::mutant, "mutant"),
         nullable(&CheckSettings::constant, "constant"),
         defaulted(&CheckSettings::solver, "solver"));
  nb::enum_<Effort>(module, "Effort")
      .value("Quick", Effort::Quick)
      .value("Standard", Effort::Standard)
      .value("Deep", Effort::Deep);
  record(module, "Suite", "Cases by index. `scope` says in words what they cover.",
         defaulted(&Suite::scope, "scope"), defaulted(&Suite::size, "size"),
         nullable(&Suite::at, "at"))
      .def("add", nb::overload_cast<std::vector<Case>>(&Suite::add), "cases"_a);
  nb::class_<Domain> domain(module, "Domain",
                            "The instances that a claim is about, and how large they are drawn.");
  nb::enum_<Domain::Shape>(domain, "Shape")
      .value("OneClass", Domain::Shape::OneClass)
      .value("Partition", Domain::Shape::Partition)
      .value("AnyMatroid", Domain::Shape::AnyMatroid)
      .value("Graphic", Domain::Shape::Graphic)
      .value("Laminar", Domain::Shape::Laminar);
  add_fields(domain, defaulted(&Domain::shape, "shape"),
             defaulted(&Domain::max_variables, "max_variables"),
             defaulted(&Domain::binding_variables, "binding_variables"),
             defaulted(&Domain::max_classes, "max_classes"),
             defaulted(&Domain::max_states, "max_states"),
             defaulted(&Domain::test_costs, "test_costs"), nullable(&Domain::adjust, "adjust"));
  record(module, "Family", "One case for each whole number from `least` to `most`.",
         required(&Family::least, "least"), required(&Family::most, "most"),
         required(&Family::member, "member"));
}

void bind_descriptions(nb::module_& module) {
  nb::class_<Figure> figure(module, "Figure", "`bound` says in words what the claim allows.");
  nb::enum_<Figure::Worse>(figure, "Worse")
      .value("Higher", Figure::Worse::Higher)
      .value("Lower", Figure::Worse::Lower);
  add_fields(figure, defaulted(&Figure::name, "name"), defaulted(&Figure::worse, "worse"),
             defaulted(&Figure::bound, "bound"));
  record(module, "Mutant", "A wrong variant of a claim, which must come out refuted.",
         required(&Mutant::name, "name"), required(&Mutant::description, "description"),
         nullable(&Mutant::constant, "constant"));
  record(module, "PaperReference", "", defaulted(&PaperReference::number, "number"),
         defaulted(&PaperReference::label, "label"));
  record(module, "Attachment", "", required(&Attachment::file_name, "file_name"),
         required(&Attachment::text, "text"));
  nb::class_<CertificateRequest> request(module, "CertificateRequest",
                                         "An optimum behind a case, for mbt-certcheck to confirm.");
  nb::enum_<CertificateRequest::Kind>(request, "Kind")
      .value("OptimalCost", CertificateRequest::Kind::OptimalCost)
      .value("BestProbability", CertificateRequest::Kind::BestProbability)
      .value("BudgetFactor", CertificateRequest::Kind::BudgetFactor)
      .value("Frontier", CertificateRequest::Kind::Frontier);
  add_fields(request, required(&CertificateRequest::kind, "kind"),
             defaulted(&CertificateRequest::budget, "budget"),
             nullable(&CertificateRequest::strategy, "strategy"));
}

}  // namespace

void bind_claims(nb::module_& module) {
  bind_violations(module);
  bind_outcome(module);
  bind_cases(module);
  bind_descriptions(module);
  nb::class_<Claim> claim(module, "Claim",
                          "What is said, where its cases come from, and a pure function that "
                          "decides one case.");
  add_fields(claim, required(&Claim::id, "id"), nullable(&Claim::check, "check"),
             defaulted(&Claim::statement, "statement"), nullable(&Claim::domain, "domain"),
             nullable(&Claim::family, "family"), nullable(&Claim::suite, "suite"),
             defaulted(&Claim::figure, "figure"), nullable(&Claim::constant, "constant"),
             defaulted(&Claim::mutants, "mutants"), defaulted(&Claim::method, "method"),
             defaulted(&Claim::binding_when, "binding_when"), defaulted(&Claim::paper, "paper"),
             defaulted(&Claim::rests_on, "rests_on"),
             defaulted(&Claim::required_tallies, "required_tallies"),
             nullable(&Claim::exhibits, "exhibits"), nullable(&Claim::certificates, "certificates"),
             nullable(&Claim::attachments, "attachments"));
}

}  // namespace mbt::python
