// The words that stand for results in files and on the command line. Scripts depend on them.
#include "verify/results.hpp"

#include <array>

namespace mbt {
namespace {

template <typename Enum, typename... Names>
std::string_view name_among(Enum value, const Names&... names) {
  return std::array{std::string_view(names)...}.at(static_cast<std::size_t>(value));
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  return name_among(verdict, "proved", "holds", "refuted", "vacuous", "incomplete");
}

std::string_view name_of(Effort effort) { return name_among(effort, "quick", "standard", "deep"); }

std::string_view name_of(Claim::Kind kind) { return name_among(kind, "statement", "step"); }

std::string_view name_of(Relation relation) {
  return name_among(relation, "<", "<=", "=", ">=", ">");
}

}  // namespace mbt
