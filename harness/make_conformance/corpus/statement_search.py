"""Finding statements by their section, their id or their words."""

import re
from collections.abc import Sequence

from make_conformance.errors import UsageError

from . import manual, manual_text, profiles, statements

_PLACE = re.compile(r"(?P<section>(?:[0-9]+|[A-Za-z])(?:\.[0-9]+)*)(?:(?P<number>/[0-9]+)|\.?)")


def find(query: Sequence[str]) -> list[str]:
    """The ids, in the manual's order. An empty query finds all, and finding none is an error."""
    if not query:
        return list(statements.digests())
    places = [place for each in query if (place := _PLACE.fullmatch(each))]
    if len(places) < len(query):
        return _with_words(query)
    wanted = {id for place in places for id in _at(place["section"].upper(), place["number"])}
    return [id for id in statements.digests() if id in wanted]


def section_of(id: str) -> str:
    return id.partition("/")[0]


def _at(section: str, number: str | None) -> list[str]:
    """A section includes those under it."""
    if profiles.of_section(section) != profiles.GNU:
        raise UsageError(f"{section}: only the GNU make manual has numbered statements, not the standard")
    if section not in manual.sections():
        raise UsageError(f"the manual has no section {section}")
    under = [id for id in statements.digests() if f"{section_of(id)}.".startswith(f"{section}.")]
    if not under:
        raise UsageError(
            f"section {manual.heading(section)} has no statements; chapters 2 to 13 and appendix B have them"
        )
    if number is None:
        return under
    if section + number not in under:
        count = sum(section_of(id) == section for id in under)
        raise UsageError(f"there is no statement {section}{number}; section {section} has {count}")
    return [section + number]


def _with_words(query: Sequence[str]) -> list[str]:
    """Each argument is a phrase that must occur. If no statement has the phrases, their words will do."""
    texts = {each.id: _folded(f"{each.term} {each.text}") for each in manual_text.statements()}
    phrases = list(filter(None, map(_folded, query)))
    for wanted in (phrases, " ".join(phrases).split()):
        if wanted and (found := [id for id, text in texts.items() if all(each in text for each in wanted)]):
            return found
    raise UsageError(f"no statement of the manual has the words `{' '.join(query)}`")


def _folded(text: str) -> str:
    """Without the quotes and underscores of Info's markup, which would break a phrase."""
    return " ".join(re.sub(r"""['"]|\b_|_\b""", "", text).lower().split())
