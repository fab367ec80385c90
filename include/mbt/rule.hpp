// A strategy as one would describe it: given what is known, which test comes next?
#pragma once

#include <functional>
#include <mbt/strategy.hpp>
#include <optional>
#include <stdexcept>

namespace mbt {

/// Returns the variable to test next, or nothing to give up. It is never called once f is decided.
using Rule = std::function<std::optional<int>(const Assignment& known)>;

/// A rule threw, or named a variable that it may not test. The message gives what was known. This
/// is deliberately not an InputError, which would make the runner of claims skip the instance.
class RuleError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// What a rule's answer depends on.
enum class RuleMemory {
  Everything,
  /// The answer depends only on which variables are tested and on what the active ones span, which
  /// in a partition matroid is their number in each class. The rule is then asked about only one of
  /// the assignments that agree in this.
  Residual
};

/// The outcomes after which a rule is asked to go on.
enum class RuleBranches {
  All,
  /// The strategy stops after an outcome of probability 0, which changes no expectation.
  Possible
};

struct RuleSettings {
  RuleMemory memory = RuleMemory::Everything;
  RuleBranches branches = RuleBranches::All;
};

/// Builds the rule's strategy by following it on every outcome until a certificate, which can take
/// 2^n calls. Equal subtrees are shared. Throws RuleError, with any exception from the rule nested
/// in it.
Strategy strategy_from_rule(const Instance& instance, const Rule& rule,
                            const RuleSettings& settings = {});

}  // namespace mbt
