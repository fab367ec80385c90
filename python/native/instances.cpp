// <mbt/instance.hpp>, and the half of <mbt/io.hpp> that is about instances.
#include <fmt/format.h>
#include <nanobind/stl/filesystem.h>

#include <mbt/io.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "reports/audit/wording.hpp"
#include "reports/notebook/pictures.hpp"
#include "src/io/variable_names.hpp"

namespace mbt::python {
namespace {

int index_below(std::size_t count, int index, std::string_view what) {
  if (index >= 0 && static_cast<std::size_t>(index) < count) return index;
  throw nb::index_error(
      fmt::format("there is no {} {}: the instance has {}, from 0", what, index, count).c_str());
}

Instance k_of_n(int k, const std::vector<Number>& probabilities,
                const std::optional<std::vector<Number>>& costs) {
  if (costs && costs->size() != probabilities.size()) {
    throw InputError(fmt::format("there are {} probabilities, but {} costs", probabilities.size(),
                                 costs->size()));
  }
  std::vector<Variable> variables(probabilities.size());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    variables[i].p = Passed<Rational>::convert(probabilities[i]);
    if (costs) variables[i].cost = Passed<Rational>::convert((*costs)[i]);
  }
  return Instance::partition({{k, std::move(variables)}});
}

template <Rational Variable::*member>
std::vector<Rational> column_of(const Instance& instance) {
  std::vector<Rational> column;
  column.reserve(instance.size());
  for (const Variable& variable : instance.variables()) column.push_back(variable.*member);
  return column;
}

void bind_instance(nb::module_& module) {
  using Self = const Instance&;
  nb::class_<Instance> instance(module, "Instance",
                                "A matroid whose elements are independent random variables. The "
                                "function f is 1 when the active ones contain a basis.");
  instance.def(nb::init<>())
      .def_static("partition", Instance::partition, "classes"_a)
      .def_static("k_of_n", k_of_n, "k"_a, "probabilities"_a, "costs"_a = nb::none())
      .def_static("general", Instance::general, "matroid"_a, "variables"_a)
      .def_prop_ro("size", &Instance::size)
      .def_prop_ro("variables", [](Self self) { return self.variables(); })
      .def_prop_ro("probabilities", column_of<&Variable::p>)
      .def_prop_ro("costs", column_of<&Variable::cost>)
      .def_prop_ro("matroid", [](Self self) { return self.matroid(); })
      .def_prop_ro("has_unit_costs", &Instance::has_unit_costs)
      .def_prop_ro("is_partition", &Instance::is_partition)
      .def_prop_ro(
          "classes", [](Self self) { return self.classes(); }, "Empty unless is_partition.")
      .def(
          "variable",
          [](Self self, int index) {
            return self.variable(index_below(self.size(), index, "variable"));
          },
          "index"_a)
      .def(
          "class_of",
          [](Self self, int variable) {
            if (!self.is_partition()) throw InputError("only a partition matroid has classes");
            return self.class_of(index_below(self.size(), variable, "variable"));
          },
          "variable"_a)
      .def(
          "only_class",
          [](Self self, int index) {
            return self.only_class(index_below(self.classes().size(), index, "class"));
          },
          "index"_a, "One class as an instance of its own.")
      .def("__repr__",
           [](Self self) {
             return "<Instance: " + printable(join(report::case_lines(self), "; ")) + ">";
           })
      .def("_repr_svg_", instance_svg_file);
  add_value_methods_by_text<Instance>(instance, instance_to_json,
                                      [](const std::string& text) { return parse_instance(text); });
}

using Text = std::variant<std::string_view, nb::bytes>;
using EdgeProbability = Passed<std::optional<Rational>>;

Reading read_path(const std::filesystem::path& path, const EdgeProbability::Type& p) {
  const LongCall call;
  return read_with_notes(path, {EdgeProbability::convert(p)});
}

Reading parse_text(const Text& text, const std::string& origin, const EdgeProbability::Type& p) {
  const auto* bytes = std::get_if<nb::bytes>(&text);
  const auto view = bytes ? std::string_view(bytes->c_str(), bytes->size()) : get<0>(text);
  const LongCall call;
  return parse_with_notes(view, origin, {EdgeProbability::convert(p)});
}

/// What the command line prints beside its answer becomes a warning.
Instance with_warnings(Reading reading) {
  for (const std::string& note : reading.notes) {
    if (PyErr_WarnEx(PyExc_UserWarning, note.c_str(), 1) != 0) throw nb::python_error();
  }
  return std::move(reading.instance);
}

void bind_reading(nb::module_& module) {
  record(module, "Reading", "An instance, with what its file said besides.",
         required(&Reading::instance, "instance"), defaulted(&Reading::vertices, "vertices"),
         defaulted(&Reading::notes, "notes"), defaulted(&Reading::edges_given_p, "edges_given_p"),
         defaulted(&Reading::input_order, "input_order"));
  const auto origin = "origin"_a = "input";
  const auto p = "p"_a = nb::none();
  module.def("read_with_notes", read_path, "path"_a, nb::kw_only(), p);
  module.def("parse_with_notes", parse_text, "text"_a, origin, nb::kw_only(), p);
  module.def(
      "read_instance",
      [](const std::filesystem::path& path, const EdgeProbability::Type& given) {
        return with_warnings(read_path(path, given));
      },
      "path"_a, nb::kw_only(), p,
      "JSON, CSV, GML or GraphML. `p` is for the edges of a network that have no probability.");
  module.def(
      "parse_instance",
      [](const Text& text, const std::string& name, const EdgeProbability::Type& given) {
        return with_warnings(parse_text(text, name, given));
      },
      "text"_a, origin, nb::kw_only(), p, "`origin` names the text in error messages.");
  module.def("instance_to_json", instance_to_json, "instance"_a);
  module.def(
      "_storable_names",
      [](std::vector<std::string> names, const std::vector<std::string>& substitutes) {
        return storable_names(std::move(names), [&](int index) { return substitutes.at(index); });
      },
      "names"_a, "substitutes"_a);
}

}  // namespace

