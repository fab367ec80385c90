// The outcomes of one run. It asks for each variable at most once, and knows when f is decided:
// by counting on a partition matroid, so that a test takes constant time, and by ranks on others.
#pragma once

#include <mbt/strategy.hpp>
#include <vector>

namespace mbt {

class TestLog {
 public:
  TestLog(const Instance& instance, const OutcomeSource& outcomes);

  const Assignment& known() const { return known_; }
  bool has_certificate() const;
  /// Whether `variable` is untested and could extend the active ones towards a basis.
  bool is_worth_testing(int variable) const;

  /// Returns whether `variable` is active. The source is asked only the first time.
  bool test(int variable);

 private:
  /// How many more ones would satisfy a class, and how many more zeros would make it fail.
  struct Missing {
    int ones;
    int zeros;
  };

  const Instance& instance_;
  const OutcomeSource& outcomes_;
  Assignment known_;
  std::vector<Missing> missing_;
  int unsatisfied_classes_ = 0;
  bool any_class_failed_ = false;
  /// Unless the matroid is a partition: a largest independent set of the active variables.
  ElementSet independent_;
};

}  // namespace mbt
