// A strategy as one would describe it: given what is known, which test comes next?
#pragma once

#include <functional>
#include <mbt/strategy.hpp>
#include <optional>
#include <stdexcept>

namespace mbt {

/// The variable to test next, or nothing to give up. It is never asked once f is decided.
using Rule = std::function<std::optional<int>(const Assignment& known)>;

/// A rule threw, or named a variable that it may not test. The message gives what was known. This
/// is no InputError, on which the runner would skip the instance and say nothing.
class RuleError : public std::logic_error {
 public:
  using std::logic_error::logic_error;
};

/// What a rule's answer depends on.
enum class RuleMemory {
  Everything,
  /// Only on which variables are tested and on what the active ones span: in a partition matroid,
  /// their number in each class. Of all assignments that agree in this, it is asked about one.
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

/// Follows `rule` on every outcome until a certificate, which can take 2^n questions. Equal
/// subtrees are shared. Throws RuleError, in which an exception of the rule's own is nested.
Strategy strategy_from_rule(const Instance& instance, const Rule& rule,
                            const RuleSettings& settings = {});

}  // namespace mbt
