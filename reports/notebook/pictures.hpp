// Pictures for a notebook. Each SVG carries its own styles, since no page of ours is around it.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/exhibit.hpp>
#include <string>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// A picture of the variables by class, or of a network with a variable on each link. A large
/// instance is cut short.
std::string instance_svg_file(const Instance& instance);

std::string strategy_svg_file(const NamedStrategy& named, const Instance& instance);

struct NamedCurve {
  std::string label;
  Curve curve;
};

std::string curves_svg_file(const std::vector<NamedCurve>& curves);

/// The result as the command line prints it, with pictures of the counterexample or, if there is
/// none, of the worst case.
std::string result_html_fragment(const ClaimResult& result);

namespace report {

/// Adds the styles and a background to a picture from svg_picture(), so that it can stand alone.
std::string with_own_style(std::string picture);

}  // namespace report
}  // namespace mbt
