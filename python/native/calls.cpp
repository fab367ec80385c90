// Python handles a signal only between two bytecodes. So during a long call our own handler stands
// in front of Python's: it stops the work, and KeyboardInterrupt is raised when the call returns.
#include "python/native/calls.hpp"

#include <pthread.h>

#include <algorithm>
#include <csignal>
#include <mbt/rule.hpp>
#include <mutex>
#include <thread>
#include <utility>

#include "python/native/module.hpp"
#include "src/core/host.hpp"
#include "src/core/unfolding.hpp"

namespace mbt::python {
namespace {

/// Puts long calls under the default memory limit. Opening a LimitScope takes a hundred times as
/// long as a small call runs, so the calls do not open one themselves. A background thread looks
/// every 50 ms, opens the scope if a call is running, and ends once it finds none.
class DefaultLimits {
 public:
  void want() {
    const std::scoped_lock lock(mutex_);
    wanted_ = true;
    if (has_thread_) return;
    std::thread([this] { linger(); }).detach();
    has_thread_ = true;
  }

  void drop() {
    const std::scoped_lock lock(mutex_);
    wanted_ = false;
    delete std::exchange(scope_, nullptr);
  }

  // A forked child inherits no threads. So the mutex is held across a fork, or the child could find
  // it locked by a background thread that will never unlock it.
  void before_fork() { mutex_.lock(); }
  void after_fork_in_parent() { mutex_.unlock(); }
  void after_fork_in_child() {
    has_thread_ = false;
    mutex_.unlock();
  }

 private:
  void linger() {
    for (;;) {
      std::this_thread::sleep_for(std::chrono::milliseconds(50));
      const std::scoped_lock lock(mutex_);
      try {
        if (wanted_ && scope_ == nullptr) scope_ = new LimitScope({});
      } catch (const std::exception&) {  // NOLINT(bugprone-empty-catch)
        // No thread or memory for it just now. The next round tries again.
      }
      if (wanted_) continue;
      has_thread_ = false;
      return;
    }
  }