void bind_instances(nb::module_& module) {
  record(module, "Variable", "`p` is the probability of being active. Names default to x1, x2, ...",
         required(&Variable::p, "p"), defaulted(&Variable::cost, "cost"),
         defaulted(&Variable::name, "name"));
  record(module, "ClassSpec", "A class of a partition matroid: `k` of `variables` must be active.",
         required(&ClassSpec::k, "k"), required(&ClassSpec::variables, "variables"),
         defaulted(&ClassSpec::name, "name"));
  record(module, "PartitionClass", "The variables `first` to `end - 1`; `k` must be active.",
         required(&PartitionClass::first, "first"), required(&PartitionClass::size, "size"),
         required(&PartitionClass::k, "k"), defaulted(&PartitionClass::name, "name"))
      .def_prop_ro("end", &PartitionClass::end)
      .def_prop_ro("zeros_needed", &PartitionClass::zeros_needed);
  bind_instance(module);
  nb::enum_<Certificate>(module, "Certificate")
      .value("None_", Certificate::None)
      .value("Zero", Certificate::Zero)
      .value("One", Certificate::One);
  record(module, "Residual", "`original` has the index that each of its variables had before.",
         required(&Residual::instance, "instance"), required(&Residual::original, "original"));

  module.def("nothing_known", nothing_known, "instance"_a);
  module.def("certificate_of", certificate_of, "instance"_a, "known"_a,
             "What `known` proves about f. Each of its values is 0, 1 or None.");
  module.def("residual", residual, "instance"_a, "known"_a,
             "Contracts the active variables, deletes the inactive ones, drops satisfied classes.");
  module.def("probability_true", probability_true, "instance"_a, Long());
  bind_reading(module);
}

}  // namespace mbt::python
