// Asks the operating system how much memory is used and free. A limit that it does not report is
// taken not to exist.
#pragma once

#include <cstddef>

namespace mbt {

std::size_t resident_bytes();

/// The least of what the machine, the control group and the address-space limit have left.
std::size_t free_bytes();

/// Hands freed memory back, so that resident_bytes() counts only what is in use.
void release_freed_memory();

}  // namespace mbt
