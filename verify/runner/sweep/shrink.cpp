#include "verify/runner/sweep/shrink.hpp"

#include <algorithm>
#include <exception>
#include <mutex>
#include <utility>

#include "enumerators/common/parallel.hpp"
#include "verify/generate/edits.hpp"

namespace mbt::runner {
namespace {

using Candidates = std::function<std::optional<Case>(std::size_t)>;

/// The first of `count` candidates on which the inequality of `like` fails too. A crash of the
/// check on an earlier candidate is thrown. Later candidates are tried only by chance, on other
/// threads.
std::optional<Failure> first_alike(const ConfiguredClaim& configured, const Violation& like,
                                   std::size_t count, const Candidates& candidate_at) {
  std::mutex mutex;
  std::map<std::size_t, Failure> found;
  std::map<std::size_t, std::exception_ptr> crashes;
  const std::optional<std::size_t> first = find_first_index(count, [&](std::size_t index) {
    std::optional<Case> candidate = candidate_at(index);
    if (!candidate) return false;
    try {
      std::optional<Violation> violation = configured.attempt(*candidate).violation;
      if (!violation || violation->inequality.name != like.inequality.name) return false;
      const std::scoped_lock lock(mutex);
      found.emplace(index, Failure{std::move(*candidate), std::move(*violation)});
    } catch (const CheckCrashed&) {
      const std::scoped_lock lock(mutex);
      crashes.emplace(index, std::current_exception());
    }
    return true;
  });
  if (!first) return std::nullopt;
  if (crashes.contains(*first)) std::rethrow_exception(crashes.at(*first));
  return std::move(found.at(*first));
}

std::optional<Failure> least_member(const ConfiguredClaim& configured, const Failure& start) {
  const Family& family = *configured.claim().family;
  const Rational& member = start.given.parameters.at("member");
  if (member <= family.least || !member.get_num().fits_sint_p()) return std::nullopt;
  return first_alike(
      configured, start.violation, member.get_num().get_si() - family.least,
      [&](std::size_t index) { return family.member(family.least + static_cast<int>(index)); });
}

class InstanceShrinker {
 public:
  InstanceShrinker(const ConfiguredClaim& configured, const Failure& start)
      : configured_(configured),
        domain_(*configured.claim().domain),
        max_states_(std::max(domain_.max_states, state_count(start.given.instance))),
        current_(start) {}

  std::optional<Failure> run() {
    // The given strategy would not fit an edited instance. So shrinking needs the check to find the
    // failure again without that strategy.
    if (current_.given.strategy &&
        (current_.given.instance.size() > domain_.max_variables || !take_first({draft()}))) {
      return std::nullopt;
    }
    do {
      while (take_first(removals(draft())) || take_first(simplifications(draft()))) {
      }
    } while (take_first(removals(sharpened())) || remove_and_push());
    if (configured_.claim().finding) leave_the_edge();
    if (!changed_) return std::nullopt;
    return std::move(current_);
  }

 private:
  Draft draft() const { return Draft::of(current_.given.instance); }

  /// Empty if the edit leaves the domain, or would be slower to check than any case so far.
  std::optional<Case> case_of(const Draft& edited) const {
    std::optional<Instance> instance = try_build_within(domain_, edited);
    if (!instance || state_count(*instance) > max_states_) return std::nullopt;
    return Case{std::move(*instance), current_.given.parameters};
  }

  bool take_first(const std::vector<Draft>& edits) {
    const Complexity now = complexity_of(current_.given);
    std::optional<Failure> simpler =
        first_alike(configured_, current_.violation, edits.size(), [&](std::size_t index) {
          std::optional<Case> candidate = case_of(edits[index]);
          if (candidate && complexity_of(*candidate) >= now) candidate.reset();
          return candidate;
        });
    if (!simpler) return false;
    current_ = std::move(*simpler);
    changed_ = true;
    return true;
  }

  /// The paper assumes 0 < p < 1, so a finding is more convincing without a 0 or a 1.
  void leave_the_edge() {
    const std::vector<int> denominators{2, 3, 10, 100, 1000, 1'000'000};
    for (const int edge : {0, 1}) {
      if (std::ranges::count(current_.given.instance.variables(), edge, &Variable::p) == 0)
        continue;
      std::optional<Failure> inside =
          first_alike(configured_, current_.violation, denominators.size(), [&](std::size_t index) {
            Draft edited = draft();
            edited.replace_probability(edge, abs(edge - fraction(1, denominators[index])));
            return case_of(edited);
          });
      if (!inside) continue;
      current_ = std::move(*inside);
      changed_ = true;
    }
  }

  /// The current instance after repeated pushes (see edits.hpp), for as long as they make the
  /// figure worse. A case that fails by a wider margin can often do without variables that the
  /// current case needs.
  Draft sharpened() const {
    constexpr int kMostPushes = 8;
    Draft best = draft();
    std::optional<Rational> best_figure = figure_of(best);
    for (int round = 0; best_figure && round < kMostPushes; ++round) {
      const std::vector<Draft> edits = pushes(best);
      std::vector<std::optional<Rational>> figures(edits.size());
      for_each_index(edits.size(), [&](std::size_t at) { figures[at] = figure_of(edits[at]); });
      const Rational before = *best_figure;
      for (std::size_t at = 0; at < edits.size(); ++at) {
        if (figures[at] && is_worse(configured_.claim().figure, *figures[at], *best_figure)) {
          best = edits[at];
          best_figure = figures[at];
        }
      }
      if (*best_figure == before) break;
    }
    return best;
  }

  std::optional<Rational> figure_of(const Draft& edited) const {
    const std::optional<Case> candidate = case_of(edited);
    return candidate ? configured_.attempt(*candidate).figure : std::nullopt;
  }

  bool remove_and_push() {
    return std::ranges::any_of(removals(draft()),
                               [&](const Draft& smaller) { return take_first(pushes(smaller)); });
  }

  const ConfiguredClaim& configured_;
  const Domain& domain_;
  double max_states_;
  Failure current_;
  bool changed_ = false;
};

}  // namespace

std::optional<Failure> shrink(const ConfiguredClaim& configured, const Failure& start) {
  const Claim& claim = configured.claim();
  if (claim.family && start.given.parameters.contains("member")) {
    return least_member(configured, start);
  }
  if (claim.domain) return InstanceShrinker(configured, start).run();
  return std::nullopt;
}

}  // namespace mbt::runner
