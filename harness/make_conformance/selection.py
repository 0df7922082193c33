"""Choosing which cases to run."""

import re
from collections.abc import Sequence
from fnmatch import fnmatchcase

from msgspec import Struct

from .case import Case
from .errors import UsageError


class Selection(Struct, kw_only=True, omit_defaults=True):
    """A case is selected when it meets every criterion that is given."""

    sections: list[str] = []
    ids: list[str] = []
    basis: str | None = None
    gnu_version: str | None = None

    def includes(self, case: Case) -> bool:
        return (
            (not self.sections or any(is_under(case.section, section) for section in self.sections))
            and (not self.ids or any(_id_matches(case.id, pattern) for pattern in self.ids))
            and self.basis in (None, case.basis)
            and not (self.gnu_version and case.since and _version(case.since) > _version(self.gnu_version))
        )

    def __str__(self) -> str:
        options = [f"--section {section}" for section in self.sections] + [f"--id {id}" for id in self.ids]
        options += [f"--basis {self.basis}"] if self.basis else []
        options += [f"--gnu-version {self.gnu_version}"] if self.gnu_version else []
        return " ".join(options)


class Shard(Struct, frozen=True):
    index: int  # from 1
    count: int

    def of(self, cases: Sequence[Case]) -> list[Case]:
        """Cases are dealt out in turn, so that each shard gets its share of every chapter."""
        return sorted(cases, key=lambda case: case.id)[self.index - 1 :: self.count]

    def __str__(self) -> str:
        return f"{self.index}/{self.count}"


def parse_selection(
    sections: Sequence[str] | None = None,
    ids: Sequence[str] | None = None,
    basis: str | None = None,
    gnu_version: str | None = None,
) -> Selection:
    """The selection that command-line options ask for."""
    for section in sections or ():
        if not re.fullmatch(r"([0-9]+|[A-Za-z])(\.[0-9]+)*\.?", section):
            raise UsageError(f"--section {section}: expected a section number such as 6, 6.2 or B")
    if basis not in (None, "manual", "observed"):
        raise UsageError(f"--basis {basis}: expected `manual` or `observed`")
    if gnu_version is not None and not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*", gnu_version):
        raise UsageError(f"--gnu-version {gnu_version}: expected a version such as 4.3")
    numbers = {section.upper().rstrip(".").lstrip("0") or "0" for section in sections or ()}
    return Selection(
        sections=sorted(numbers, key=section_key),
        ids=sorted(set(ids or ())),
        basis=basis,
        gnu_version=gnu_version,
    )


def parse_shard(text: str) -> Shard:
    numbers = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", text)
    if not numbers or not 1 <= int(numbers[1]) <= int(numbers[2]):
        raise UsageError(f"--shard {text}: expected K/N with K from 1 to N, such as 2/4")
    return Shard(int(numbers[1]), int(numbers[2]))


def select(cases: Sequence[Case], selection: Selection) -> list[Case]:
    """The selected cases. Selecting nothing is an error, and so is a section or pattern that has no case."""
    if not cases:
        raise UsageError("nothing selected: no case files (*.yaml, *.yml) were found")
    parts = [Selection(sections=[section]) for section in selection.sections]
    parts += [Selection(ids=[pattern]) for pattern in selection.ids]
    for part in [*parts, selection]:
        if not any(map(part.includes, cases)):
            raise UsageError(f"nothing selected: no case matches {part}")
    return [case for case in cases if selection.includes(case)]


def is_under(section: str, parent: str) -> bool:
    return section == parent or section.startswith(parent + ".")


def section_key(section: str) -> list[tuple[int, str]]:
    """Sorts sections in the manual's order: 6.2, 6.10, 10.1, B."""
    return [(len(part) if part.isdigit() else 99, part) for part in section.split(".")]


def _id_matches(id: str, pattern: str) -> bool:
    """A pattern may match any part of an id, but one that names a case must reach its end."""
    names_a_case = pattern.partition("::")[2] != ""
    return id == pattern or fnmatchcase(id, f"*{pattern}" if names_a_case else f"*{pattern}*")


def _version(text: str) -> list[int]:
    return [*map(int, text.split(".")), 0, 0, 0][:4]
