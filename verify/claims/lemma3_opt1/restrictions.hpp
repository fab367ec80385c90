// Lists the restrictions of f on a small matroid: the functions f_sigma that remain after each of
// the 3^n partial assignments sigma.
//
// Assignments that leave the same function of the same variables pose the same problem, so they
// share one restriction. Functions are compared by truth table, so nothing here assumes the paper's
// statement that each is the function of a minor.
#pragma once

#include <cstdint>
#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

struct Restriction {
  /// One of the partial assignments that leave this function.
  Assignment example;
  std::uint64_t assignments;
  std::vector<int> untested;
  Certificate certificate;
};

/// Numbers the restrictions so that a test always leads to a smaller id. A dynamic program is then
/// a loop from 0 to root().
class Restrictions {
 public:
  /// Throws LimitError if the matroid is too large for require_small().
  explicit Restrictions(const Matroid& matroid);

  int root() const { return static_cast<int>(restrictions_.size()) - 1; }
  const Restriction& operator[](int id) const { return restrictions_[id]; }
  /// Returns the restriction that remains when `variable`, which must be untested, has this
  /// outcome.
  int after(int id, int variable, bool active) const;

 private:
  /// An assignment's code has one digit in base 3 for each variable: its Value.
  std::vector<std::size_t> place_values_;
  std::vector<int> id_by_code_;
  std::vector<std::size_t> example_codes_;
  std::vector<Restriction> restrictions_;
};

/// Throws LimitError unless all partial assignments of so many variables can be visited.
void require_small(int variables);

/// Advances to the next partial assignment, counting in base 3 from all Zero. Returns false after
/// the last one, which is all Unknown.
bool next_assignment(Assignment& known);

}  // namespace mbt::paper
