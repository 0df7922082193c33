"""The wording of a cause, which every report shares."""

from make_conformance.results import Cause, Results
from make_conformance.textio.text import counted

_PHRASES = {
    "missing": ("{} is missing", ""),
    "partly-wrong": ("{} is partly wrong", ""),
    "crash": ("crashes on {}", "crashes"),
    "hang": ("hangs on {}", "hangs"),
    "rule": ("rule {}", ""),
    "broken": ("", "cannot run the simplest makefile"),
}


def of_make(results: Results, name: str) -> list[Cause]:
    """In the order to fix them: crashes and hangs, then the largest."""
    return sorted((cause for cause in results.causes if cause.make == name), key=lambda c: not is_grave(c))


def is_grave(cause: Cause) -> bool:
    return cause.kind in ("broken", "crash", "hang")


def subject(cause: Cause) -> str:
    return cause.feature or cause.rule


def phrase(cause: Cause, marked_subject: str | None = None) -> str:
    """Such as `option:-n is missing`."""
    with_subject, alone = _PHRASES[cause.kind]
    return with_subject.format(marked_subject or subject(cause)) if subject(cause) else alone


def extent(cause: Cause) -> str:
    cases = counted(cause.cases, "case")
    return f"{cases}, of {cause.uses:,} that use it" if cause.kind == "partly-wrong" else cases


def remainder(causes: list[Cause]) -> str:
    """For the causes that a list has no room for."""
    return f"and {counted(len(causes), 'more cause')}, of {counted(sum(c.cases for c in causes), 'case')}"
