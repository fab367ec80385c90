// Pictures for a notebook. Each SVG carries its own styles, since no page of ours is around it.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/exhibit.hpp>
#include <string>
#include <vector>

#include "verify/results.hpp"

namespace mbt {

/// Variables by class, or a graph with a variable on each edge. A large instance is cut short.
std::string instance_svg_file(const Instance& instance);

std::string strategy_svg_file(const NamedStrategy& named, const Instance& instance);

struct NamedCurve {
  std::string label;
  Curve curve;
};

std::string curves_svg_file(const std::vector<NamedCurve>& curves);

/// The text of the command line, with pictures of the counterexample or else of the worst case.
std::string result_html_fragment(const ClaimResult& result);

namespace report {

/// `picture`, from svg_picture(), with the styles of a strategy and a background.
std::string with_own_style(std::string picture);

}  // namespace report
}  // namespace mbt
