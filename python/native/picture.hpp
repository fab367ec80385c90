#pragma once

#include <string>

namespace mbt::python {

/// What Python gets where a picture is asked for.
struct Picture {
  std::string svg;
};

}  // namespace mbt::python
