// Writes the parts of a certificate as JSON text. A table can have millions of entries, so the text
// is written directly, and never held as a JSON tree.
#pragma once

#include <mbt/curve.hpp>
#include <mbt/strategy.hpp>
#include <string>
#include <vector>

namespace mbt::certificates {

std::string number_json(const Rational& value);
std::string list_json(const std::vector<std::string>& items);
std::string points_json(const std::vector<Corner>& points);
std::string strategy_json(const Strategy& strategy);

/// `values` has one entry for each state of a plain state space. The entries for ZERO and ONE are
/// not written.
std::string table_json(const std::vector<Rational>& values);

/// A line above q* with the slope `price`. Its table comes from maximising the chance of a
/// 0-certificate minus `price` times the expected cost.
std::string line_json(const Instance& instance, const Rational& price);

}  // namespace mbt::certificates
