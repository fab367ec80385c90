#include "src/core/recheck.hpp"

#include <utility>

namespace mbt {
namespace {

thread_local Recheck* innermost_recheck = nullptr;

}  // namespace

Recheck::Recheck(double work_allowed, Purpose purpose)
    : outer_(std::exchange(innermost_recheck, this)), work_left_(work_allowed), purpose_(purpose) {}

Recheck::~Recheck() { innermost_recheck = outer_; }

Recheck* Recheck::current() { return innermost_recheck; }

bool Recheck::is_confirming() {
  return innermost_recheck != nullptr && innermost_recheck->purpose_ == Purpose::Confirmation;
}

void Recheck::note_no_twin(std::string_view question) {
  if (is_confirming()) innermost_recheck->unchecked_.emplace(question);
}

bool Recheck::affords(std::string_view question, double work) {
  if (work > work_left_) {
    unchecked_.emplace(question);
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
