// Instances and strategies as files; docs/formats.md describes them. Readers throw InputError.
#pragma once

#include <mbt/strategy.hpp>
#include <string>
#include <string_view>

namespace mbt {

/// JSON or CSV, told apart by content. "-" is standard input.
Instance read_instance(const std::string& path);

/// `origin` names the bytes in error messages.
Instance parse_instance(std::string_view bytes, const std::string& origin = "input");
Strategy parse_strategy(std::string_view bytes, const Instance& instance,
                        const std::string& origin = "input");

std::string instance_to_json(const Instance& instance);
std::string strategy_to_json(const Strategy& strategy, const Instance& instance);

}  // namespace mbt
