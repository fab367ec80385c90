// What the functions that make or run strategies share.
#pragma once

#include <mbt/rule.hpp>

#include "python/native/casters.hpp"

namespace mbt::python {

/// A strategy knows its variables by index alone. To draw itself with their names, its Python
/// object remembers the instance that it was made for.
inline constexpr const char* kInstanceAttribute = "_instance";

template <std::size_t kPosition>
struct RememberInstance {
  static void precall(PyObject** /*arguments*/, std::size_t /*count*/,
                      nb::detail::cleanup_list* /*cleanup*/) {}
  static void postcall(PyObject** arguments, std::size_t /*count*/, nb::handle strategy) {
    if (strategy.is_valid()) nb::setattr(strategy, kInstanceAttribute, arguments[kPosition]);
  }
};

/// Makes the strategy that a function returns remember the instance in its first argument.
using Drawn = nb::call_policy<RememberInstance<0>>;

using PythonRule = nb::typed<nb::callable, std::optional<int>(Assignment)>;

/// Calls `work` with `rule` as a C++ function, and makes an exception of the rule's own the cause
/// of the RuleError. It keeps the GIL, since nearly all of the time goes to the rule, so `work`
/// must call the rule on this thread only.
void use_rule(const PythonRule& rule, const std::function<void(const Rule&)>& work);

using Outcomes = nb::typed<nb::callable, int(int)>;
using Coins = std::optional<nb::typed<nb::callable, int(Rational)>>;

// Wrap Python functions as sources of outcomes and of coin tosses. The sources refer to their
// arguments, which must outlive them. Without `coins`, the tosses come from a random seed.
OutcomeSource source_of(const Outcomes& outcomes);
CoinSource source_of(const Coins& coins);

}  // namespace mbt::python
