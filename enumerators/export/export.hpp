// The optimisation problems of an instance in the languages of other solvers: see docs/exports.md.
//
// Without a budget the problem is the optimal cost of evaluation, and with one it is q*(budget).
// These throw InputError on a negative budget, and LimitError on a model that does not fit.
// Names appear in comments only, with line breaks escaped, so none can become part of a model.
#pragma once

#include <mbt/instance.hpp>
#include <optional>
#include <string>

namespace mbt {

/// An MDP in PRISM's language. The queries stand in comments at its top.
std::string prism_text(const Instance& instance, const std::optional<Rational>& budget);

enum class LpNumbers {
  /// Exact, but so badly scaled that a floating-point solver may miss the optimum by far.
  Integers,
  /// Probabilities and costs as they are, rounded to 17 digits.
  Decimals
};

/// The occupation-measure linear program in CPLEX LP format.
std::string lp_text(const Instance& instance, const std::optional<Rational>& budget,
                    LpNumbers numbers = LpNumbers::Integers);

}  // namespace mbt
