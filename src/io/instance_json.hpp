// An instance as a JSON value, for the files that embed one.
#pragma once

#include <mbt/instance.hpp>

#include "src/io/json.hpp"

namespace mbt {

/// The result has no key `format`. Runs of equal variables and classes are written with `count` and
/// `copies`.
Json to_json(const Instance& instance);

Instance instance_from_json(const JsonInput& input);

}  // namespace mbt
