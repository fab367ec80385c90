// Calls from Python into the library and back: the GIL, Ctrl-C, limits and exceptions.
#pragma once

#include <chrono>
#include <mbt/limits.hpp>
#include <memory>
#include <optional>

#include "python/native/casters.hpp"

namespace mbt::python {

/// While one lives, Ctrl-C makes check_limits() throw, and the default memory limit is in force.
/// Only the outermost one has work to do. It is made and destroyed under the GIL.
class Stoppable {
 public:
  enum class Memory { Watched, Unwatched };

  explicit Stoppable(Memory memory = Memory::Watched);
  ~Stoppable();
  Stoppable(const Stoppable&) = delete;
  Stoppable& operator=(const Stoppable&) = delete;
};

/// A Stoppable that also releases the GIL, so that other Python threads run during the call.
class LongCall {
  Stoppable stoppable_;
  nb::gil_scoped_release released_;
};

/// For a function that can take long, and whose body touches no Python object.
using Long = nb::call_guard<LongCall>;

/// The seconds as a duration. Throws InputError unless they are positive.
std::optional<std::chrono::duration<double>> time_limit(std::optional<double> seconds);

/// While one lives, every solver that this thread calls from Python is `solver`, if that is Plain.
/// So a conjecture has its counterexamples confirmed without passing a solver around.
class SolverScope {
 public:
  explicit SolverScope(Solver solver);
  ~SolverScope();
  SolverScope(const SolverScope&) = delete;
  SolverScope& operator=(const SolverScope&) = delete;

 private:
  bool was_plain_;
};

Solver in_force(Solver asked);

/// An exception of the user's code on its way back to Python. It is no std::exception, since the
/// runner takes those for one case without an answer and goes on.
struct Raised {
  nb::python_error error;
};

nb::handle rule_error_type();
bool is_limit_error(const nb::python_error& error);

/// InputError and LimitError become their C++ selves again, and anything else becomes Raised.
[[noreturn]] void rethrow_through_library(nb::python_error& error);

/// A Python function that any thread may copy and drop without the GIL.
using SharedFunction = std::shared_ptr<const nb::object>;

SharedFunction share(nb::handle function);

/// Raises TypeError: "`who` must return `wanted`, and returned ...".
[[noreturn]] void refuse_result(nb::handle result, const char* who, const char* wanted);

/// `function` as the runner can call it, from any thread.
template <typename Result, typename... Arguments>
std::function<Result(Arguments...)> callback(nb::handle function) {
  return [shared = share(function)](Arguments... arguments) -> Result {
    const nb::gil_scoped_acquire gil;
    try {
      const nb::object returned = (*shared)(arguments...);
      Result result;
      if (!nb::try_cast(returned, result)) {
        refuse_result(returned, nb::repr(*shared).c_str(), "the type that its field names");
      }
      return result;
    } catch (nb::python_error& error) {
      rethrow_through_library(error);
    }
  };
}

}  // namespace mbt::python
