// q*, one corner at a time, by the method of Eisner and Severance.
//
// Take two points that strategies attain, and the price at which they are equally good. Either an
// optimal strategy at that price is no better, and the chord between them is part of q*, or it is
// a new point between them.
#include <atomic>
#include <utility>
#include <vector>

#include "enumerators/common/parallel.hpp"
#include "enumerators/partition/search/exact_search.hpp"
#include "enumerators/partition/search/frontier.hpp"
#include "src/core/progress.hpp"

namespace mbt::tuned {
namespace {

/// These estimate the time of a search, in units of the time that frontier_by_ranges() spends on
/// one move.
constexpr std::size_t kMovesPerSearch = 50;
constexpr std::size_t kMovesPerVisit = 3;
constexpr std::size_t kClassMovesPerMove = 32;

/// Each search fills its own table of class losses. From this size on, searches run one at a time
/// to save memory, and the threads share the filling of the table.
constexpr StateId kStatesOfALargeTable = 100'000;

constexpr std::uint64_t kStepsOfAllCorners = 1ULL << 40;

struct Chord {
  Corner left;
  Corner right;
  /// How many steps of the progress bar this chord accounts for.
  std::uint64_t steps;
};

class CornerSearch {
 public:
  CornerSearch(const Model& model, double most_moves) : model_(model), most_moves_(most_moves) {}

  std::optional<Curve> solve() {
    Corner test_everything{0, 1 - probability_true(model_.instance())};
    for (const Variable& variable : model_.instance().variables()) {
      test_everything.cost += variable.cost;
    }
    std::vector<Corner> points{{0, 0}};
    std::vector<Chord> chords{{points.front(), test_everything, kStepsOfAllCorners}};
    const bool one_at_a_time = model_.class_graph().size() > kStatesOfALargeTable;
    while (!chords.empty()) {
      std::vector<std::optional<Corner>> found(chords.size());
      for_each_task(chords.size(), one_at_a_time ? 0 : moves_.load(),
                    [&](std::size_t chord) { found[chord] = point_above(chords[chord]); });
      if (moves_ > most_moves_) return std::nullopt;
      std::vector<Chord> shorter;
      for (std::size_t index = 0; index < chords.size(); ++index) {
        const Chord& chord = chords[index];
        if (found[index]) {
          shorter.push_back({chord.left, *found[index], chord.steps / 2});
          shorter.push_back({*found[index], chord.right, chord.steps / 2});
        } else {
          points.push_back(chord.right);
          progress_.advance(chord.steps);
        }
      }
      chords = std::move(shorter);
    }
    return Curve::upper_hull(std::move(points));
  }

 private:
  std::optional<Corner> point_above(const Chord& chord) {
    const Rational rise = chord.right.probability - chord.left.probability;
    if (rise == 0 || chord.right.cost == 0 || moves_ > most_moves_) return std::nullopt;
    const Rational price = (chord.right.cost - chord.left.cost) / rise;
    ExactSearch search(model_, price);
    const Rational loss = search.least_loss();
    moves_ += kMovesPerSearch + kMovesPerVisit * search.states_visited() +
              model_.class_graph().move_count() / kClassMovesPerMove;
    if (loss == chord.left.cost + price * (1 - chord.left.probability)) return std::nullopt;
    const Rational cost = search.expected_cost();
    return Corner{cost, 1 - (loss - cost) / price};
  }

  const Model& model_;
  double most_moves_;
  std::atomic<std::size_t> moves_ = 0;
  Progress progress_{"Finding the frontier", kStepsOfAllCorners};
};

}  // namespace

std::optional<Curve> frontier_by_corners(const Model& model, double most_moves) {
  return CornerSearch(model, most_moves).solve();
}

}  // namespace mbt::tuned
