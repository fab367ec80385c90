// The result of a search, as text, JSON and a chart.
#pragma once

#include <string>

#include "src/io/json.hpp"
#include "verify/growth.hpp"

namespace mbt {

/// The verdict's word, unless `holds` would mislead: a search may have tested no bound, or have
/// found a figure that keeps growing.
std::string_view verdict_heading(const ClaimResult& result);

// The functions below need ClaimResult::growth.
std::string growth_text(const ClaimResult& result);

/// The keys `by_size`, `trend`, `evidence` and, if there is one, `family`.
Json growth_json(const Growth& growth);

/// The worst figure for each number of variables, as a file of its own.
std::string growth_svg_file(const ClaimResult& result);

}  // namespace mbt
