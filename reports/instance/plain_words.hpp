// The words that a technician reads. The printed plan and the adviser share them, so that both end
// in the same sentence. The results hold users' names as they are, and still have to be escaped.
#pragma once

#include <mbt/io.hpp>
#include <string>

#include "workbench/course.hpp"

namespace mbt {

/// The name that the class was given, or else one such as "class 2".
std::string class_name(const Instance& instance, int index);

/// The name that the vertex has in the file, or else its number.
std::string vertex_name(const Reading& reading, int vertex);

/// "The system works." or "Pumps have failed: 2 of 3 are needed."
std::string ending_text(const Instance& instance, const workbench::Ending& ending);

/// A cost as a decimal: "7.25", or "about 7.2 ± 0.1" if it was simulated.
std::string cost_text(const workbench::Figure& cost);

/// A probability as a percentage, which reads as 0% or 100% only if it is exactly that.
std::string chance_text(const workbench::Figure& chance);

/// The name of the strategy, with what is known about how good it is.
std::string strategy_text(const workbench::StrategyNote& note);

}  // namespace mbt
