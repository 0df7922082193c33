"""The index of The GNU Make Manual: its numbered sections, and the links to them."""

import re
from functools import cache
from importlib import resources
from typing import NamedTuple

ONLINE_MANUAL = "https://www.gnu.org/software/make/manual/html_node/"

# The other chapters are an overview, histories, conventions and examples: they specify nothing new.
TESTED_CHAPTERS = (*map(str, range(2, 14)), "B")


class Section(NamedTuple):
    number: str
    title: str
    node: str

    @property
    def chapter(self) -> str:
        return self.number.partition(".")[0]

    @property
    def url(self) -> str:
        """Texinfo names a page after its node: a space is a dash, and other signs are spelt in hex."""
        name = re.sub(r"[^A-Za-z0-9 ]", lambda sign: f"_{ord(sign[0]):04x}", self.node)
        return ONLINE_MANUAL + name.replace(" ", "-") + ".html"


@cache
def sections() -> dict[str, Section]:
    """Every section by number, in the manual's order."""
    return {row[0]: Section(*row) for row in _table("sections.tsv")}


@cache
def untested_reasons() -> dict[str, str]:
    """For each section of the tested chapters that has no cases, why it has nothing to test."""
    return {row[0]: row[1] for row in _table("untested.tsv")}


def title(number: str) -> str:
    """Empty for a section that the manual does not have, which a user's own case may name."""
    return sections()[number].title if number in sections() else ""


def url(number: str) -> str:
    return sections()[number].url if number in sections() else ""


def _table(name: str) -> list[list[str]]:
    text = (resources.files("make_conformance") / "data" / name).read_text(encoding="utf-8")
    return [line.split("\t") for line in text.splitlines() if line and not line.startswith("#")]
