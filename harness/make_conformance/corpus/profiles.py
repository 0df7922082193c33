"""The shipped corpora, each with the text that it is written from."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import NamedTuple

from make_conformance.errors import UsageError


class Profile(NamedTuple):
    name: str
    folder_name: str
    source: str  # what a sentence calls the text
    title: str

    @property
    def cases(self) -> Path:
        return _folder(self.folder_name)


GNU = Profile("gnu", "cases", "the manual", "the manual of GNU make 4.4.1")
POSIX = Profile("posix", "cases-posix", "the standard", "the standard for make, POSIX.1-2017")
PROFILES = {profile.name: profile for profile in (GNU, POSIX)}


def named(name: str | None) -> Profile:
    if name is not None and name not in PROFILES:
        raise UsageError(f"--profile {name}: expected {' or '.join(f'`{known}`' for known in PROFILES)}")
    return PROFILES[name or GNU.name]


def of_section(number: str) -> Profile:
    """The standard's headings are numbered P.1, P.4.2 and so on."""
    return POSIX if number.partition(".")[0] == "P" else GNU


def of_sections(numbers: Iterable[str]) -> Profile:
    return POSIX if {of_section(number) for number in numbers} == {POSIX} else GNU


def corpus_of(path: Path) -> Path | None:
    """The shipped corpus that holds a resolved path."""
    return next((each.cases for each in PROFILES.values() if path.is_relative_to(each.cases)), None)


@cache
def _folder(name: str) -> Path:
    """Inside the package when installed, beside it in a checkout."""
    package = Path(__file__).resolve().parents[1]
    return (package if (package / GNU.folder_name).is_dir() else package.parents[1]) / name
