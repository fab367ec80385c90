#include "python/native/module.hpp"

NB_MODULE(_core, module) {
  using namespace mbt::python;
  // A claim holds its function, whose globals hold the claim. Python cannot see through C++ to
  // collect that cycle, and nanobind would report it at every exit.
  nb::set_leak_warnings(false);
  bind_numbers(module);
  bind_limits(module);
  bind_matroids(module);
  bind_instances(module);
  bind_strategies(module);
  bind_solvers(module);
  bind_bounds(module);
  bind_simulation(module);
  bind_exhibits(module);
  bind_claims(module);
  bind_conjectures(module);
  bind_results(module);
  bind_runner(module);
}
