"""The wording of a cause, which every report shares."""

from make_conformance.corpus.features import index
from make_conformance.corpus.features.wording import in_words
from make_conformance.results import Cause, Results
from make_conformance.textio.text import counted

from .markup import code, prose

_JOBS = "option:-j"
_PHRASES = {
    "missing": ("{} is missing", ""),
    "partly-wrong": ("{} is partly wrong", ""),
    "crash": ("crashes on {}", "crashes"),
    "hang": ("hangs on {}", "hangs"),
    "rule": ("fails on the rule {}", ""),
    "broken": ("", "cannot run the simplest makefile"),
}


def of_make(results: Results, name: str) -> list[Cause]:
    """In the order to fix them: crashes and hangs, then the largest."""
    return sorted((cause for cause in results.causes if cause.make == name), key=lambda c: not is_grave(c))


def is_grave(cause: Cause) -> bool:
    return cause.kind in ("broken", "crash", "hang")


def subject(cause: Cause) -> str:
    return cause.feature or cause.rule


def phrase(cause: Cause) -> str:
    """Such as "the `-n` option is missing". What a makefile spells is in backquotes."""
    with_subject, alone = _PHRASES[cause.kind]
    if cause.feature:
        return with_subject.format(in_words(cause.feature))
    return with_subject.format(f"`{cause.rule}`") if cause.rule else alone


def advice(cause: Cause) -> str:
    """A hint at the underlying fault. Most causes have none."""
    if cause.kind == "hang" and (cause.feature == _JOBS or _mostly_use_jobs(cause.ids)):
        return "the make may not run jobs at the same time, and these recipes wait for each other"
    return ""


def as_text(cause: Cause) -> str:
    """One line. It has the feature's name too, which `--with` and `--without` take."""
    name = f" [{cause.feature}]" if cause.feature else ""
    return "; ".join(filter(None, [f"{phrase(cause)}: {extent(cause)}{name}", advice(cause)]))


def as_markdown(cause: Cause) -> str:
    """Like `as_text`, without the extent."""
    name = f" ({code(cause.feature)})" if cause.feature else ""
    return "; ".join(filter(None, [prose(phrase(cause)) + name, advice(cause)]))


def extent(cause: Cause) -> str:
    cases = counted(cause.cases, "case")
    return f"{cases}, of {cause.uses:,} that use it" if cause.kind == "partly-wrong" else cases


def remainder(causes: list[Cause]) -> str:
    """For the causes that a list has no room for."""
    return f"and {counted(len(causes), 'more cause')}, of {counted(sum(c.cases for c in causes), 'case')}"


def _mostly_use_jobs(ids: list[str]) -> bool:
    """Another feature is often blamed, since most cases with `-j` pass when their jobs run in turn."""
    shipped = index.shipped()
    users = [id for id in ids if id in shipped and _JOBS in shipped[id].usage.features]
    return 2 * len(users) > len(ids)
