"""`make-conformance features`: the names that `--without` takes, and the index of them."""

from collections import Counter
from typing import Annotated

from typer import Option

from make_conformance import tracing
from make_conformance.corpus.features import index
from make_conformance.corpus.profiles import PROFILES
from make_conformance.errors import UsageError
from make_conformance.selection import load_corpus
from make_conformance.textio.text import counted, one_line
from make_conformance.tools.authoring import needless

from . import CasesOption, JobsOption, ProfileOption


def command(
    cases: CasesOption = None,
    profile: ProfileOption = None,
    update: Annotated[
        bool, Option("--update", help="In a checkout: put the new and changed shipped cases in the index.")
    ] = False,
    everything: Annotated[
        bool, Option("--all", help="With --update: run every case again, as a change to the oracle needs.")
    ] = False,
    jobs: JobsOption = None,
) -> None:
    """Print each feature, and the number of cases that use it."""
    if everything and not update:
        raise UsageError("--all needs --update")
    if update and (cases or profile):
        raise UsageError("--update covers all the shipped cases, and takes neither --cases nor --profile")
    if update:
        _update({} if everything else index.shipped(), jobs)
        return
    used = tracing.features_of(load_corpus(cases, profile), jobs=jobs)
    for feature, count in sorted(Counter(name for names in used.values() for name in names).items()):
        print(f"{one_line(feature)}\t{count}")


def _update(known: dict[str, index.Entry], jobs: int | None) -> None:
    cases = list({case.id: case for name in PROFILES for case in load_corpus(profile=name)}.values())
    entries = tracing.entries_for(cases, known, jobs=jobs)
    new = [case for case in cases if entries[case.id] != known.get(case.id)]
    entries |= needless.marked(new, entries, jobs)
    changed = sum(entries.get(id) != index.shipped().get(id) for id in entries.keys() | index.shipped())
    index.write(entries, index.PATH)
    print(f"wrote {one_line(str(index.PATH))}: {counted(len(entries), 'case')}, {changed:,} changed")
