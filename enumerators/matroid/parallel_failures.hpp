// A surcharge on failed cuts, for the first failure having been found before the others were known.
//
// The charges of sampled_relaxation.hpp waste the weight c/q of an inactive edge e whose ends are
// joined by active edges, on an input y with f = 0: no failed cut contains e. Let g be an active
// edge without which those ends would fall apart, and x the input y with g inactive. The event "e
// is tested, and before g" depends on neither outcome. So on that event a part of the wasted weight
// may be moved from y to x, where it grows by the factor p_g/q_g, and no expected cost changes. On
// x, e and g run in parallel between two components, and a cut that has one has both. Whichever a
// strategy tests first, it then pays at least the smaller of their two surcharges.
//
// The weight of e is shared among all such g so that the lightest pairs e, g rise to one level.
#pragma once

#include <vector>

#include "enumerators/matroid/system.hpp"

namespace mbt::general {

class ParallelFailures {
 public:
  /// The system must be a network, and `weights` are its c/q. Both must outlive this object.
  ParallelFailures(const System& system, const std::vector<double>& weights);

  /// Must come before surcharge(), for each new input.
  void set_input(const Assignment& input);

  /// For two inactive edges between the same two components, if the input has a third component.
  double surcharge(int first, int second);

 private:
  /// A vertex of the spanning forest of the active edges, and the edge to its parent.
  struct ForestVertex {
    int root = -1;
    int depth = 0;
    int parent = -1;
    int edge = -1;
    bool is_on_active_cycle = false;
  };

  template <typename Visit>
  void walk_between(int from, int to, const Visit& visit);
  double surcharge_if_first(int first, int second) const;

  const System& system_;
  const std::vector<double>& weights_;
  /// For each edge, q/p.
  std::vector<double> odds_;
  std::vector<ElementSet> edges_at_;

  std::vector<ForestVertex> forest_;
  std::vector<int> queue_;
  /// The active edges that lie on every cycle through the present pair of edges.
  ElementSet in_series_;
};

}  // namespace mbt::general
