// An instance is a matroid whose elements are independent random variables. Each variable is active
// (1) or inactive (0), and a test reveals which, at a cost. The function f to be evaluated is 1
// when the active variables contain a basis. Variables and classes are numbered from 0.
#pragma once

#include <cstdint>
#include <mbt/matroid.hpp>
#include <mbt/rational.hpp>
#include <string>
#include <vector>

namespace mbt {

struct Variable {
  /// The probability that the variable is active.
  Rational p;
  /// What it costs to test the variable.
  Rational cost = 1;
  /// If the name is left empty, the instance names the variable by its position: x1, x2, ...
  std::string name{};
};

/// One class of a partition matroid, as Instance::partition() takes it. The class is satisfied when
/// at least `k` of its variables are active, and f is 1 when all classes are satisfied.
struct ClassSpec {
  int k;
  std::vector<Variable> variables;
  std::string name{};
};

/// One class of an instance that has been built. It consists of the variables `first` to
/// `end() - 1`, and is satisfied when at least `k` of them are active.
struct PartitionClass {
  int first;
  int size;
  int k;
  std::string name;

  int end() const { return first + size; }
  /// How many variables of the class must be inactive to prove that f is 0: the paper's k-bar.
  int zeros_needed() const { return size - k + 1; }
};

class Instance {
 public:
  /// Makes the instance with no variables, on which f is 1.
  Instance() = default;

  // These three functions throw InputError unless every p is from 0 to 1, no cost is negative,
  // every k is from 0 to the size of its class, and the names of the variables are distinct.

  /// Makes a partition matroid. The variables are numbered class by class, in the order given.
  static Instance partition(const std::vector<ClassSpec>& classes);
  /// Makes a single class in which every test costs 1.
  static Instance k_of_n(int k, const std::vector<Rational>& probabilities);
  /// Makes an instance of any matroid. Element i of the matroid is variables[i].
  static Instance general(Matroid matroid, std::vector<Variable> variables);

  int size() const { return static_cast<int>(variables_.size()); }
  const std::vector<Variable>& variables() const { return variables_; }
  const Variable& variable(int index) const { return variables_[static_cast<std::size_t>(index)]; }
  const Matroid& matroid() const { return matroid_; }
  bool has_unit_costs() const;

  /// Whether the matroid is given by classes. A graph or a matrix does not count, even if its
  /// matroid could also be described by classes.
  bool is_partition() const;
  /// The list of classes is empty unless is_partition() is true.
  const std::vector<PartitionClass>& classes() const { return classes_; }
  /// The index of the class that holds the variable. Call this only if is_partition() is true.
  int class_of(int variable) const { return class_of_[static_cast<std::size_t>(variable)]; }
  /// Returns the class with this index as an instance of its own, renumbering its variables from 0.
  Instance only_class(int index) const;

 private:
  Matroid matroid_;
  std::vector<Variable> variables_;
  std::vector<PartitionClass> classes_;
  std::vector<int> class_of_;
};

/// What is known of one variable: it is inactive, it is active, or it has not been tested.
enum class Value : std::uint8_t { Zero, One, Unknown };

/// The outcomes seen so far, one Value for each variable: the paper's partial assignment sigma.
using Assignment = std::vector<Value>;

/// Returns the assignment in which no variable has been tested.
Assignment nothing_known(const Instance& instance);

/// Outcomes are a 0-certificate if they prove that f is 0, and a 1-certificate if they prove that f
/// is 1. They are neither (None) while f still depends on the untested variables.
enum class Certificate : std::uint8_t { None, Zero, One };

/// Returns what the outcomes `known` prove about f. Probabilities play no part: an untested
/// variable counts as open even if its p is 0 or 1.
Certificate certificate_of(const Instance& instance, const Assignment& known);

/// What is left to evaluate once some outcomes are known, as an instance of its own.
struct Residual {
  Instance instance;
  /// For each variable of `instance`, the index that the variable has in the whole instance.
  std::vector<int> original;
};

/// Returns what is left after the outcomes `known`. The active variables are contracted in the
/// matroid, the inactive ones are deleted, and the classes that are satisfied are left out. Throws
/// InputError if `known` proves that f is 0, because there is no instance on which f is always 0.
Residual residual(const Instance& instance, const Assignment& known);

/// Returns the exact probability that f is 1. Unless the matroid is given by classes, this can take
/// time that is exponential in the number of variables.
Rational probability_true(const Instance& instance);

}  // namespace mbt
