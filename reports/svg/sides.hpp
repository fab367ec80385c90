// The two sides of a violated inequality as bars on one scale: a picture that every counterexample
// has, with or without strategies.
#pragma once

#include <mbt/claim.hpp>
#include <string>

namespace mbt::report {

std::string sides_svg(const Inequality& violated);

}  // namespace mbt::report
