#include "verify/runner/hunt/cases_seen.hpp"

#include <utility>

#include "verify/runner/sweep/conclude.hpp"

namespace mbt::runner {
namespace {

// Totals refer to cases by index. These two indices stand for the two cases that are stored.
constexpr std::size_t kWorstIndex = 0;
constexpr std::size_t kViolatingIndex = 1;

}  // namespace

bool beats(const Figure& figure, const WorstCase& found, const WorstCase& held) {
  if (found.value != held.value) return is_worse(figure, found.value, held.value);
  return complexity_of(found.witness) < complexity_of(held.witness);
}

void CasesSeen::add(Totals later, const std::function<Case(std::size_t)>& case_at) {
  const Figure& figure = configured_->claim().figure;
  if (later.worst) {
    if (!worst_ || !is_worse(figure, worst_->value, later.worst->figure)) {
      WorstCase found{later.worst->figure, case_at(later.worst->index)};
      if (!worst_ || beats(figure, found, *worst_)) worst_ = std::move(found);
    }
    later.worst->index = kWorstIndex;
  }
  if (later.violated) {
    if (!violated() || later.violated->complexity < totals_.violated->complexity) {
      violating_ = case_at(later.violated->index);
    }
    later.violated->index = kViolatingIndex;
  }
  // The result names the first instance without an answer, by its place in the whole run.
  if (totals_.unanswered) later.unanswered.reset();
  if (later.unanswered) later.unanswered->index += totals_.entries;
  totals_.add(later, figure);
}

void CasesSeen::add(const Case& given, Outcome outcome) {
  add(Totals::of(0, given, std::move(outcome)), [&](std::size_t) { return given; });
}

void CasesSeen::add(const CasesSeen& later) {
  add(later.totals_, [&](std::size_t index) { return later.kept(index); });
}

std::optional<Rational> CasesSeen::decide(const Case& given) {
  try {
    Outcome outcome = configured_->attempt(given);
    std::optional<Rational> figure = outcome.figure;
    add(given, std::move(outcome));
    return figure;
  } catch (const CheckCrashed& crash) {
    add(Totals::of(0, crash), {});
    return std::nullopt;
  }
}

Case CasesSeen::kept(std::size_t index) const {
  return index == kWorstIndex ? worst_->witness : *violating_;
}

ClaimResult CasesSeen::conclude(std::string scope, std::optional<std::string> limit,
                                std::size_t planned) const {
  const Suite suite{.scope = std::move(scope), .size = planned, .at = [this](std::size_t index) {
                      return kept(index);
                    }};
  return runner::conclude(*configured_, suite, {totals_, std::move(limit)}, Coverage::Sample,
                          Shrinking::On);
}

}  // namespace mbt::runner
