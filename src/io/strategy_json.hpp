// A strategy as a JSON value, for the files that embed one. Tests name their variables.
#pragma once

#include <mbt/strategy.hpp>

#include "src/io/json.hpp"

namespace mbt {

/// Without `format`. Reading it back gives strategy.trimmed().
Json to_json(const Strategy& strategy, const Instance& instance);
Json to_json(const Mixture& mixture, const Instance& instance);

/// Validates against `instance`. A mixture is flattened.
Strategy strategy_from_json(const JsonInput& input, const Instance& instance);

}  // namespace mbt
