#include "src/core/recheck.hpp"

#include <utility>

namespace mbt {
namespace {

thread_local Recheck* innermost_recheck = nullptr;

}  // namespace

Recheck::Recheck(double work_allowed)
    : outer_(std::exchange(innermost_recheck, this)), work_left_(work_allowed) {}

Recheck::~Recheck() { innermost_recheck = outer_; }

Recheck* Recheck::current() { return innermost_recheck; }

bool Recheck::affords(double work) {
  if (work > work_left_) {
    skipped_any_ = true;
    return false;
  }
  work_left_ -= work;
  return true;
}

void Recheck::record(std::string_view question, bool twins_agree) {
  compared_any_ = true;
  if (!twins_agree && !disputed_) disputed_ = question;
}

}  // namespace mbt
