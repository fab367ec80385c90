"""Instances from networkx and Sage. Neither is imported: their objects are only asked questions."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from ._core import InputError, Instance, Matroid, Variable, _storable_names
from ._numbers import Number

PerElement: TypeAlias = Number | Mapping[Any, Number] | Sequence[Number]

LARGEST_PRIME = 2**31 - 1


def from_networkx(
    graph: Any, *, p: Number | None = None, p_attribute: str = "p", cost_attribute: str = "cost"
) -> Instance:
    """The graphic matroid of a Graph or MultiGraph, with its variables in the order of `edges`.

    `p` is for the edges that have no probability, and a missing cost is 1. A variable is called by
    its edge's attribute `name`, or else by its ends. The graph must be connected, since f is to
    say whether it still is.
    """
    if graph.is_directed():
        raise InputError("the graph is directed; graph.to_undirected() makes one that is not")
    number_of = {vertex: number for number, vertex in enumerate(graph.nodes)}
    edges = list(graph.edges(data=True))
    names = _storable_names(
        ["" if data.get("name") is None else str(data["name"]) for _, _, data in edges],
        [f"{u}-{v}" for u, v, _ in edges],
    )
    variables = []
    for name, (_, _, data) in zip(names, edges, strict=True):
        probability = data.get(p_attribute, p)
        if probability is None:
            raise InputError(f"the edge {name} has no attribute {p_attribute!r}, and no p is given")
        variables.append(_variable(probability, data.get(cost_attribute, 1), name))
    matroid = Matroid.graphic([(number_of[u], number_of[v]) for u, v, _ in edges])
    if (components := len(number_of) - matroid.rank()) > 1:
        raise InputError(f"the graph is not connected: it has {components} components")
    return Instance.general(matroid, variables)


def from_sage(matroid: Any, p: PerElement, cost: PerElement = 1) -> Instance:
    """An instance on a Sage matroid, with its variables in the sorted order of the ground set.

    `p` and `cost` are each one number, a list in that order, or a dictionary by element. A graph
    or a matrix over a prime field stays one, and any other matroid is listed by its bases.
    """
    elements = _in_order(matroid.groundset())
    variables = map(
        _variable,
        _for_each(elements, p, "p"),
        _for_each(elements, cost, "cost"),
        _storable_names(list(map(str, elements)), [""] * len(elements)),
    )
    return Instance.general(_matroid_of(matroid, elements), list(variables))


def _matroid_of(matroid: Any, elements: list[Hashable]) -> Matroid:
    if hasattr(matroid, "groundset_to_edges"):
        number_of: dict[Hashable, int] = {}
        ends = {label: (u, v) for u, v, label in matroid.groundset_to_edges(elements)}
        for element in elements:
            for vertex in ends[element]:
                number_of.setdefault(vertex, len(number_of))
        return Matroid.graphic([(number_of[ends[e][0]], number_of[ends[e][1]]) for e in elements])
    if hasattr(matroid, "representation") and (prime := _prime_of(matroid.base_ring())):
        matrix = matroid.representation(order=elements, labels=False)
        columns = [[int(entry) for entry in column] for column in matrix.columns()]
        return Matroid.linear(prime, columns)
    index_of = {element: index for index, element in enumerate(elements)}
    # A generator, so that too large a ground set is refused before its bases are listed.
    bases = ([index_of[element] for element in basis] for basis in _bases_of(matroid))
    return Matroid.from_bases(len(elements), bases)


def _bases_of(matroid: Any) -> Iterable[Any]:
    yield from matroid.bases()


def _prime_of(ring: Any) -> int | None:
    prime = int(ring.characteristic())
    return prime if 2 <= prime <= LARGEST_PRIME and ring.cardinality() == prime else None


def _in_order(elements: Iterable[Any]) -> list[Hashable]:
    try:
        return sorted(elements)
    except TypeError:
        return sorted(elements, key=str)


def _for_each(elements: list[Hashable], given: PerElement, what: str) -> list[Number]:
    if isinstance(given, Mapping):
        if missing := [element for element in elements if element not in given]:
            raise InputError(f"{what} has no value for the element {missing[0]!r}")
        return [given[element] for element in elements]
    if isinstance(given, str) or not isinstance(given, Iterable):
        return [given] * len(elements)
    if len(values := list(given)) != len(elements):
        raise InputError(f"{what} has {len(values)} values for {len(elements)} elements")
    return values


def _variable(p: Number, cost: Number, name: str) -> Variable:
    try:
        return Variable(p, cost, name)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    except TypeError:
        raise InputError(f"{name}: p is {p!r} and the cost {cost!r}, not two numbers") from None
