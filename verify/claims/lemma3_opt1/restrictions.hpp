// The functions f_sigma of a small matroid, for all 3^n partial assignments sigma.
//
// Assignments that leave the same function of the same variables pose the same problem, so they
// are one restriction. They are told apart by truth table alone, with no appeal to minors.
#pragma once

#include <cstdint>
#include <mbt/instance.hpp>
#include <string>
#include <vector>

namespace mbt::paper {

struct Restriction {
  /// One of the assignments that leave it.
  Assignment example;
  std::uint64_t assignments;
  std::vector<int> untested;
  Certificate certificate;
};

/// A test leads to a smaller id, so a dynamic program is a loop from 0 to root().
class Restrictions {
 public:
  /// Throws LimitError where require_small() does.
  explicit Restrictions(const Matroid& matroid);

  int root() const { return static_cast<int>(restrictions_.size()) - 1; }
  const Restriction& operator[](int id) const { return restrictions_[id]; }
  /// For an untested variable.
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

/// Counts in base 3, from all Zero. Returns false after the last assignment, all Unknown.
bool next_assignment(Assignment& known);

}  // namespace mbt::paper
