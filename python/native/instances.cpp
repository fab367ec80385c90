// <mbt/instance.hpp>, and the half of <mbt/io.hpp> that is about instances.
#include <fmt/format.h>
#include <nanobind/stl/filesystem.h>

#include <mbt/io.hpp>

#include "python/native/module.hpp"
#include "python/native/record.hpp"
#include "reports/audit/wording.hpp"
#include "reports/notebook/pictures.hpp"
#include "src/io/readers.hpp"
#include "src/io/text.hpp"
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
  instance.def(nb::init<>(), "The instance without variables, whose f is 1.")
      .def_static("partition", Instance::partition, "classes"_a,
                  "f is 1 when every class has `k` active variables. Variables are numbered class "
                  "by class.")
      .def_static("k_of_n", k_of_n, "k"_a, "probabilities"_a, "costs"_a = nb::none(),
                  "One class: f is 1 when at least `k` variables are active.")
      .def_static("general", Instance::general, "matroid"_a, "variables"_a,
                  "An instance on any matroid, with one variable for each of its elements.")
      .def_prop_ro("size", &Instance::size, "The number of variables.")
      .def_prop_ro(
          "variables", [](Self self) { return self.variables(); }, "All variables, by index.")
      .def_prop_ro("probabilities", column_of<&Variable::p>,
                   "The probability that each variable is active, by index.")
      .def_prop_ro("costs", column_of<&Variable::cost>,
                   "The cost of testing each variable, by index.")
      .def_prop_ro(
          "matroid", [](Self self) { return self.matroid(); },
          "The matroid, whose elements are the indices of the variables.")
      .def_prop_ro("has_unit_costs", &Instance::has_unit_costs, "Whether every test costs 1.")
      .def_prop_ro("is_partition", &Instance::is_partition,
                   "Whether the instance was given by classes.")
      .def_prop_ro(
          "classes", [](Self self) { return self.classes(); },
          "The classes; empty unless is_partition.")
      .def(
          "variable",
          [](Self self, int index) {
            return self.variable(index_below(self.size(), index, "variable"));
          },
          "index"_a, "The variable at `index`, from 0.")
      .def(
          "index_of",
          [](Self self, std::string_view name) { return VariableNames(self).index_of(name); },
          "name"_a, "The index of the variable that has this name.")
      .def(
          "class_of",
          [](Self self, int variable) {
            if (!self.is_partition()) throw InputError("only a partition matroid has classes");
            return self.class_of(index_below(self.size(), variable, "variable"));
          },
          "variable"_a, "The index of the class that holds the variable at this index.")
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
using ChosenColumns = std::optional<std::map<std::string, std::string>>;

Reading read_path(const ReadOptions& options, const std::filesystem::path& path) {
  const LongCall call;
  return read_with_notes(path, options);
}

Reading parse_text(const ReadOptions& options, const Text& text, const std::string& origin) {
  const auto* bytes = std::get_if<nb::bytes>(&text);
  const auto view = bytes ? std::string_view(bytes->c_str(), bytes->size()) : get<0>(text);
  const LongCall call;
  return parse_with_notes(view, origin, options);
}

/// The first row is the header. Each cell is its text, and whether it was a number.
Reading read_cells(const ReadOptions& options,
                   const std::vector<std::vector<std::pair<std::string, bool>>>& cells) {
  const LongCall call;
  std::vector<TableRow> rows;
  for (const auto& given : cells) {
    TableRow row{static_cast<int>(rows.size())};
    for (const auto& [text, is_number] : given)
      row.cells.push_back({std::string(trim(text)), is_number});
    rows.push_back(std::move(row));
  }
  return read_rows_with_notes(std::move(rows), "rows", options);
}

/// What the command line prints beside its answer becomes a warning.
Instance with_warnings(Reading reading) {
  for (const std::string& note : reading.notes) {
    if (PyErr_WarnEx(PyExc_UserWarning, note.c_str(), 1) != 0) throw nb::python_error();
  }
  return std::move(reading.instance);
}

