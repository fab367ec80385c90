// The parts of the module mbt._core, in the order in which their types depend on each other.
#pragma once

#include "python/native/casters.hpp"

namespace mbt::python {

void bind_numbers(nb::module_& module);
void bind_limits(nb::module_& module);
void bind_matroids(nb::module_& module);
void bind_instances(nb::module_& module);
void bind_strategies(nb::module_& module);
void bind_solvers(nb::module_& module);
void bind_bounds(nb::module_& module);
void bind_simulation(nb::module_& module);
void bind_exhibits(nb::module_& module);
void bind_claims(nb::module_& module);
void bind_conjectures(nb::module_& module);
void bind_results(nb::module_& module);
void bind_runner(nb::module_& module);

}  // namespace mbt::python
