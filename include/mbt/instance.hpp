// An instance is a matroid whose elements are independent random variables. The function f to be
// evaluated is 1 when the active variables contain a basis.
#pragma once

#include <cstdint>
#include <mbt/matroid.hpp>
#include <mbt/rational.hpp>
#include <string>
#include <vector>

namespace mbt {

struct Variable {
  /// The probability of being active.
  Rational p;
  Rational cost = 1;
  /// If the name is left empty, it becomes x1, x2, ... by position in the instance.
  std::string name{};
};

struct ClassSpec {
  int k;
  std::vector<Variable> variables;
  std::string name{};
};

/// The variables `first` to `end() - 1`, of which `k` must be active.
struct PartitionClass {
  int first;
  int size;
  int k;
  std::string name;

  int end() const { return first + size; }
  /// How many inactive variables make a 0-certificate: the paper's k-bar.
  int zeros_needed() const { return size - k + 1; }
};

class Instance {
 public:
  /// Makes the instance with no variables, on which f is 1.
  Instance() = default;

  // These throw InputError unless 0 <= p <= 1, cost >= 0, 0 <= k <= size, and names are distinct.
  static Instance partition(const std::vector<ClassSpec>& classes);
  static Instance k_of_n(int k, const std::vector<Rational>& probabilities);
  static Instance general(Matroid matroid, std::vector<Variable> variables);

  int size() const { return static_cast<int>(variables_.size()); }
  const std::vector<Variable>& variables() const { return variables_; }
  const Variable& variable(int index) const { return variables_[static_cast<std::size_t>(index)]; }
  const Matroid& matroid() const { return matroid_; }
  bool has_unit_costs() const;

  bool is_partition() const;
  /// The list is empty unless the matroid is a partition matroid.
  const std::vector<PartitionClass>& classes() const { return classes_; }
  int class_of(int variable) const { return class_of_[static_cast<std::size_t>(variable)]; }
  /// One class as an instance of its own.
  Instance only_class(int index) const;

 private:
  Matroid matroid_;
  std::vector<Variable> variables_;
  std::vector<PartitionClass> classes_;
  std::vector<int> class_of_;
};

enum class Value : std::uint8_t { Zero, One, Unknown };

/// A partial assignment, the paper's sigma: one value per variable.
using Assignment = std::vector<Value>;

Assignment nothing_known(const Instance& instance);

enum class Certificate : std::uint8_t { None, Zero, One };

/// What `known` proves about f. Probabilities play no part: an untested variable proves nothing.
Certificate certificate_of(const Instance& instance, const Assignment& known);

/// An instance for f restricted by a partial assignment.
struct Residual {
  Instance instance;
  /// For each of its variables, the index in the instance that it came from.
  std::vector<int> original;
};

/// Contracts the active variables, deletes the inactive ones and drops satisfied classes.
/// Throws InputError if `known` is a 0-certificate, since no matroid has a constant-0 function.
Residual residual(const Instance& instance, const Assignment& known);

/// The probability that f is 1.
Rational probability_true(const Instance& instance);

}  // namespace mbt
