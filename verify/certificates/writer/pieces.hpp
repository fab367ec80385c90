// The pieces of docs/certificates.md as text. A table can have millions of entries, so they are
// written straight out and never held as a JSON tree.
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

/// `values` has one entry for each state of a plain state space, the two that are not open too.
std::string table_json(const std::vector<Rational>& values);

/// Solves the priced problem.
std::string line_json(const Instance& instance, const Rational& price);

}  // namespace mbt::certificates
