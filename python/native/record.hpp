// A struct of the library as a Python class in the manner of a frozen dataclass: a constructor with
// keywords and the defaults of the C++ struct, equality, a repr, and pickling.
#pragma once

#include <map>
#include <string>
#include <tuple>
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

/// A field that may be left out of the constructor, and then has the C++ struct's default.
template <typename Struct, typename T>
auto defaulted(T Struct::*member, const char* name) {
  auto argument = nb::arg(name) = nb::cast(Struct{}.*member, nb::rv_policy::copy);
  return Field<Struct, T, decltype(argument)>{member, name, std::move(argument)};
}

/// A field that holds an optional or a function, and is None unless it is given.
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

/// The second half of record(). A class with nested types is declared first, then those types, and
/// then its fields, which use them.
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

/// The values of these members, as the state of a pickle.
template <typename Struct, typename... T>
nb::tuple pack_members(const Struct& self, const std::tuple<T Struct::*...>& members) {
  return std::apply(
      [&](auto... member) { return nb::make_tuple<nb::rv_policy::copy>(self.*member...); },
      members);
}

/// The inverse of pack_members(). The other members keep their defaults.
template <typename Struct, typename... T>
Struct unpack_members(const nb::tuple& state, const std::tuple<T Struct::*...>& members) {
  if (state.size() != sizeof...(T)) throw InputError("this pickle is of another version of mbt");
  Struct made{};
  std::size_t at = 0;
  std::apply(
      [&](auto... member) {
        ((made.*member = Passed<T>::convert(nb::cast<typename Passed<T>::Type>(state[at++]))), ...);
      },
      members);
  return made;
}

/// Pickling by these members, for a class whose constructor does not take them all.
template <typename Struct, typename... T>
void add_pickling(nb::class_<Struct>& type, T Struct::*... members) {
  const std::tuple all{members...};
  type.def("__getstate__", [all](const Struct& self) { return pack_members(self, all); })
      .def("__setstate__", [all](Struct& self, const nb::tuple& state) {
        new (&self) Struct(unpack_members(state, all));
      });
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
