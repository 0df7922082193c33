"""Choosing which cases to run."""

import re
from collections.abc import Callable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec import Struct, field
from msgspec.structs import replace

from .case import BASES, Case
from .corpus import profiles
from .corpus.features import patterns
from .corpus.releases.standing import LeftOut, account, count_left_out, standing
from .errors import UsageError
from .loader import load_cases

if TYPE_CHECKING:
    from .process import Limits

MAX_CANDIDATES = 10


class Selection(Struct, kw_only=True, omit_defaults=True):
    """A case is selected when it meets every criterion that is given."""

    sections: list[str] = []
    ids: list[str] = []
    basis: str | None = None
    gnu_version: str | None = None
    exclude: list[str] = []
    without: list[str] = []
    with_features: list[str] = field(default_factory=list, name="with")

    def includes(self, case: Case) -> bool:
        """By its section, id, basis and release. `matching` and `leave_out` apply the other criteria."""
        return (
            (not self.sections or any(is_under(case.section, section) for section in self.sections))
            and (not self.ids or any(_id_matches(case.id, pattern) for pattern in self.ids))
            and self.basis in (None, case.basis)
            and (not self.gnu_version or standing(case, self.gnu_version) == "passes")
        )

    def __str__(self) -> str:
        options = [f"--section {section}" for section in self.sections] + [f"--id {id}" for id in self.ids]
        options += [f"--basis {self.basis}"] if self.basis else []
        options += [f"--gnu-version {self.gnu_version}"] if self.gnu_version else []
        options += [f"--with {name}" for name in self.with_features]
        options += [f"--exclude {id}" for id in self.exclude] + [f"--without {name}" for name in self.without]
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
    exclude: Sequence[str] | None = None,
    without: Sequence[str] | None = None,
    with_features: Sequence[str] | None = None,
) -> Selection:
    """The selection that command-line options ask for."""
    for section in sections or ():
        if not re.fullmatch(r"([0-9]+|[A-Za-z])(\.[0-9]+)*\.?", section):
            raise UsageError(f"--section {section}: expected a section number such as 6, 6.2, B or P.4")
    if basis not in (None, *BASES):
        raise UsageError(f"--basis {basis}: expected `manual`, `observed` or `quirk`")
    if gnu_version is not None and not re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})*", gnu_version):
        raise UsageError(f"--gnu-version {gnu_version}: expected a version such as 4.3")
    numbers = {section.upper().rstrip(".").lstrip("0") or "0" for section in sections or ()}
    return Selection(
        sections=sorted(numbers, key=section_key),
        ids=sorted(set(ids or ())),
        basis=basis,
        gnu_version=gnu_version,
        exclude=sorted(set(exclude or ())),
        without=sorted(set(without or ())),
        with_features=sorted(set(with_features or ())),
    )


def parse_shard(text: str) -> Shard:
    numbers = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", text)
    if not numbers or not 1 <= int(numbers[1]) <= int(numbers[2]):
        raise UsageError(f"--shard {text}: expected K/N with K from 1 to N, such as 2/4")
    return Shard(int(numbers[1]), int(numbers[2]))


def load_corpus(paths: Sequence[Path] | None = None, profile: str | None = None) -> list[Case]:
    """The cases of each `--cases`, or else those of the profile. A case named twice counts once."""
    chosen = profiles.named(profile)
    by_place: dict[tuple[Path | None, str], Case] = {}
    by_id: dict[str, Case] = {}
    for case in (case for path in paths or chosen.folders for case in load_cases(path)):
        is_new = by_place.setdefault((case.path, case.name), case) is case
        if is_new and (other := by_id.setdefault(case.id, case)) is not case:
            raise UsageError(
                f"{case.path}:{case.line}: the id {case.id} is also taken in {other.path}; "
                "rename one file, or give --cases a folder that holds both"
            )
    return list(filter(chosen.includes, by_id.values()))


def select(cases: Sequence[Case], selection: Selection, limits: "Limits | None" = None) -> list[Case]:
    """The selected cases. Selecting nothing is an error, and so is a section or pattern that has no case."""
    if not cases:
        raise UsageError("nothing selected: no case files (*.yaml, *.yml) were found")
    parts = [Selection(sections=[section]) for section in selection.sections]
    parts += [Selection(ids=[pattern]) for pattern in selection.ids]
    if empty := next((part for part in parts if not any(map(part.includes, cases))), None):
        advice = _other_profiles(cases, lambda others: any(map(empty.includes, others)))
        raise UsageError(f"nothing selected: no case matches {empty}{advice}")
    if not (wanted := matching(cases, selection, limits)):
        raise UsageError(f"nothing selected: no case matches {selection}")
    if not (kept := leave_out(wanted, selection, limits)):
        raise UsageError(f"nothing selected: every case is left out by {selection}")
    return kept


