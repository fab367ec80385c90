// What a partial assignment says about the variables, and what it leaves to be tested.
#pragma once

#include <mbt/instance.hpp>

namespace mbt {

/// The variables to which `known` gives this value, in increasing order.
ElementSet with_value(const Assignment& known, Value value);
ElementSet with_value(const Assignment& known, Value value, const PartitionClass& within);

/// `known`, with every variable that the active ones span marked as active too. The outcome of such
/// a variable cannot change f.
Assignment with_spanned_active(const Instance& instance, Assignment known);

/// The untested variables, with the active ones contracted and the inactive ones deleted. Unlike
/// residual(), this keeps the variables of satisfied classes. `known` must be no 0-certificate.
Residual all_untested(const Instance& instance, const Assignment& known);

}  // namespace mbt
