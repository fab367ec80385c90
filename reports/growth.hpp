// The result of a search by size, as text, JSON and a chart. Each needs ClaimResult::growth.
#pragma once

#include <string>

#include "src/io/json.hpp"
#include "verify/growth.hpp"

namespace mbt {

std::string growth_text(const ClaimResult& result);

/// The keys `by_size`, `trend`, `evidence` and, if there is one, `family`.
Json growth_json(const Growth& growth);

/// The worst figure for each number of variables, as a file of its own.
std::string growth_svg_file(const ClaimResult& result);

}  // namespace mbt
