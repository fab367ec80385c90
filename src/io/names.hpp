// Standard forms of names, and the search for names that differ only by a typing slip.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mbt {

/// The name in Unicode's normal form C, so that "é" is one name however it was composed. Text that
/// is not UTF-8, or far too long for a name, stays as it is.
std::string composed(std::string_view name);

/// Like composed(), and "2.0" becomes "2", because a column of floats writes the id 2 as "2.0".
std::string normal_id(std::string_view id);

/// The text with ASCII in place of the full-width forms of East Asian keyboards, as in "（h）".
std::string narrowed(std::string_view text);

/// The name without leading zeros in its whole numbers: "N1" for "N01", but "1.01" stays.
std::string without_padding(std::string_view name);

/// The label as a name that a file can hold: trimmed, composed and on one line. Empty if the label
/// is too long or has other control characters.
std::string name_from_label(std::string label);

/// Whether the two differ by one byte put in, left out or replaced, or by two neighbours swapped.
bool is_one_edit_apart(std::string_view first, std::string_view second);

/// Appends a note on the first few pairs such as "pump" and "pumps", which may be a slip.
/// `things` is a plural, such as "classes".
void note_similar_names(const std::vector<std::string>& names, std::string_view things,
                        std::vector<std::string>& notes);

/// The first few names for a message, as in "'a', 'b' and 3 more".
std::string some_in_quotes(const std::vector<std::string>& names);

}  // namespace mbt
