#include "enumerators/matroid/search.hpp"

#include <absl/cleanup/cleanup.h>
#include <absl/container/flat_hash_map.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <mbt/limits.hpp>
#include <ranges>
#include <utility>

#include "enumerators/common/parallel.hpp"

namespace mbt::general {
namespace {

/// A test in a minor, with the two minors that it leaves. It is valid until the diagram grows.
struct Move {
  const Element* test;
  Minor* on_zero;
  Minor* on_one;
  Outcomes outcomes;

  Move(MinorDiagram& diagram, const Element& element, Outcomes next)
      : test(&element),
        on_zero(&diagram[next.on_zero]),
        on_one(&diagram[next.on_one]),
        outcomes(next) {}
  Move(MinorDiagram& diagram, MinorId id, Slot slot)
      : Move(diagram, diagram.element(id, slot), diagram.outcomes(id, slot)) {}

  double lower() const { return cost_with(*test, on_zero->lower.get(), on_one->lower.get()); }
  double upper() const { return cost_with(*test, on_zero->upper.get(), on_one->upper.get()); }
};

bool is_open(const Minor& minor) { return minor.lower.get() < minor.upper.get(); }

bool is_decided(const Minor& minor, double threshold) {
  return minor.lower.get() >= threshold || minor.upper.get() < threshold;
}

class BusyMark {
 public:
  explicit BusyMark(Minor& minor) : minor_(minor) { minor_.busy.set(true); }
  ~BusyMark() { minor_.busy.set(false); }
  BusyMark(const BusyMark&) = delete;
  BusyMark& operator=(const BusyMark&) = delete;

 private:
  Minor& minor_;
};

/// An outcome is asked for this much more than its share, so that rounding seldom leaves the sum of
/// both outcomes just short of the threshold.
constexpr double kOvershoot = 1 + 1e-14;

}  // namespace

/// The recursion that one thread runs. It keeps nothing but a count of steps: all that it learns is
/// stored in the diagram, where the other threads find it.
class MinorSearch::Worker {
 public:
  struct Recalled {};

  /// The worker throws Recalled once another thread sets `recall`, and OutOfWork past `most_work`.
  Worker(MinorDiagram& diagram, std::uint64_t& steps, double most_work,
         const std::atomic<bool>* recall = nullptr)
      : diagram_(diagram), steps_(steps), most_work_(most_work), recall_(recall) {}

  /// Raises the threshold by a quarter of the gap at a time. The lower bound then rises steadily,
  /// and good strategies are found before the hardest question is asked.
  void close(MinorId id) {
    constexpr double kLastGap = 1e-5;
    for (const Minor& minor = diagram_[id]; is_open(minor);) {
      const double lower = minor.lower.get();
      const double upper = minor.upper.get();
      const double step = lower + (upper - lower) / 4;
      decide(id, upper - lower > kLastGap * upper && step > lower ? step : upper);
    }
  }

  /// Searches until the lower bound of the move reaches the threshold, or its upper bound is below
  /// it.
  void decide(const Move& move, double threshold) {
    constexpr int kRoundsOfSharing = 4;
    for (int round = 0;; ++round) {
      const bool one_first = !move.on_one->busy.get();
      for (const bool active : {one_first, !one_first}) {
        const double lower = move.lower();
        const double upper = move.upper();
        if (lower >= threshold || upper < threshold) return;
        const Minor& next = active ? *move.on_one : *move.on_zero;
        const double chance = active ? move.test->p : move.test->q;
        const double least = next.lower.get();
        const double most = next.upper.get();
        if (least >= most || chance == 0) continue;
        // The first outcome must close the same share of its gap as the move must, and the second
        // whatever is then missing. If that fails for some rounds, both are solved in full.
        const double share =
            (threshold - lower) / (active == one_first ? upper - lower : chance * (most - least));
        if (share > 1 && round < kRoundsOfSharing) continue;
        const double wanted = round < kRoundsOfSharing ? least + share * (most - least) : most;
        decide(active ? move.outcomes.on_one : move.outcomes.on_zero,
               std::clamp(wanted * kOvershoot, std::nextafter(least, most), most));
      }
    }
  }