def matching(cases: Sequence[Case], selection: Selection, limits: "Limits | None" = None) -> list[Case]:
    """The cases that the selection asks for, before `exclude` and `without` leave any out."""
    included = list(filter(selection.includes, cases))
    if not selection.with_features:
        return included
    users = _users_of(selection.with_features, "--with", included, limits)
    return [case for case in included if case.id in users]


def leave_out(cases: Sequence[Case], selection: Selection, limits: "Limits | None" = None) -> list[Case]:
    """The cases that remain after `exclude` and `without`. `limits` hold if the oracle has to run some."""
    kept = [case for case in cases if not any(_id_matches(case.id, text) for text in selection.exclude)]
    if not selection.without:
        return kept
    users = _users_of(selection.without, "--without", kept, limits)
    return [case for case in kept if case.id not in users]


def _users_of(
    features: Sequence[str], option: str, cases: Sequence[Case], limits: "Limits | None"
) -> set[str]:
    """The ids of the cases that use any of the features."""
    # The one import from a higher layer: only the oracle can say what a user's own case uses.
    from . import tracing

    used = tracing.features_of(cases, limits)
    named = patterns.expand(features, (name for names in used.values() for name in names), option)
    return {case.id for case in cases if not named.isdisjoint(used[case.id])}


def _other_profiles(searched: Sequence[Case], has_match: Callable[[list[Case]], object]) -> str:
    """The end of an error message, if a search among the shipped cases would succeed in another profile."""
    if not searched or profiles.name_at(searched[0].path) is None:
        return ""
    current = profiles.of_cases(searched)
    options = [
        f"--profile {profile.name}"
        for profile in profiles.PROFILES.values()
        if profile != current and has_match(load_corpus(profile=profile.name))
    ]
    return f" in this profile; use {' or '.join(options)}" if options else ""


def in_manual_order(cases: Sequence[Case]) -> list[Case]:
    return sorted(cases, key=lambda case: section_key(case.section))


def left_out_by_version(cases: Sequence[Case], selection: Selection) -> str:
    """A line that counts what `--gnu-version` takes from the selection; empty without that option."""
    others = replace(selection, gnu_version=None)
    return account(filter(others.includes, cases), selection.gnu_version) if selection.gnu_version else ""


def count_left_out_by_version(cases: Sequence[Case], selection: Selection) -> LeftOut:
    """The numbers in that line. `exclude` and `without` count only among the cases that remain."""
    if not selection.gnu_version:
        return LeftOut()
    others = replace(selection, gnu_version=None)
    return count_left_out(filter(others.includes, cases), selection.gnu_version)


def find_case(text: str, cases: Sequence[Case]) -> Case:
    """The one case that `text` names: by its id or its pytest node id, as `--id` would, or by any part."""
    found = _named_by(text, cases)
    if len(found) == 1:
        return found[0]
    if not found:
        advice = _other_profiles(cases, lambda others: _named_by(text, others))
        raise UsageError(f"no case matches {text}{advice or '; `make-conformance list` prints the ids'}")
    listed = [case.id for case in found[:MAX_CANDIDATES]] + ["..."] * (len(found) > MAX_CANDIDATES)
    raise UsageError("\n  ".join([f"{len(found):,} cases match {text}; choose one:", *listed]))


def _named_by(text: str, cases: Sequence[Case]) -> list[Case]:
    wanted = re.sub(r"\.ya?ml(::[^[]+)(\[.*\])?$", r"\1", text)
    return (
        [case for case in cases if case.id == wanted]
        or [case for case in cases if _id_matches(case.id, wanted)]
        or [case for case in cases if fnmatchcase(case.id, f"*{wanted}*")]
        or [case for case in cases if wanted.endswith(f"/{case.id}")]
    )


def is_under(section: str, parent: str) -> bool:
    return section == parent or section.startswith(parent + ".")


def section_key(section: str) -> list[tuple[int, str]]:
    """Sorts sections in the manual's order: 6.2, 6.10, 10.1, B."""
    return [(len(part) if part.isdigit() else 99, part) for part in section.split(".")]


def _id_matches(id: str, pattern: str) -> bool:
    """A pattern may match any part of an id, but one that names a case must reach its end."""
    names_a_case = pattern.partition("::")[2] != ""
    return id == pattern or fnmatchcase(id, f"*{pattern}" if names_a_case else f"*{pattern}*")
