// The few functions that the value types of <mbt/claim.hpp> have.
#include <mbt/claim.hpp>
#include <memory>
#include <utility>

namespace mbt {

bool Inequality::holds() const {
  switch (relation) {
    case Relation::Below:
      return left.value < right.value;
    case Relation::AtMost:
      return left.value <= right.value;
    case Relation::Equal:
      return left.value == right.value;
    case Relation::AtLeast:
      return left.value >= right.value;
    case Relation::Above:
      return left.value > right.value;
  }
  return false;
}

void Outcome::count_case(bool binding) {
  ++cases;
  if (binding) ++binding_cases;
}

void Outcome::raise_figure(const Rational& value) {
  if (!figure || value > *figure) figure = value;
}

void Outcome::lower_figure(const Rational& value) {
  if (!figure || value < *figure) figure = value;
}

Violation* Outcome::require(Inequality inequality) {
  if (violation || inequality.holds()) return nullptr;
  violation = Violation{.inequality = std::move(inequality)};
  return &*violation;
}

void Suite::add(std::vector<Case> cases) {
  const auto shared = std::make_shared<const std::vector<Case>>(std::move(cases));
  add(shared->size(), [shared](std::size_t index) { return (*shared)[index]; });
}

void Suite::add(std::size_t count, std::function<Case(std::size_t)> case_at) {
  at = [before = size, earlier = std::move(at), later = std::move(case_at)](std::size_t index) {
    return index < before ? earlier(index) : later(index - before);
  };
  size += count;
}

}  // namespace mbt
