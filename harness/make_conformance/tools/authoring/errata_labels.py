"""data/errata.tsv: whose fault each erratum of the manual is, and how much harm it does."""

from collections.abc import Collection
from dataclasses import dataclass

from make_conformance.corpus import tables

KINDS = {
    "bug": "Bugs in the program",
    "text": "Slips in the text",
    "choice": "Deliberate choices",
    "": "Not sorted",
}
HARMS = ("lost file", "wrong build", "wrong value", "needless stop", "missing error", "order", "wording")
UPSTREAM = {
    "fixed": "GNU make's development tree of August 2024 has fixed this.",
    "text corrected": "GNU make's development tree of August 2024 has corrected the text.",
}


@dataclass(frozen=True)
class Label:
    name: str
    kind: str = ""
    harm: str = ""
    summary: str = ""
    upstream: str = ""


def labels() -> list[Label]:
    """Worst first."""
    found = [Label(*("" if cell == "-" else cell for cell in row)) for row in tables.rows("errata.tsv")]
    return sorted(found, key=lambda label: HARMS.index(label.harm))


def by_kind(names: Collection[str]) -> dict[str, list[Label]]:
    """An erratum of a user's own has no row, and comes last. A kind with no erratum is left out."""
    chosen = {label.name: label for label in labels() if label.name in names}
    chosen |= {name: Label(name) for name in names if name not in chosen}
    groups = {kind: [label for label in chosen.values() if label.kind == kind] for kind in KINDS}
    return {kind: group for kind, group in groups.items() if group}
