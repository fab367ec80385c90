// Chooses an axis for exact values. Ranges are worked out in rationals or in logarithms, so values
// like 10^-400, which no double holds, are placed as well as any others.
#pragma once

#include <mbt/exhibit.hpp>
#include <string>
#include <vector>

namespace mbt::report {

class Axis {
 public:
  struct Tick {
    /// The tick's place, from 0 at one end of the axis to 1 at the other.
    double position;
    std::string label;
  };

  /// An axis whose range covers every one of `values` that the scale can show.
  Axis(Chart::Scale scale, std::vector<Rational> values);

  /// Whether the value can be placed. A logarithmic axis has no place for 0 or less.
  bool shows(const Rational& value) const { return !logarithmic_ || value > 0; }
  double position(const Rational& value) const;
  const std::vector<Tick>& ticks() const { return ticks_; }

 private:
  void fit_linear(const std::vector<Rational>& values);
  void fit_logarithmic(const std::vector<Rational>& values);

  bool logarithmic_;
  Rational low_;
  Rational high_;
  std::vector<Tick> ticks_;
};

}  // namespace mbt::report
