#include "verify/runner/hunt/climb.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "verify/generate/generate.hpp"

namespace mbt::runner {
namespace {

constexpr int kStartsPerClimb = 24;
/// A climb ends after this many steps without a worse figure.
constexpr int kMostStepsWithoutGain = 120;

class Climb {
 public:
  Climb(const ConfiguredClaim& configured, const ClimbPlan& plan, TimeBox& box,
        ClimbResult& climbed)
      : configured_(configured),
        plan_(plan),
        box_(box),
        climbed_(climbed),
        random_(plan.seed, plan.index) {}

  void run() {
    for (const Instance& start : plan_.starts) begin_at(start);
    for (int drawn = 0; plan_.starts.empty() && drawn < kStartsPerClimb && !is_over(); ++drawn) {
      try {
        begin_at(draw_instance(plan_.room, plan_.seed, plan_.index * kStartsPerClimb + drawn));
      } catch (const InputError&) {
        // Domain::adjust has refused the drawn instance.
        climbed_.seen.add({}, skipped_as(kOutsideClaimTally));
      }
    }
    for (int step = 0, idle = 0;
         here_ && step < plan_.most_steps && idle < kMostStepsWithoutGain && !is_over(); ++step) {
      idle = visit(random_neighbour(here_->witness.instance, room(), plan_.sizing, random_))
                 ? 0
                 : idle + 1;
    }
  }

 private:
  bool is_over() const { return plan_.stop_at_violation && climbed_.seen.violated(); }

  void begin_at(const Instance& start) {
    const bool fits = plan_.sizing == Sizing::UpToMost || start.size() == plan_.room.max_variables;
    visit(fits ? start : random_neighbour(start, plan_.room, plan_.sizing, random_));
  }

  Domain room() const {
    Domain room = plan_.room;
    if (!plan_.may_outgrow || climbed_.check_time >= kQuickCheck) return room;
    const Instance& here = here_->witness.instance;
    room.max_variables = std::max(room.max_variables, here.size() + 1 + here.size() / 12);
    room.max_classes = std::max(room.max_classes, static_cast<int>(here.classes().size()) + 1);
    room.max_states = std::max(room.max_states, 2 * state_count(here));
    return room;
  }

  /// Decides the instance, moves there if its figure is worse, and returns whether it is. On a tie
  /// the climb moves too, unless that adds variables.
  bool visit(std::optional<Instance> instance) {
    box_.show_progress();
    if (!instance) return false;
    Case given{std::move(*instance)};
    const auto started = std::chrono::steady_clock::now();
    const std::optional<Rational> value = climbed_.seen.decide(given);
    const Seconds took = std::chrono::steady_clock::now() - started;
    if (!value) return false;
    const bool worse = !here_ || is_worse(configured_.claim().figure, *value, here_->value);
    if (worse ||
        (*value == here_->value && given.instance.size() <= here_->witness.instance.size())) {
      here_ = {*value, std::move(given)};
      climbed_.check_time = took;
    }
    return worse;
  }

  const ConfiguredClaim& configured_;
  const ClimbPlan& plan_;
  TimeBox& box_;
  ClimbResult& climbed_;
  Random random_;
  std::optional<WorstCase> here_;
};

}  // namespace

ClimbResult climb(const ConfiguredClaim& configured, const ClimbPlan& plan, TimeBox& box) {
  ClimbResult climbed{CasesSeen(configured)};
  try {
    check_limits();
    Climb(configured, plan, box, climbed).run();
  } catch (const LimitError& error) {
    climbed.limit = error.what();
  }
  return climbed;
}

Domain with_max_variables(Domain domain, int most) {
  domain.max_variables = most;
  if (domain.shape != Domain::Shape::OneClass && domain.shape != Domain::Shape::Partition) {
    domain.max_states = std::max(domain.max_states, std::ldexp(1.0, std::min(most, 1000)));
  }
  return domain;
}

}  // namespace mbt::runner
