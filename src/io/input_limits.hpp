// What the readers refuse to look at. The limits lie far above real use, and together they keep
// reading within 1 GiB, whatever a few bytes ask to be expanded into. docs/formats.md lists them.
#pragma once

#include <cstddef>

namespace mbt {

inline constexpr std::size_t kMaxFileBytes = std::size_t{64} << 20U;
/// The solvers write strategies of millions of nodes. Reading one takes about 13 times its size in
/// memory, as writing it did.
inline constexpr std::size_t kMaxStrategyBytes = std::size_t{512} << 20U;
inline constexpr std::size_t kMaxJsonDepth = 64;
inline constexpr std::size_t kMaxJsonValues = 4'000'000;
/// A file may have more values than that if it spends this many bytes on each, as a strategy does.
inline constexpr std::size_t kBytesPerExtraJsonValue = 12;
inline constexpr int kMaxVariables = 100'000;
inline constexpr std::size_t kMaxVertices = 2 * std::size_t{kMaxVariables};
/// The deepest nesting of lists in GML, and of elements in XML.
inline constexpr std::size_t kMaxGraphDepth = 64;
/// As wide as a sheet of Excel.
inline constexpr std::size_t kMaxColumns = 16'384;
/// The files of a workbook that are unpacked, and the cells that are made from them, together.
inline constexpr std::size_t kMaxUnpackedBytes = std::size_t{256} << 20U;
/// How many different attributes the edges of a graph file may have.
inline constexpr std::size_t kMaxAttributeNames = 10'000;
inline constexpr std::size_t kMaxNameBytes = 200;
inline constexpr std::size_t kMaxNumberLength = 1'000'000;
inline constexpr int kMaxExponent = 1000;
/// The digits of all probabilities and costs of an instance together, with `count` and `copies`
/// written out.
inline constexpr std::size_t kMaxInstanceDigits = 100'000'000;

}  // namespace mbt
