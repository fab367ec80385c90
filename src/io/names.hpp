// When two names are one, and when they only look as if they were.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// In Unicode's normal form C, so that "é" is one name however it was composed. Text that is not
/// UTF-8, or far too long for a name, stays as it is.
std::string composed(std::string_view name);

/// The same for ids: also "2" for "2.0", which is what a column of floats makes of it.
std::string normal_id(std::string_view id);

/// The name without leading zeros in its whole numbers: "N1" for "N01", but "1.01" stays.
std::string without_padding(std::string_view name);

/// Trimmed, composed and on one line, as a file can hold it. Empty if it cannot be a name.
std::string name_from_label(std::string label);

/// By one byte put in, left out or replaced, or two neighbours swapped.
bool is_one_edit_apart(std::string_view first, std::string_view second);

/// Appends a note on the first few pairs such as "pump" and "pumps", which may be a slip.
/// `things` is a plural, such as "classes".
void note_similar_names(const std::vector<std::string>& names, std::string_view things,
                        std::vector<std::string>& notes);

/// "'a', 'b' and 3 more".
std::string some_in_quotes(const std::vector<std::string>& names);

}  // namespace mbt
