// The variables to which a partial assignment gives one value.
#pragma once

#include <mbt/instance.hpp>

namespace mbt {

/// The variables to which `known` gives this value, in increasing order.
ElementSet with_value(const Assignment& known, Value value);
ElementSet with_value(const Assignment& known, Value value, const PartitionClass& within);

}  // namespace mbt
