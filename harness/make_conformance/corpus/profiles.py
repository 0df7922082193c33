"""The shipped corpora, each with the text that it is written from."""

from collections.abc import Collection, Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from make_conformance.case import Case
from make_conformance.errors import UsageError


class Profile(NamedTuple):
    name: str
    folder_name: str
    source: str  # what a sentence calls the text
    title: str
    short_title: str
    revises: "Profile | None" = None  # the earlier edition, whose cases hold unless they are `withdrawn`

    @property
    def cases(self) -> Path:
        """The folder of the cases that this profile adds."""
        return _folder(self.folder_name)

    @property
    def editions(self) -> "list[Profile]":
        return [*self.revises.editions, self] if self.revises else [self]

    @property
    def folders(self) -> list[Path]:
        return [edition.cases for edition in self.editions]

    def includes(self, case: Case) -> bool:
        return not (self.revises and case.withdrawn)


GNU = Profile("gnu", "cases", "the manual", "the manual of GNU make 4.4.1", "GNU")
POSIX = Profile("posix", "cases-posix", "the standard", "the standard for make, POSIX.1-2017", "POSIX.1-2017")
POSIX_2024 = Profile(
    "posix-2024",
    "cases-posix-2024",
    "the standard",
    "the standard for make, POSIX.1-2024",
    "POSIX.1-2024",
    revises=POSIX,
)
PROFILES = {profile.name: profile for profile in (GNU, POSIX, POSIX_2024)}


def named(name: str | None) -> Profile:
    if name is not None and name not in PROFILES:
        *others, last = (f"`{known}`" for known in PROFILES)
        raise UsageError(f"--profile {name}: expected {', '.join(others)} or {last}")
    return PROFILES[name or GNU.name]


def of_section(number: str) -> Profile:
    """The standard's headings are numbered P.1, P.4.2 and so on. A number does not tell the edition."""
    return POSIX if number.partition(".")[0] == "P" else GNU


def of_run(numbers: Iterable[str], names: Iterable[str | None]) -> Profile:
    """The profile of a run with these sections. `names`: the one asked for, and those of its cases."""
    if {of_section(number) for number in numbers} != {POSIX}:
        return GNU
    return POSIX_2024 if POSIX_2024.name in names else POSIX


def of_cases(cases: Collection[Case], asked_for: str | None = None) -> Profile:
    folders = {case.path.parent for case in cases if case.path}
    return of_run((case.section for case in cases), [asked_for, *map(name_at, folders)])


def name_at(path: Path | None) -> str | None:
    """The name of the profile whose folder holds a resolved path; None for a user's own."""
    return next((name for name, each in PROFILES.items() if path and path.is_relative_to(each.cases)), None)


def corpus_of(path: Path) -> Path | None:
    """The shipped corpus that holds a resolved path."""
    return next((each.cases for each in PROFILES.values() if path.is_relative_to(each.cases)), None)


@cache
def _folder(name: str) -> Path:
    """Inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return (package if (package / GNU.folder_name).is_dir() else package.parents[1]) / name