 private:
  /// Searches until the lower bound of the minor reaches the threshold, or its upper bound is below
  /// it.
  void decide(MinorId id, double threshold) {
    check_limits();
    if (static_cast<double>(++steps_ + diagram_.size()) > most_work_) throw OutOfWork{};
    if (recall_ != nullptr && recall_->load(std::memory_order_relaxed)) throw Recalled{};
    Minor& minor = diagram_[id];
    diagram_.refresh(id);
    if (is_decided(minor, threshold)) return;
    const BusyMark mark(minor);
    for (const MinorId each : {id, minor.outcomes.on_zero, minor.outcomes.on_one}) {
      diagram_.prefetch(each);
    }

    const Move first(diagram_, diagram_.first_element(id), minor.outcomes);
    // Testing the first element costs at most this much more than the optimum, so if that move
    // reaches `enough`, the minor reaches the threshold and no other move has to be tried.
    const double enough = threshold + first.test->cost * (1 - first.on_one->success);
    for (const double aim : {enough * kOvershoot, threshold}) {
      decide(first, aim);
      diagram_.refresh(id);
      if (is_decided(minor, threshold)) return;
    }
    try_every_move(id, threshold);
  }

  void try_every_move(MinorId id, double threshold) {
    struct Candidate {
      float lower;
      Slot slot;
    };
    std::array<Candidate, kBridgeSlot + 1> candidates;
    auto* end = candidates.data();
    Minor& minor = diagram_[id];
    double least = tuned::kInfinity;
    diagram_.refresh_first_tests(id);
    for (SlotMask rest = diagram_.structure(id).moves; rest != 0; rest &= rest - 1) {
      const FirstTest& test = diagram_.first_test(id, first_of(rest));
      if (test.lower.get() >= threshold) continue;
      __builtin_prefetch(&diagram_[test.outcomes.get().on_zero]);
      __builtin_prefetch(&diagram_[test.outcomes.get().on_one]);
    }
    for (SlotMask rest = diagram_.structure(id).moves; rest != 0; rest &= rest - 1) {
      const Slot slot = first_of(rest);
      if (const double known = diagram_.first_test(id, slot).lower.get(); known >= threshold) {
        least = std::min(least, known);
        continue;
      }
      const Move move(diagram_, id, slot);
      for (const MinorId next : {move.outcomes.on_zero, move.outcomes.on_one}) {
        if (is_open(diagram_[next])) diagram_.refresh(next);
      }
      minor.upper.lower_to(move.upper());
      if (minor.upper.get() < threshold) return;
      *end++ = {static_cast<float>(move.lower()), slot};
    }
    std::sort(candidates.data(), end, [](const Candidate& left, const Candidate& right) {
      return std::pair(left.lower, left.slot) < std::pair(right.lower, right.slot);
    });

    for (auto* next = candidates.data(); next != end; ++next) {
      auto* const idle = std::find_if(next, end, [&](const Candidate& each) {
        return recall_ == nullptr || !Move(diagram_, id, each.slot).on_one->busy.get();
      });
      if (idle != end) std::rotate(next, idle, idle + 1);
      const Move move(diagram_, id, next->slot);
      decide(move, threshold);
      least = std::min(least, move.lower());
      diagram_.first_test(id, next->slot).lower.raise_to(rounded_down(move.lower()));
      minor.upper.lower_to(move.upper());
      diagram_.refresh(id);
      if (is_decided(minor, threshold)) return;
    }
    minor.lower.raise_to(least);
  }

