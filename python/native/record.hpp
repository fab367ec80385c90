// A struct of the library as a Python class in the manner of a frozen dataclass: a constructor with
// keywords and the defaults of the C++ struct, equality, a repr, and pickling.
#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "python/native/calls.hpp"

namespace mbt::python {

/// What Python passes for a value of type T, and how it becomes one.
template <typename T>
struct Passed {
  using Type = T;
  static T convert(const T& given) { return given; }
};

template <>
struct Passed<Rational> {
  using Type = Number;
  static Rational convert(const Number& given) { return given; }
};

template <>
struct Passed<std::optional<Rational>> {
  using Type = std::optional<Number>;
  static std::optional<Rational> convert(const Type& given) {
    if (!given) return std::nullopt;
    return Passed<Rational>::convert(*given);
  }
};

template <>
struct Passed<std::vector<Rational>> {
  using Type = std::vector<Number>;
  static std::vector<Rational> convert(const Type& given) {
    std::vector<Rational> values;
    values.reserve(given.size());
    for (const Rational& value : given) values.push_back(value);
    return values;
  }
};

template <>
struct Passed<std::map<std::string, Rational>> {
  using Type = std::map<std::string, Number>;
  static std::map<std::string, Rational> convert(const Type& given) {
    std::map<std::string, Rational> values;
    for (const auto& [name, value] : given) values[name] = Passed<Rational>::convert(value);
    return values;
  }
};

template <typename Result, typename... Arguments>
struct Passed<std::function<Result(Arguments...)>> {
  using Type = std::optional<nb::typed<nb::callable, Result(Arguments...)>>;
  static std::function<Result(Arguments...)> convert(const Type& given) {
    return given ? callback<Result, Arguments...>(*given) : nullptr;
  }
};

template <typename Struct, typename T, typename Argument>
struct Field {
  T Struct::*member;
  const char* name;
  Argument argument;
};

template <typename Struct, typename T>
auto required(T Struct::*member, const char* name) {
  return Field<Struct, T, nb::arg>{member, name, nb::arg(name)};
}

/// Its default is that of the C++ struct.
template <typename Struct, typename T>
auto defaulted(T Struct::*member, const char* name) {
  auto argument = nb::arg(name) = nb::cast(Struct{}.*member, nb::rv_policy::copy);
  return Field<Struct, T, decltype(argument)>{member, name, std::move(argument)};
}

/// For an optional or a function.
template <typename Struct, typename T>
auto nullable(T Struct::*member, const char* name) {
  auto argument = nb::arg(name) = nb::none();
  return Field<Struct, T, decltype(argument)>{member, name, std::move(argument)};
}

/// A read-only property. It copies, so that no Python object points into another.
template <typename Struct, typename T>
void add_reader(nb::class_<Struct>& type, const char* name, T Struct::*member) {
  type.def_prop_ro(name, [member](const Struct& self) -> T { return self.*member; });
}

/// Gives `type` the methods that follow from the names of its fields.
void add_value_methods(nb::handle type, std::initializer_list<const char*> names);

/// For a class that has to exist before its fields can, as the scope of their types.
template <typename Struct, typename... T, typename... Argument>
void add_fields(nb::class_<Struct>& type, const Field<Struct, T, Argument>&... fields) {
  type.def(
      "__init__",
      [... members = fields.member](Struct* self, const typename Passed<T>::Type&... values) {
        Struct made{};
        ((made.*members = Passed<T>::convert(values)), ...);
        new (self) Struct(std::move(made));
      },
      fields.argument...);
  (add_reader(type, fields.name, fields.member), ...);
  add_value_methods(type, {fields.name...});
}

template <typename Struct, typename... T, typename... Argument>
nb::class_<Struct> record(nb::handle scope, const char* name, const char* doc,
                          const Field<Struct, T, Argument>&... fields) {
  nb::class_<Struct> type(scope, name, doc);
  add_fields(type, fields...);
  return type;
}

/// Equality, hashing and pickling by a text that determines the value.
template <typename T>
void add_value_methods_by_text(nb::class_<T>& type, std::string (*write)(const T&),
                               T (*read)(const std::string&)) {
  type.def(
          "__eq__", [write](const T& self, const T& other) { return write(self) == write(other); },
          nb::is_operator(), nb::sig("def __eq__(self, other: object, /) -> bool"))
      .def("__hash__", [write](const T& self) { return std::hash<std::string>()(write(self)); })
      .def("__getstate__", write)
      .def("__setstate__", [read](T& self, const std::string& text) { new (&self) T(read(text)); });
}

}  // namespace mbt::python
