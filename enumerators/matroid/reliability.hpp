// What a sweep over narrow layers gives on networks that are far too large for the search.
#pragma once

#include "enumerators/matroid/layers.hpp"

namespace mbt::general {

/// Lower bounds on what any strategy spends, in units of the largest cost, as in
/// System::cost_below.
struct CertificateBounds {
  /// On the inputs with f = 1, and on those with f = 0.
  double if_true = 0;
  double if_false = 0;
  double in_all = 0;
};

/// All 0 if the layers take more than `most_work`.
CertificateBounds certificate_bounds(const System& system, double most_work);

}  // namespace mbt::general
