"""How many cases use each pair of features, and each option by each road. data/pairs.tsv names them."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

from ..case import Case
from ..casefiles import tables
from .option_roads import ROADS, SUB_MAKE, Option, arrivals

Cell = tuple[str, str]


class Feature(NamedTuple):
    kind: str
    name: str
    indexed_as: frozenset[str]


class Apart(NamedTuple):
    kind: str
    others: list[str]
    reason: str


class Counts(NamedTuple):
    """Each has every cell of its table, the empty ones too."""

    features: dict[Cell, int]
    roads: dict[Cell, int]
    options: dict[Cell, int]


def _records(record: str) -> list[list[str]]:
    return [fields for first, *fields in tables.rows("pairs.tsv") if first == record]


@cache
def features() -> list[Feature]:
    return [Feature(kind, name, frozenset(indexed.split())) for kind, name, indexed in _records("feature")]


@cache
def kinds_apart() -> list[Apart]:
    return [Apart(kind, others.split(", "), reason) for kind, others, reason in _records("apart")]


@cache
def options() -> list[Option]:
    return [
        Option(tuple(spellings.replace("=", "").split()), "=" in spellings, tuple("".join(partners).split()))
        for spellings, *partners in _records("option")
    ]


def feature_cells() -> list[Cell]:
    apart = {frozenset((entry.kind, other)) for entry in kinds_apart() for other in entry.others}
    return [
        (a.name, b.name) for a, b in combinations(features(), 2) if frozenset((a.kind, b.kind)) not in apart
    ]


def count(cases: Sequence[Case], indexed: Mapping[str, Collection[str]]) -> Counts:
    """`indexed` has the features of each case, by id."""
    together: Counter[Cell] = Counter()
    by_road: Counter[Cell] = Counter()
    in_one_run: Counter[Cell] = Counter()
    for case in cases:
        used = indexed[case.id]
        together.update(combinations([f.name for f in features() if not f.indexed_as.isdisjoint(used)], 2))
        runs = list(arrivals(case, options()))
        roads = {arrival for run in runs for arrival in run}
        if "variable:MAKE" in used:
            roads |= {(name, SUB_MAKE) for name, _ in roads}
        by_road.update(roads)
        in_one_run.update({(a, b) for run in runs for a, _ in run for b, _ in run})
    return Counts(
        _only(together, feature_cells()),
        _only(by_road, ((option.name, road) for option in options() for road in ROADS)),
        _only(in_one_run, ((option.name, other) for option in options() for other in option.partners)),
    )


def _only(counts: Counter[Cell], cells: Iterable[Cell]) -> dict[Cell, int]:
    return {cell: counts[cell] for cell in cells}