  MinorDiagram& diagram_;
  std::uint64_t& steps_;
  double most_work_;
  const std::atomic<bool>* recall_;
};

void MinorSearch::charge(std::uint64_t steps) {
  check_limits();
  steps_ += steps;
  if (static_cast<double>(steps_ + diagram_.size()) > most_work_) throw OutOfWork{};
}

void MinorSearch::answer(const Question& question) {
  constexpr double kWorkAlone = 20000;
  const bool may_share = most_work_ == kNoLimit;
  const double limit =
      may_share ? static_cast<double>(steps_ + diagram_.size()) + kWorkAlone : most_work_;
  try {
    Worker worker(diagram_, steps_, limit);
    diagram_.with_room([&] { question(worker); });
  } catch (const OutOfWork&) {
    if (!may_share) throw;
    answer_together(question);
  }
}

/// The first thread that has the answer, or finds the diagram full, recalls the others.
void MinorSearch::answer_together(const Question& question) {
  constexpr int kMostThreads = 8;
  const int threads = std::min(kMostThreads, tbb::this_task_arena::max_concurrency());
  for (std::atomic<bool> is_answered = false; !is_answered;) {
    std::atomic<bool> recall = false;
    for_each_task(threads, std::numeric_limits<std::size_t>::max(), [&](std::size_t) {
      std::uint64_t steps = 0;
      try {
        Worker worker(diagram_, steps, kNoLimit, &recall);
        question(worker);
        is_answered = true;
      } catch (const MinorDiagram::Full&) {  // NOLINT(bugprone-empty-catch)
        // The diagram grows below, once every worker has stopped.
      } catch (const Worker::Recalled&) {  // NOLINT(bugprone-empty-catch)
        // Another worker has the answer, or has found the diagram full.
      } catch (...) {
        recall = true;
        throw;
      }
      recall = true;
    });
    if (listener_) listener_();
    diagram_.grow();
  }
}

void MinorSearch::close(MinorId id) {
  answer([id](Worker& worker) { worker.close(id); });
}

void MinorSearch::close_together(MinorId id) {
  answer_together([id](Worker& worker) { worker.close(id); });
}

bool MinorSearch::rules_out(MinorId id, Slot slot) {
  const double threshold = rounding_.surely_above(diagram_[id].upper.get());
  if (diagram_.with_room([&] { return diagram_.first_test(id, slot).lower.get(); }) >= threshold) {
    return true;
  }
  answer([&](Worker& worker) { worker.decide(Move(diagram_, id, slot), threshold); });
  return Move(diagram_, id, slot).lower() >= threshold;
}

void MinorSearch::follow(const Policy& policy, std::size_t width) {
  struct Visit {
    MinorId id;
    double reach;
    Assignment known;
  };
  std::vector<std::pair<MinorId, Slot>> taken;
  // The tests that were taken lower the upper bounds from the last to the first, also if a limit
  // ends the walk. Their minors all exist, so this needs no room and cannot throw.
  const absl::Cleanup take_in = [&] {
    for (const auto& [id, slot] : std::views::reverse(taken)) {
      diagram_[id].upper.lower_to(Move(diagram_, id, slot).upper());
    }
  };
  std::vector<Visit> visits{{diagram_.root(), 1, nothing_known(diagram_.system().instance())}};
  while (!visits.empty()) {
    std::ranges::stable_sort(visits, std::greater{}, [&](const Visit& visit) {
      return visit.reach * (diagram_[visit.id].upper.get() - diagram_[visit.id].lower.get());
    });
    if (visits.size() > width) visits.resize(width);
    std::vector<Visit> next;
    absl::flat_hash_map<MinorId, std::size_t> place;
    for (Visit& visit : visits) {
      // Following the policy may use two thirds of the work; the rest is kept for the lower bound.
      if (static_cast<double>(steps_ + diagram_.size()) > most_work_ * 2 / 3) break;
      if (!is_open(diagram_[visit.id])) continue;
      check_limits();
      steps_ += 4;
      const Slot slot = diagram_.slot_of(*policy(visit.known));
      const Outcomes outcomes =
          diagram_.with_room([&] { return diagram_.outcomes(visit.id, slot); });
      const int variable = diagram_.with_room([&] { return diagram_.variable(visit.id, slot); });
      const Element& test = diagram_.system().element(variable);
      taken.emplace_back(visit.id, slot);
      for (const bool active : {false, true}) {
        const MinorId id = active ? outcomes.on_one : outcomes.on_zero;
        visit.known[variable] = active ? Value::One : Value::Zero;
        const auto [entry, is_new] = place.try_emplace(id, next.size());
        if (is_new) next.push_back({id, 0, visit.known});
        next[entry->second].reach += visit.reach * (active ? test.p : test.q);
      }
    }
    visits = std::move(next);
  }
}

Strategy MinorSearch::best_known_strategy() {
  Strategy strategy;
  absl::flat_hash_map<MinorId, NodeId> nodes{{kFalse, Strategy::kStop}, {kTrue, Strategy::kStop}};
  // The walk reads only what the diagram already has, so it needs no room. It does not check the
  // limits, since it is how a search that has reached a limit saves its work.
  const auto node_of = [&](const auto& self, MinorId id) -> NodeId {
    if (const auto found = nodes.find(id); found != nodes.end()) return found->second;
    Move best(diagram_, diagram_.first_element(id), diagram_[id].outcomes);
    int variable = diagram_.first_variable(id);
    const SlotMask seen = diagram_[id].structure.get() == 0 ? 0 : diagram_.structure(id).untested;
    for (SlotMask rest = seen; rest != 0; rest &= rest - 1) {
      if (diagram_.first_test(id, first_of(rest)).outcomes.get().on_one == kFalse) continue;
      const Move move(diagram_, id, first_of(rest));
      if (move.upper() >= best.upper()) continue;
      best = move;
      variable = diagram_.variable(id, first_of(rest));
    }
    const NodeId on_zero = self(self, best.outcomes.on_zero);
    const NodeId on_one = self(self, best.outcomes.on_one);
    return nodes[id] = strategy.add_test(variable, on_zero, on_one);
  };
  strategy.set_root(node_of(node_of, diagram_.root()));
  return strategy;
}

}  // namespace mbt::general
