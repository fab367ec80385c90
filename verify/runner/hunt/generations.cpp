#include "verify/runner/hunt/generations.hpp"

#include <algorithm>
#include <utility>

#include "verify/generate/generate.hpp"
#include "verify/generate/neighbour.hpp"
#include "verify/runner/sweep/configured_claim.hpp"

namespace mbt::runner {
namespace {

/// How many instances of a generation belong to one climber, and how many of those are still drawn
/// at random once it climbs.
constexpr std::size_t kInstancesOfClimber = 8;
constexpr std::size_t kDrawnByClimber = 1;
/// For how many generations a new climber only draws at random, and after how many without progress
/// it starts again.
constexpr int kGenerationsBeforeClimbing = 8;
constexpr int kMostIdleGenerations = 16;
/// A long run gains climbers, since wider generations keep more threads busy.
constexpr std::uint64_t kInstancesUntilNextClimber = 2000;
constexpr std::uint64_t kMostClimbers = 64;

/// A climber counts as making progress only if its figure gets worse by more than one percent.
bool is_much_worse(const Figure& figure, const Rational& value, const Rational& other) {
  return is_worse(figure, value, other) && 100 * abs(value - other) > abs(other);
}

}  // namespace

Suite Generations::next() {
  for (Climber& climber : climbers_) move_on(climber);
  first_ += climbers_.size() * kInstancesOfClimber;
  climbers_.resize(claim_.figure.name.empty()
                       ? kMostClimbers
                       : std::min(1 + first_ / kInstancesUntilNextClimber, kMostClimbers));
  return {.size = climbers_.size() * kInstancesOfClimber,
          .at = [this](std::size_t index) { return Case{instance_at(index)}; }};
}

void Generations::note(std::size_t index, const Instance& instance, const Rational& figure) {
  if (claim_.figure.name.empty()) return;
  Climber& climber = climbers_[index / kInstancesOfClimber];
  // The climber moves on a tie too, which lets it cross regions where the figure is constant.
  if (climber.figure && is_worse(claim_.figure, *climber.figure, figure)) return;
  climber.figure = figure;
  climber.move_to = instance;
}

Instance Generations::instance_at(std::size_t index) const {
  const Climber& climber = climbers_[index / kInstancesOfClimber];
  if (climber.here && climber.age >= kGenerationsBeforeClimbing &&
      index % kInstancesOfClimber >= kDrawnByClimber) {
    Random random(seed_, first_ + index);
    std::optional<Instance> near =
        random_neighbour(*climber.here, *claim_.domain, Sizing::UpToMost, random);
    if (near) return std::move(*near);
  }
  return draw_instance(*claim_.domain, seed_, first_ + index);
}

void Generations::move_on(Climber& climber) const {
  if (climber.move_to) climber.here = std::exchange(climber.move_to, std::nullopt);
  ++climber.age;
  if (!climber.figure) return;
  if (!climber.milestone || is_much_worse(claim_.figure, *climber.figure, *climber.milestone)) {
    climber.milestone = climber.figure;
    climber.idle = 0;
  } else if (climber.age > kGenerationsBeforeClimbing && ++climber.idle >= kMostIdleGenerations) {
    climber = {};
  }
}

}  // namespace mbt::runner
