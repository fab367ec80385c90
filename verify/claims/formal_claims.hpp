// The claims that Coq decides, for all sizes: one for each result of the paper, and our own.
#pragma once

#include <mbt/claim.hpp>

#include "verify/coq_driver/theorems.hpp"

namespace mbt::paper {

std::vector<Claim> formal_claims();

/// The Coq theorems that these claims rest on.
std::vector<formal::Theorem> formal_theorems();

}  // namespace mbt::paper
