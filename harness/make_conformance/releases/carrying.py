"""Which verdicts on an earlier version of a case are certain to hold for the edited one.

A pass holds if the case now asks no more than it did, and a failure if it asks no less. Where that cannot be
shown from the two texts, the verdict is lost.
"""

from collections.abc import Callable, Sequence

from msgspec.structs import replace

from ..case import Expect, Step, gnu_expectation, manual_expectation
from ..casefiles.placeholders import ANY, LINES, canonical, matches
from .history import Mark


def carried(mark: Mark, old: Sequence[Step], new: Sequence[Step]) -> Mark:
    if mark is Mark.SKIPPED:  # for what the release lacks, which is no matter of the steps
        return mark
    if mark.passes and not _each(old, new, _may_write_as_much):
        return Mark.UNMEASURED
    if mark is Mark.IDENTICAL and _each(old, new, _stays_identical):
        return mark
    if mark is Mark.IDENTICAL and _each(old, new, _identical_conforms):
        return Mark.PASSES
    if mark.passes and _each(old, new, _stays_conforming):
        stays_different = mark is Mark.CONFORMS and _each(new, old, _stays_identical)
        return mark if stays_different else Mark.PASSES
    if mark is Mark.FAILS and _each(new, old, _stays_conforming):
        return mark
    return Mark.UNMEASURED


def _each(known: Sequence[Step], asked: Sequence[Step], follows: Callable[[Step, Step], bool]) -> bool:
    """Are the `asked` runs the first of the `known` ones, and does each one's result follow?"""
    return len(asked) <= len(known) and all(
        _run_of(one) == _run_of(other) and follows(one, other)
        for one, other in zip(known, asked, strict=False)
    )


def _run_of(step: Step) -> Step:
    return replace(step, expect=None, gnu=None, writes=None)


def _may_write_as_much(known: Step, asked: Step) -> bool:
    return set(known.writes or ()) <= set(asked.writes or ())


def _stays_identical(known: Step, asked: Step) -> bool:
    return _bytes_imply(gnu_expectation(known), gnu_expectation(asked))


def _identical_conforms(known: Step, asked: Step) -> bool:
    return any(_bytes_imply(gnu_expectation(known), side) for side in _sides(asked))


def _stays_conforming(known: Step, asked: Step) -> bool:
    return all(any(_demands_imply(met, side) for side in _sides(asked)) for met in _sides(known))


def _sides(step: Step) -> list[Expect]:
    """On an erratum, either side conforms."""
    return [manual_expectation(step), gnu_expectation(step)]


def _bytes_imply(known: Expect, asked: Expect) -> bool:
    """Is a result that is identical to `known` identical to `asked`?"""
    return (
        known.status == asked.status
        and _stream_implies("stdout", known, asked)
        and _stream_implies("stderr", known, asked)
        and _holds_all([*known.stderr_has, known.stderr], asked.stderr_has)
        and _files_imply(known, asked)
    )


def _demands_imply(known: Expect, asked: Expect) -> bool:
    """Does a result that conforms to `known` conform to `asked`? This follows docs/verdicts.md."""
    texts = [*known.stderr_has, known.stderr] if "stderr" in known.exact else known.stderr_has
    both_fail = "0" not in (known.status, asked.status) and "status" not in asked.exact
    return (
        set(asked.exact) <= set(known.exact)
        and (known.status == asked.status or both_fail)
        and _stream_implies("stdout", known, asked)
        and ("stderr" not in asked.exact or _stream_implies("stderr", known, asked))
        and (bool(known.stderr.strip()) or not asked.stderr.strip())
        and _holds_all(texts, asked.stderr_has)
        and _files_imply(known, asked)
    )


def _stream_implies(stream: str, known: Expect, asked: Expect) -> bool:
    is_freer = asked.any_order or not known.any_order
    return is_freer and _text_implies(getattr(known, stream), getattr(asked, stream), asked.any_order)


def _files_imply(known: Expect, asked: Expect) -> bool:
    return set(asked.absent) <= set(known.absent) and all(
        name in known.files and _text_implies(known.files[name], text) for name, text in asked.files.items()
    )


def _text_implies(known: str, asked: str, any_order: bool = False) -> bool:
    """A wildcard in `known` is read as text, which only a wildcard matches. But one line is not many."""
    if LINES in known and ANY in asked:
        return known == asked
    return matches(asked, canonical(known), any_order=any_order)


def _holds_all(texts: Sequence[str], wanted: Sequence[str]) -> bool:
    return all(any(part in text for text in texts) for part in wanted)
