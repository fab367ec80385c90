// How exact numbers and outcomes cross between Python and C++. Every file of the bindings includes
// this, so that all of them convert a type in the same way.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/stl/function.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <mbt/instance.hpp>
#include <mbt/rational.hpp>
#include <optional>
#include <string>

namespace mbt::python {

namespace nb = nanobind;
using namespace nb::literals;

/// A number as the user gave it. nanobind's converters may not throw, so a text such as "1/0" is
/// accepted here and raises its error when the value is first used. Bound functions therefore take
/// a Number, and a Rational is only ever converted from C++ to Python.
class Number {
 public:
  /// Reads a Python object, and returns nothing if it is neither a number nor a text.
  static std::optional<Number> read(nb::handle given) noexcept;

  /// The exact value. Throws InputError if the user's text was not a number.
  operator const Rational&() const;  // NOLINT(google-explicit-constructor)
  /// Whether the number was given as a float, and so may have been rounded.
  bool is_rounded() const { return rounded_; }

 private:
  Rational value_;
  std::string fault_;
  bool rounded_ = false;
};

/// A new reference to a Fraction, or null with Python's error set.
nb::handle new_fraction(const Rational& value) noexcept;

}  // namespace mbt::python

namespace nanobind::detail {

// NOLINTBEGIN(readability-identifier-naming)

template <>
struct type_caster<mbt::Rational> {
  NB_TYPE_CASTER(mbt::Rational, const_name("fractions.Fraction"))

  static handle from_cpp(const mbt::Rational& number, rv_policy, cleanup_list*) noexcept {
    return mbt::python::new_fraction(number);
  }
};

template <>
struct type_caster<mbt::python::Number> {
  NB_TYPE_CASTER(mbt::python::Number,
                 const_name("fractions.Fraction | decimal.Decimal | float | str"))

  bool from_python(handle given, uint32_t, cleanup_list*) noexcept {
    auto number = mbt::python::Number::read(given);
    if (number) value = std::move(*number);
    return number.has_value();
  }
};

template <>
struct type_caster<mbt::Value> {
  NB_TYPE_CASTER(mbt::Value, const_name("int | None"))

  bool from_python(handle given, uint32_t, cleanup_list*) noexcept {
    value = Value::Unknown;
    if (given.is_none()) return true;
    const Py_ssize_t outcome = PyNumber_AsSsize_t(given.ptr(), nullptr);
    if (outcome == -1) PyErr_Clear();
    value = outcome == 1 ? Value::One : Value::Zero;
    return outcome == 0 || outcome == 1;
  }

  static handle from_cpp(Value known, rv_policy, cleanup_list*) noexcept {
    if (known == Value::Unknown) return none().release();
    return PyLong_FromLong(known == Value::One ? 1 : 0);
  }
};

// NOLINTEND(readability-identifier-naming)

}  // namespace nanobind::detail
