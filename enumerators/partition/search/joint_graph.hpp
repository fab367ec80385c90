// Writes out the joint states of several classes as one graph.
#pragma once

#include "enumerators/partition/search/model.hpp"

namespace mbt::tuned {

/// The root is the last state. An outcome that cannot happen leads to kOneState.
StateGraph joint_graph(const Model& model);

}  // namespace mbt::tuned
