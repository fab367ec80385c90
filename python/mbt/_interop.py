"""Instances from networkx, pandas and Sage, none of which is imported.

Graphs and rows are handed to the readers of files, so that each gives what its file would.
"""

import json
import numbers
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from ._core import (
    InputError,
    Instance,
    Matroid,
    Reading,
    Variable,
    _read_cells,
    _storable_names,
    parse_with_notes,
)
from ._numbers import Number

PerElement: TypeAlias = Number | Mapping[Any, Number] | Sequence[Number]

LARGEST_PRIME = 2**31 - 1


def from_networkx(
    graph: Any,
    *,
    p: Number | None = None,
    p_attribute: str = "p",
    cost_attribute: str = "cost",
    undirected: bool = False,
    columns: Mapping[str, str] | None = None,
) -> Instance:
    """The graphic matroid of a networkx graph, with its variables in the order of `edges`.

    Attributes mean what they mean in a GraphML file, and `p`, `undirected` and `columns` are those
    of read_instance. `p_attribute` and `cost_attribute` are short for entries of `columns`. The
    graph must be connected, since f is to say whether it still is.
    """
    ids = {vertex: str(vertex) for vertex in graph.nodes}
    if len(set(ids.values())) < len(ids):
        ids = {vertex: repr(vertex) for vertex in graph.nodes}
    edges = [
        {**_texts_of(data), "source": ids[u], "target": ids[v]}
        for u, v, data in graph.edges(data=True)
    ]
    defaults = {
        key: _texts_of(graph.graph.get(key, {})) for key in ("node_default", "edge_default")
    }
    node_link = {
        "directed": graph.is_directed(),
        "graph": defaults,
        "nodes": [{**_texts_of(data), "id": ids[v]} for v, data in graph.nodes(data=True)],
        "edges": edges,
    }
    chosen = dict(columns or {})
    for role, attribute in (("p", p_attribute), ("cost", cost_attribute)):
        if attribute != role:
            is_used = any(attribute in edge for edge in [defaults["edge_default"], *edges])
            chosen[role] = attribute if is_used else ""
    reading = parse_with_notes(
        json.dumps(node_link), "graph", p=p, undirected=undirected, columns=chosen
    )
    if (components := len(ids) - reading.instance.matroid.rank()) > 1:
        raise InputError(f"the graph is not connected: it has {components} components")
    return _with_warnings(reading)


def from_rows(
    rows: Any,
    *,
    p: Number | None = None,
    undirected: bool = False,
    columns: Mapping[str, str] | None = None,
) -> Instance:
    """Reads a list of dictionaries or a pandas DataFrame as a sheet of classes or of edges.

    None and NaN are blank cells, a named index is a column, and messages count rows from 1. The
    keywords are those of read_instance. An instance keeps the variables of a class together, so a
    warning says if rows had to move; `Instance.index_of` finds a variable by its name.
    """
    if hasattr(rows, "itertuples"):
        if any(name is not None and name not in rows.columns for name in rows.index.names):
            rows = rows.reset_index()
        table = [list(rows.columns), *rows.itertuples(index=False, name=None)]
    else:
        records = list(rows)
        if not all(isinstance(record, Mapping) for record in records):
            raise InputError("expected a list of dictionaries, one for each row, or a DataFrame")
        header = list(dict.fromkeys(key for record in records for key in record))
        table = [header, *([record.get(key) for key in header] for record in records)]
    cells = [[(_text_of(cell), not isinstance(cell, str)) for cell in row] for row in table]
    return _with_warnings(_read_cells(cells, p=p, undirected=undirected, columns=columns))


def _text_of(value: Any) -> str:
    """A value as a file would hold it: a float as it prints, and nothing for a missing value."""
    if isinstance(value, numbers.Rational) and isinstance(value.numerator, int):
        # Unlike str(), Decimal takes an integer of any length.
        above, below = Decimal(value.numerator), Decimal(int(value.denominator))
        return str(above) if below == 1 else f"{above}/{below}"
    text = str(value)
    is_missing = not isinstance(value, str) and text in ("None", "nan", "NaN", "<NA>", "NaT")
    return "" if is_missing else text


def _texts_of(attributes: Mapping[Any, Any]) -> dict[str, str]:
    """The attributes of a vertex or an edge, as text."""
    return {str(key): _text_of(value) for key, value in attributes.items()}


def _with_warnings(reading: Reading) -> Instance:
    """The instance, once each note has been given as a warning at the user's call."""
    for note in reading.notes:
        warnings.warn(note, stacklevel=3)
    return reading.instance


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
    """The Sage matroid as a graph, a matrix or a list of bases, whichever comes first."""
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
    """The bases, which Sage is asked for only when the first one is needed."""
    yield from matroid.bases()


def _prime_of(ring: Any) -> int | None:
    """The size of `ring` if it is a prime field that Matroid.linear takes."""
    prime = int(ring.characteristic())
    return prime if 2 <= prime <= LARGEST_PRIME and ring.cardinality() == prime else None


def _in_order(elements: Iterable[Any]) -> list[Hashable]:
    """The elements in sorted order, or sorted as text if they cannot be compared."""
    try:
        return sorted(elements)
    except TypeError:
        return sorted(elements, key=str)


def _for_each(elements: list[Hashable], given: PerElement, what: str) -> list[Number]:
    """One value for each element, from a single number, a list or a dictionary."""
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
    """A Variable, or an InputError that gives its name."""
    try:
        return Variable(p, cost, name)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    except TypeError:
        raise InputError(f"{name}: p is {p!r} and the cost {cost!r}, not two numbers") from None
