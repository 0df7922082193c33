"""The indexes of The GNU Make Manual and of the standard: their numbered sections, and the links to them."""

import re
from functools import cache
from typing import NamedTuple

from . import profiles, tables

ONLINE_MANUAL = "https://www.gnu.org/software/make/manual/html_node/"
ONLINE_STANDARD = "https://pubs.opengroup.org/onlinepubs/9699919799/utilities/make.html"
ONLINE_STANDARD_2024 = "https://pubs.opengroup.org/onlinepubs/9799919799/utilities/make.html"

# The other chapters are an overview, histories, conventions and examples: they specify nothing new.
TESTED_CHAPTERS = (*map(str, range(2, 14)), "B")


class Section(NamedTuple):
    number: str
    title: str
    node: str

    @property
    def chapter(self) -> str:
        return chapter_of(self.number)

    @property
    def url(self) -> str:
        """Texinfo names a page after its node: a space is a dash, and other signs are spelt in hex."""
        if profiles.of_section(self.number) == profiles.POSIX:
            return ONLINE_STANDARD
        name = re.sub(r"[^A-Za-z0-9 ]", lambda sign: f"_{ord(sign[0]):04x}", self.node)
        return ONLINE_MANUAL + name.replace(" ", "-") + ".html"


@cache
def sections() -> dict[str, Section]:
    """Every section by number, in the manual's order."""
    return {row[0]: Section(*row) for row in tables.rows("sections.tsv")}


@cache
def standard_sections() -> dict[str, Section]:
    """The headings of the standard's page on make, numbered from P.1 in its order."""
    return {row[0]: Section(*row) for row in tables.rows("posix-sections.tsv")}


@cache
def untested_reasons() -> dict[str, str]:
    """For each section of the tested chapters that has no cases, why it has nothing to test."""
    return {row[0]: row[1] for row in tables.rows("untested.tsv")}


def find(number: str) -> Section | None:
    """None for a section that neither text has, which a user's own case may name."""
    is_standard = profiles.of_section(number) == profiles.POSIX
    return (standard_sections() if is_standard else sections()).get(number)


def title(number: str) -> str:
    return section.title if (section := find(number)) else ""


def url(number: str, profile: profiles.Profile = profiles.GNU) -> str:
    """`profile` chooses the edition of the standard."""
    if profile == profiles.POSIX_2024 and number in standard_sections():
        return ONLINE_STANDARD_2024
    return section.url if (section := find(number)) else ""


def heading(number: str) -> str:
    return f"{number} {title(number)}".rstrip()


def chapter_of(number: str) -> str:
    """6 for 6.2, and P.4 for P.4.2."""
    depth = 2 if profiles.of_section(number) == profiles.POSIX else 1
    return ".".join(number.split(".")[:depth])
