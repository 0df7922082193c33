"""The values that the shell offers for an option. Each imports what it needs, so that no command waits."""

from collections.abc import Callable, Iterable


def case_ids(incomplete: str) -> list[str]:
    """The index has every shipped id, and is read much faster than the cases. Folders come one at a time."""
    from make_conformance.corpus.features import index

    ids = _beginning_with(incomplete, index.shipped())
    while True:
        cuts = {id[: id.find("/", len(incomplete)) + 1] or id for id in ids}
        if len(cuts) != 1 or not (incomplete := min(cuts)).endswith("/"):
            return sorted(cuts)


def features(incomplete: str) -> list[str]:
    from make_conformance.corpus.features import patterns

    return _beginning_with(incomplete, sorted(patterns.known_features()))


def sections(incomplete: str) -> list[str]:
    from make_conformance.corpus import manual

    return _beginning_with(incomplete, [*manual.sections(), *manual.standard_sections()])


def one_of(*values: str) -> Callable[[str], list[str]]:
    def complete(incomplete: str) -> list[str]:
        return _beginning_with(incomplete, values)

    return complete


def _beginning_with(start: str, values: Iterable[str]) -> list[str]:
    return [value for value in values if value.startswith(start)]
