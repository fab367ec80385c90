#include "src/algorithms/test_log.hpp"

namespace mbt {

TestLog::TestLog(const Instance& instance, const OutcomeSource& outcomes)
    : instance_(instance), outcomes_(outcomes), known_(nothing_known(instance)) {
  for (const PartitionClass& each : instance.classes()) {
    missing_.push_back({each.k, each.zeros_needed()});
    if (each.k > 0) ++unsatisfied_classes_;
  }
}

bool TestLog::has_certificate() const {
  if (!instance_.is_partition()) return certificate_of(instance_, known_) != Certificate::None;
  return any_class_failed_ || unsatisfied_classes_ == 0;
}

bool TestLog::is_worth_testing(int variable) const {
  if (known_[variable] != Value::Unknown) return false;
  if (instance_.is_partition()) return missing_[instance_.class_of(variable)].ones > 0;
  ElementSet extended = independent_;
  extended.push_back(variable);
  return instance_.matroid().is_independent(extended);
}

bool TestLog::test(int variable) {
  if (known_[variable] != Value::Unknown) return known_[variable] == Value::One;
  const bool active = outcomes_(variable);
  if (instance_.is_partition()) {
    Missing& missing = missing_[instance_.class_of(variable)];
    if (active && --missing.ones == 0) --unsatisfied_classes_;
    if (!active && --missing.zeros == 0) any_class_failed_ = true;
  } else if (active && is_worth_testing(variable)) {
    independent_.push_back(variable);
  }
  known_[variable] = active ? Value::One : Value::Zero;
  return active;
}

}  // namespace mbt
