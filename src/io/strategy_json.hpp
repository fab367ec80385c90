// A strategy as a JSON value, for the files that embed one. Tests name their variables.
#pragma once

#include <mbt/strategy.hpp>

#include "src/io/json.hpp"

namespace mbt {

/// The value has no `format` key. Reading it back gives strategy.trimmed().
Json to_json(const Strategy& strategy, const Instance& instance);
Json to_json(const Mixture& mixture, const Instance& instance);

/// A whole file, like that of strategy_to_json(). Both throw LimitError rather than return a text
/// that is too large for parse_strategy().
std::string mixture_to_json(const Mixture& mixture, const Instance& instance);

/// Throws InputError unless the strategy is valid for `instance`. A mixture becomes one graph, with
/// its draw as coins at the top.
Strategy strategy_from_json(const JsonInput& input, const Instance& instance);

}  // namespace mbt
