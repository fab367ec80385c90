#include "tests/support/networks.hpp"

#include "src/core/random.hpp"

namespace mbt::test {

Matroid ring(int edges) {
  std::vector<Matroid::Edge> links(edges);
  for (int i = 0; i < edges; ++i) links[i] = {i, (i + 1) % edges};
  return Matroid::graphic(links);
}

Matroid grid(int rows, int columns) {
  std::vector<Matroid::Edge> links;
  for (int vertex = 0; vertex < rows * columns; ++vertex) {
    if (vertex % columns > 0) links.push_back({vertex - 1, vertex});
    if (vertex >= columns) links.push_back({vertex - columns, vertex});
  }
  return Matroid::graphic(links);
}

Matroid complete_graph(int vertices) {
  std::vector<Matroid::Edge> links;
  for (int to = 0; to < vertices; ++to) {
    for (int from = 0; from < to; ++from) links.push_back({from, to});
  }
  return Matroid::graphic(links);
}

Matroid petersen() {
  std::vector<Matroid::Edge> links;
  for (int i = 0; i < 5; ++i) {
    links.insert(links.end(), {{i, (i + 1) % 5}, {i, 5 + i}, {5 + i, 5 + (i + 2) % 5}});
  }
  return Matroid::graphic(links);
}

Instance reliable(const Matroid& matroid, std::uint64_t seed) {
  Random random(seed);
  std::vector<Variable> variables(matroid.size());
  for (Variable& each : variables) {
    each = {fraction(random.between(70, 99), 100), random.between(1, 20)};
  }
  return Instance::general(matroid, variables);
}

}  // namespace mbt::test
