"""Which suite gave a result: its version, and a digest of its case files."""

import hashlib
from collections.abc import Collection, Iterable
from functools import cache

import make_oracle

from . import source_version
from .case import Case
from .corpus import profiles
from .corpus.profiles import Profile
from .loader import case_files

OWN_CASES = "own cases"


@cache
def suite_version() -> str:
    """The build writes the version into the package. A checkout has to ask git."""
    is_built = make_oracle.__version__ != source_version.UNKNOWN
    return make_oracle.__version__ if is_built else source_version.version_of()


@cache
def shipped_corpus(profile: Profile) -> str:
    """Such as `gnu 3fa2c1d0`."""
    digest = hashlib.sha256()
    for folder in profile.folders:
        for path in case_files(folder):
            digest.update(f"{path.relative_to(folder).as_posix()}\0".encode() + path.read_bytes() + b"\0")
    return f"{profile.name} {digest.hexdigest()[:8]}"


def corpus_of(cases: Iterable[Case], profile: Profile = profiles.GNU) -> str:
    """The shipped corpora that the cases are from, and `own cases` if there are others."""
    folders = {case.path and case.path.parent for case in cases}
    return describe_corpora({profiles.name_at(folder) for folder in folders}, profile)


def describe_corpora(names: Collection[str | None], profile: Profile = profiles.GNU) -> str:
    """The cases that the run's profile shares with an earlier edition count as its own."""
    used = [each for name, each in profiles.PROFILES.items() if name in names]
    corpora = dict.fromkeys(profile if each in profile.editions else each for each in used)
    shipped = list(map(shipped_corpus, corpora))
    return " and ".join([*shipped, OWN_CASES] if None in names else shipped)


def describe() -> str:
    """What `--version` prints."""
    corpora = [f"corpus {shipped_corpus(each)}: {each.title}" for each in profiles.PROFILES.values()]
    return "\n".join([f"make-conformance {suite_version()}", *corpora])