  std::mutex mutex_;
  bool wanted_ = false;
  bool has_thread_ = false;
  /// A raw pointer, so that nothing is destroyed at exit while the background thread may use it.
  LimitScope* scope_ = nullptr;
} default_limits;

/// The background thread takes the mutex of LimitScope while it holds its own, and a fork must take
/// the two in the same order. The handler that is registered last runs first, so this is called on
/// import, after the static initialiser of src/core/limits.cpp has registered its handler.
void guard_default_limits_across_forks() {
  [[maybe_unused]] static const int kRegistered = pthread_atfork(
      [] { default_limits.before_fork(); }, [] { default_limits.after_fork_in_parent(); },
      [] { default_limits.after_fork_in_child(); });
}

// Only a thread that holds the GIL reads or changes the variables below.
int running_calls = 0;
int user_scopes = 0;
bool owes_keyboard_interrupt = false;
/// The thread that is shutting the interpreter down, once that has begun.
std::optional<std::thread::id> exiting_thread;
struct sigaction pythons_action {};

thread_local bool confirming = false;

nb::handle input_error;
nb::handle limit_error;
nb::handle rule_error;

void stop_and_tell_python(int signal) {
  interrupt();
  pythons_action.sa_handler(signal);
}

void catch_ctrl_c() {
  sigaction(SIGINT, nullptr, &pythons_action);
  if ((pythons_action.sa_flags & SA_SIGINFO) != 0) return;
  if (pythons_action.sa_handler == SIG_IGN || pythons_action.sa_handler == SIG_DFL) return;
  struct sigaction ours = pythons_action;
  ours.sa_handler = stop_and_tell_python;
  sigaction(SIGINT, &ours, nullptr);
}

void release_ctrl_c() {
  struct sigaction current {};
  sigaction(SIGINT, nullptr, &current);
  if (current.sa_handler == stop_and_tell_python) sigaction(SIGINT, &pythons_action, nullptr);
}

bool is_left_behind_by_exit() {
  return exiting_thread && *exiting_thread != std::this_thread::get_id();
}

/// Runs before the interpreter shuts down. From then on, Python ends a daemon thread by unwinding
/// its stack as soon as it asks for the GIL, and that aborts the process if it is inside the
/// library. So the calls of such threads are stopped first. A callback that never returns is waited
/// for only so long.
void stop_calls_at_exit() {
  exiting_thread = std::this_thread::get_id();
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(5);
  while (running_calls > 0 && std::chrono::steady_clock::now() < deadline) {
    interrupt();
    const nb::gil_scoped_release released;
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
}

void set_error(nb::handle type, const std::exception& error) {
  const std::string text = error.what();
  const nb::object message =
      nb::steal(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "backslashreplace"));
  PyErr_SetObject(type.ptr(), message.ptr());
}

void translate(const std::exception_ptr& thrown, void* /*payload*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (Raised& raised) {
    raised.error.restore();
  } catch (const RuleError& error) {
    set_error(rule_error, error);
  } catch (const FaultyStrategy& error) {
    set_error(rule_error, error);
  } catch (const InputError& error) {
    set_error(input_error, error);
  } catch (const LimitError& error) {
    // SystemExit ends a thread without a traceback.
    if (is_left_behind_by_exit()) return PyErr_SetNone(PyExc_SystemExit);
    if (PyErr_CheckSignals() == 0) set_error(limit_error, error);
  }
}

nb::handle add_error(nb::module_& module, const char* name, nb::handle base, const char* doc) {
  const nb::handle type = PyErr_NewExceptionWithDoc((std::string("mbt._core.") + name).c_str(), doc,
                                                    base.ptr(), nullptr);
  module.attr(name) = type;
  return type;
}

/// Python's LimitScope: the C++ scope opens and closes with a `with` block.
class WithLimits {
 public:
  explicit WithLimits(const Limits& limits) : limits_(limits) {}
  ~WithLimits() { close(); }
  WithLimits(const WithLimits&) = delete;
  WithLimits& operator=(const WithLimits&) = delete;

  void open() {
    if (scope_) throw InputError("this LimitScope is in use already");
    scope_.emplace(limits_);
    ++user_scopes;
  }
  void close() {
    if (scope_) --user_scopes;
    scope_.reset();
  }

 private:
  Limits limits_;
  std::optional<LimitScope> scope_;
};

}  // namespace

Stoppable::Stoppable(Memory memory) {
  if (running_calls == 0) {
    if (is_left_behind_by_exit()) throw LimitError("the interpreter is shutting down");
    if (memory == Memory::Watched && user_scopes == 0) default_limits.want();
    catch_ctrl_c();
  }
  ++running_calls;
}

Stoppable::~Stoppable() {
  if (--running_calls > 0) return;
  release_ctrl_c();
  resume_after_interrupt();
  default_limits.drop();
  // A real signal, since the handler that Sage installs does not heed PyErr_SetInterrupt().
  if (std::exchange(owes_keyboard_interrupt, false) && pythons_action.sa_handler != SIG_DFL) {
    static_cast<void>(std::raise(SIGINT));
  }
}

std::optional<std::chrono::duration<double>> time_limit(std::optional<double> seconds) {
  if (!seconds) return std::nullopt;
  // Thirty years, which a clock that counts nanoseconds can still add to the present.
  if (*seconds > 0) return std::chrono::duration<double>(std::min(*seconds, 1e9));
  throw InputError("time: expected a positive number of seconds");
}

SolverScope::SolverScope(Solver solver) : was_plain_(confirming) {
  confirming = confirming || solver == Solver::Plain;
}

SolverScope::~SolverScope() { confirming = was_plain_; }

Solver in_force(Solver asked) { return confirming ? Solver::Plain : asked; }

nb::handle rule_error_type() { return rule_error; }

bool is_limit_error(const nb::python_error& error) { return error.matches(limit_error); }

void rethrow_through_library(nb::python_error& error) {
  if (error.matches(PyExc_KeyboardInterrupt) && running_calls > 0) {
    // If several threads throw, only one exception reaches the caller. So the KeyboardInterrupt is
    // remembered here, and raised again when the outermost call ends.
    owes_keyboard_interrupt = true;
    interrupt();
    throw LimitError("interrupted");
  }
  if (is_limit_error(error)) throw LimitError(nb::str(error.value()).c_str());
  if (error.matches(input_error) && !error.matches(rule_error)) {
    throw InputError(nb::str(error.value()).c_str());
  }
  throw Raised{std::move(error)};  // NOLINT(bugprone-std-exception-baseclass)
}

SharedFunction share(nb::handle function) {
  return {new nb::object(nb::borrow(function)), [](const nb::object* dropped) {
            const nb::gil_scoped_acquire gil;
            if (gil.is_valid()) delete dropped;
          }};
}

void refuse_result(nb::handle result, const char* who, const char* wanted) {
  PyErr_Format(PyExc_TypeError, "%s must return %s, and returned %.80R", who, wanted, result.ptr());
  throw nb::python_error();
}

void bind_limits(nb::module_& module) {
  input_error = add_error(module, "InputError", PyExc_ValueError,
                          "The input is wrong. The message names the cause and the place.");
  limit_error = add_error(module, "LimitError", PyExc_RuntimeError,
                          "The work does not fit in the time or memory allowed.");
  rule_error =
      add_error(module, "RuleError", input_error,
                "A rule raised, or a rule or strategy named a variable that it may not test.");
  nb::register_exception_translator(translate);
  nb::module_::import_("atexit").attr("register")(nb::cpp_function(stop_calls_at_exit));
  // The first scope sets GMP's allocator, which must not change while another thread uses it.
  const LimitScope first({});
  guard_default_limits_across_forks();

  nb::enum_<Solver>(module, "Solver", "Every tuned computation has a plain twin.")
      .value("Tuned", Solver::Tuned)
      .value("Plain", Solver::Plain);

  nb::class_<WithLimits>(module, "LimitScope",
                         "In a `with` block, puts the whole process under a time limit in seconds "
                         "and a memory limit. A call that passes one raises LimitError.")
      .def(
          "__init__",
          [](WithLimits* self, std::optional<double> time, std::optional<std::size_t> bytes) {
            new (self) WithLimits({time_limit(time), bytes});
          },
          nb::kw_only(), "time"_a = nb::none(), "memory_bytes"_a = nb::none())
      .def("__enter__", &WithLimits::open)
      .def(
          "__exit__", [](WithLimits& self, const nb::args&) { self.close(); },
          nb::sig("def __exit__(self, *exception: object) -> None"));

  module.def("check_limits", check_limits,
             "Raises LimitError once a limit is passed. Call it in long loops of your own.");
  module.def("memory_available", memory_available,
             "How many more bytes may be used under the memory limit that is in force.");
  module.def("require_memory", require_memory, "bytes"_a, "work"_a, "advice"_a,
             "Raises LimitError ahead of work that is known not to fit.");
  module.def(
      "interrupt",
      [] {
        if (running_calls > 0) interrupt();
      },
      "Makes the calls that are running, on any thread, end with LimitError.");
}

}  // namespace mbt::python
