// The picture of a strategy for TikZ.
#pragma once

#include <string>

#include "reports/strategy_picture.hpp"

namespace mbt::report {

/// A whole tikzpicture environment, shrunk if it would be wider than a line of findings.tex.
std::string strategy_tikz(const StrategyPicture& picture);

}  // namespace mbt::report