/// Defines a function that calls `read` and then `finish`. It takes the arguments of `read`, which
/// `names` describes, and then the read options as keywords.
template <typename Finish, typename... Given, typename... Names>
void def_reader(nb::module_& module, const char* name, const char* doc,
                Reading (*read)(const ReadOptions&, Given...), Finish finish,
                const Names&... names) {
  module.def(
      name,
      [read, finish](Given... given, const EdgeProbability::Type& p, bool undirected,
                     const ChosenColumns& columns, const std::optional<std::string>& sheet) {
        ReadOptions options{EdgeProbability::convert(p), undirected, {}, sheet};
        if (columns) options.columns = *columns;
        return finish(read(options, given...));
      },
      names..., nb::kw_only(), "p"_a = nb::none(), "undirected"_a = false, "columns"_a = nb::none(),
      "sheet"_a = nb::none(), doc);
}

void bind_reading(nb::module_& module) {
  record(module, "Reading",
         "An instance, with what its file said besides. `input_order` has the index of each "
         "variable, in the order of the file.",
         required(&Reading::instance, "instance"), defaulted(&Reading::vertices, "vertices"),
         defaulted(&Reading::notes, "notes"), defaulted(&Reading::edges_given_p, "edges_given_p"),
         defaulted(&Reading::input_order, "input_order"));
  const auto origin = "origin"_a = "input";
  const auto whole = [](Reading reading) { return reading; };
  def_reader(
      module, "read_instance",
      "Reads a JSON, CSV, .xlsx, GML or GraphML file, and gives the reader's notes as warnings.\n\n"
      "The keywords are the command line's --p, --undirected, --column and --sheet: `p` is for "
      "edges that have no probability, and `columns` maps a role to its heading, as in "
      "{'p': 'Uptime'}.",
      read_path, with_warnings, "path"_a);
  def_reader(module, "parse_instance",
             "Like read_instance, for the content of a file. `origin` names it in error messages.",
             parse_text, with_warnings, "text"_a, origin);
  def_reader(module, "read_with_notes", "Like read_instance, but returns the notes in a Reading.",
             read_path, whole, "path"_a);
  def_reader(module, "parse_with_notes", "Like parse_instance, but returns the notes in a Reading.",
             parse_text, whole, "text"_a, origin);
  def_reader(module, "_read_cells", "The reader behind from_rows.", read_cells, whole, "cells"_a);
  module.def("instance_to_json", instance_to_json, "instance"_a,
             "The text of a JSON file that read_instance opens.");
  module.def(
      "_storable_names",
      [](std::vector<std::string> names, const std::vector<std::string>& substitutes) {
        return storable_names(std::move(names), [&](int index) { return substitutes.at(index); });
      },
      "names"_a, "substitutes"_a, "Distinct names that a file can hold.");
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
      .def_prop_ro("end", &PartitionClass::end, "One past the index of the last variable.")
      .def_prop_ro("zeros_needed", &PartitionClass::zeros_needed,
                   "How many inactive variables make the class fail.");
  bind_instance(module);
  nb::enum_<Certificate>(
      module, "Certificate",
      "What the tests so far prove about f: nothing, that it is 0, or that it is 1.")
      .value("None_", Certificate::None)
      .value("Zero", Certificate::Zero)
      .value("One", Certificate::One);
  record(module, "Residual", "`original` has the index that each of its variables had before.",
         required(&Residual::instance, "instance"), required(&Residual::original, "original"));

  module.def("nothing_known", nothing_known, "instance"_a,
             "The assignment in which every variable is untested.");
  module.def("certificate_of", certificate_of, "instance"_a, "known"_a,
             "What `known` proves about f. Each of its values is 0, 1 or None.");
  module.def("residual", residual, "instance"_a, "known"_a,
             "Contracts the active variables, deletes the inactive ones, drops satisfied classes.");
  module.def("probability_true", probability_true, "instance"_a, Long(),
             "The probability that f is 1.");
  bind_reading(module);
}

}  // namespace mbt::python
