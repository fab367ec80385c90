// A rule that gives up before f is known looks cheap, so a conjecture about its cost can pass for
// the wrong reason. The code that sees a rule give up reports it here, and the runner, which
// watches every check, tells the user.
#pragma once

#include <utility>

namespace mbt {

class GivingUpWatch {
 public:
  GivingUpWatch() : outer_(std::exchange(innermost(), this)) {}
  ~GivingUpWatch() { innermost() = outer_; }
  GivingUpWatch(const GivingUpWatch&) = delete;
  GivingUpWatch& operator=(const GivingUpWatch&) = delete;

  /// Tells this thread's watch, if there is one, that a rule or a strategy gives up.
  static void note() {
    if (innermost() != nullptr) innermost()->noted_ = true;
  }
  bool noted() const { return noted_; }

 private:
  static GivingUpWatch*& innermost() {
    thread_local GivingUpWatch* watch = nullptr;
    return watch;
  }

  GivingUpWatch* outer_;
  bool noted_ = false;
};

}  // namespace mbt
