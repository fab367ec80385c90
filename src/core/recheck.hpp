// A second opinion on the tuned solvers, for cases in which nothing fails.
//
// A wrong optimum that favours a claim causes no violation, and often moves no figure either. So
// the answers themselves are compared: every tuned solver returns through rechecked(), and while a
// Recheck lives on the thread, its plain twin must give the same, corner for corner or node for
// node.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace mbt {

class Recheck {
 public:
  /// Work is estimated from sizes, in rough microseconds, so that runs repeat whatever the clock
  /// says. An answer that would overdraw the allowance goes unchecked.
  explicit Recheck(double work_allowed);
  ~Recheck();
  Recheck(const Recheck&) = delete;
  Recheck& operator=(const Recheck&) = delete;

  /// The innermost one of this thread, or null.
  static Recheck* current();

  /// Takes `work` from the allowance, if it is there.
  bool affords(double work);
  void record(std::string_view question, bool twins_agree);

  /// There was a tuned answer, and the plain solvers gave every one of them too.
  bool confirmed_all() const { return compared_any_ && !skipped_any_ && !disputed_; }
  /// The first question on which the twins differed.
  const std::optional<std::string>& disputed() const { return disputed_; }

 private:
  Recheck* outer_;
  double work_left_;
  bool compared_any_ = false;
  bool skipped_any_ = false;
  std::optional<std::string> disputed_;
};

/// Returns `tuned`. Under a Recheck it is compared with plain(), which takes about plain_work().
template <typename Answer, typename Work, typename Plain>
Answer rechecked(std::string_view question, Answer tuned, const Work& plain_work,
                 const Plain& plain) {
  Recheck* const recheck = Recheck::current();
  if (recheck != nullptr && recheck->affords(plain_work())) {
    recheck->record(question, tuned == plain());
  }
  return tuned;
}

}  // namespace mbt
