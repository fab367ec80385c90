#include "python/native/record.hpp"

#include <fmt/format.h>

#include "src/io/text.hpp"

namespace mbt::python {
namespace {

nb::tuple values_of(nb::handle self) {
  nb::list values;
  for (const nb::handle name : self.type().attr("__match_args__")) values.append(self.attr(name));
  return nb::tuple(values);
}

std::string repr_of(nb::handle self) {
  std::vector<std::string> fields;
  for (const nb::handle name : self.type().attr("__match_args__")) {
    fields.push_back(
        fmt::format("{}={}", nb::str(name).c_str(), nb::repr(self.attr(name)).c_str()));
  }
  return fmt::format("{}({})", nb::str(self.type().attr("__qualname__")).c_str(), join(fields));
}

}  // namespace

void add_value_methods(nb::handle type, std::initializer_list<const char*> names) {
  nb::list fields;
  for (const char* name : names) fields.append(name);
  type.attr("__match_args__") = nb::tuple(fields);
  const auto add = [&](const char* name, auto method, const char* signature) {
    nb::cpp_function_def(method, nb::scope(type), nb::name(name), nb::is_method(),
                         nb::is_operator(), nb::sig(signature));
  };
  add("__repr__", repr_of, "def __repr__(self) -> str");
  add(
      "__eq__",
      [](nb::handle self, nb::handle other) {
        return self.type().is(other.type()) && values_of(self).equal(values_of(other));
      },
      "def __eq__(self, other: object, /) -> bool");
  add(
      "__hash__", [](nb::handle self) { return nb::hash(values_of(self)); },
      "def __hash__(self) -> int");
  add(
      "__reduce__", [](nb::handle self) { return nb::make_tuple(self.type(), values_of(self)); },
      "def __reduce__(self) -> tuple[type, tuple[object, ...]]");
}

}  // namespace mbt::python
