// Draws each of Lemma 7's 14 cases for the report, as a tree on three variables before and after
// the surgery.
#pragma once

#include <mbt/exhibit.hpp>
#include <vector>

namespace mbt::paper {

std::vector<Exhibit> case_pictures();

}  // namespace mbt::paper
