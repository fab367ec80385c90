// Numbers between Python and GMP. Long integers are passed as hexadecimal text, whose conversion
// takes linear time and is exempt from Python's limit on the number of digits.
#include <mbt/limits.hpp>

#include "python/native/module.hpp"

namespace mbt::python {
namespace {

/// The Python types that the conversions need. They are looked up once and never released.
struct Imported {
  nb::handle fraction;
  nb::handle number;
  nb::handle rational;
  nb::handle decimal;
  nb::handle numerator_slot;
  nb::handle denominator_slot;
} imported;

nb::object to_python(const Integer& value) {
  if (value.fits_slong_p()) return nb::int_(value.get_si());
  PyObject* made = PyLong_FromString(value.get_str(16).c_str(), nullptr, 16);
  if (made == nullptr) throw nb::python_error();
  return nb::steal(made);
}

Integer to_gmp(nb::handle whole) {
  int overflow = 0;
  const long small = PyLong_AsLongAndOverflow(whole.ptr(), &overflow);
  if (small == -1 && PyErr_Occurred() != nullptr) throw nb::python_error();
  if (overflow == 0) return small;
  PyObject* digits = PyNumber_ToBase(whole.ptr(), 16);
  if (digits == nullptr) throw nb::python_error();
  return Integer(nb::steal<nb::str>(digits).c_str(), 0);
}

/// The numerator or denominator of a rational. They are attributes in Python, but methods in Sage.
Integer term_of(nb::handle rational, const char* name) {
  const nb::object term = rational.attr(name);
  return to_gmp(PyCallable_Check(term.ptr()) != 0 ? term() : term);
}

}  // namespace

std::optional<Number> Number::read(nb::handle given) noexcept {
  Number number;
  try {
    if (PyLong_Check(given.ptr())) {
      number.value_ = to_gmp(given);
    } else if (PyFloat_Check(given.ptr())) {
      number.rounded_ = true;
      number.value_ = parse_rational(nb::repr(nb::float_(PyFloat_AsDouble(given.ptr()))).c_str());
    } else if (PyUnicode_Check(given.ptr())) {
      number.value_ = parse_rational(nb::cast<std::string_view>(given));
    } else if (given.type().is(imported.fraction) || nb::isinstance(given, imported.rational)) {
      number.value_ = fraction(term_of(given, "numerator"), term_of(given, "denominator"));
    } else if (nb::isinstance(given, imported.number)) {
      number.rounded_ = !nb::isinstance(given, imported.decimal);
      number.value_ = parse_rational(nb::str(given).c_str());
    } else {
      return std::nullopt;
    }
  } catch (const InputError& error) {
    number.fault_ = error.what();
  } catch (const std::exception&) {
    return std::nullopt;
  }
  return number;
}

Number::operator const Rational&() const {
  if (!fault_.empty()) throw InputError(fault_);
  return value_;
}

// Fraction's constructor would reduce the value again, with a gcd that is quadratic in its length.
// So the two slots are filled directly, wherever Fraction has them.
nb::handle new_fraction(const Rational& value) noexcept {
  try {
    const nb::object numerator = to_python(value.get_num());
    const nb::object denominator = to_python(value.get_den());
    if (!imported.numerator_slot.is_valid()) {
      return imported.fraction(numerator, denominator).release();
    }
    auto* type = reinterpret_cast<PyTypeObject*>(imported.fraction.ptr());
    nb::object made = nb::steal(type->tp_alloc(type, 0));
    if (!made.is_valid()) return {};
    nb::setattr(made, imported.numerator_slot, numerator);
    nb::setattr(made, imported.denominator_slot, denominator);
    return made.release();
  } catch (nb::python_error& error) {
    error.restore();
  } catch (const std::exception&) {
    PyErr_NoMemory();
  }
  return {};
}

void bind_numbers(nb::module_& module) {
  const auto import = [](const char* from, const char* name) {
    return nb::object(nb::module_::import_(from).attr(name)).release();
  };
  imported = {import("fractions", "Fraction"),
              import("numbers", "Number"),
              import("numbers", "Rational"),
              import("decimal", "Decimal"),
              {},
              {}};
  const nb::tuple slots = nb::make_tuple("_numerator", "_denominator");
  const nb::object actual = nb::getattr(imported.fraction, "__slots__", nb::none());
  if (actual.equal(slots)) {
    imported.numerator_slot = nb::object(actual[0]).release();
    imported.denominator_slot = nb::object(actual[1]).release();
  }

  module.def(
      "parse_rational", [](const Number& text) -> Rational { return text; }, "text"_a,
      "Reads '1/10', '0.1', '1e-1' or '10%', and a float by its shortest decimal form.");
  module.def(
      "fraction",
      [](const nb::int_& numerator, const nb::int_& denominator) {
        return fraction(to_gmp(numerator), to_gmp(denominator));
      },
      "numerator"_a, "denominator"_a, "The quotient, in lowest terms.");
  module.def(
      "power", [](const Number& base, unsigned exponent) { return power(base, exponent); },
      "base"_a, "exponent"_a, "The exact power, for a whole exponent of 0 or more.");
  module.def(
      "to_string", [](const Number& value) { return to_string(value); }, "value"_a,
      "'51/25' or '3', however many digits that takes.");
  module.def(
      "to_decimal",
      [](const Number& value, int digits) {
        if (digits < 1) throw InputError("a decimal needs at least one significant digit");
        return to_decimal(value, digits);
      },
      "value"_a, "significant_digits"_a = 6, "Rounded for display.");
  module.def(
      "to_display", [](const Number& value) { return to_display(value); }, "value"_a,
      "For people: '51/25 (2.04)', and a long fraction with its middle digits left out.");
}

}  // namespace mbt::python
