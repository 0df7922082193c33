"""The markup within a sentence of an Info file: quoted code, emphasis and cross-references."""

import re
from typing import Literal, NamedTuple

_REFERENCE = r"\*(?P<note>[Nn])ote (?P<label>[^:]+):(?::| (?P<node>(?:\([\w-]+\))?[^.,)]+)(?:\.(?=[).,;]))?)"
# The closing quote may follow a quote in the code, and may come before the `'s` of a possessive.
_CODE = r"(?<![\w'])'(?!'[\s,)]|'\.(?!\.))(?P<code>.+?)'(?=s\b|'s\b|[^\w']|$)"
_EMPHASIS = r"(?<!\w)(?P<sign>[_*])(?P<emphasis>[A-Za-z][A-Za-z :-]*)(?P=sign)(?!\w)"
_MARKUP = re.compile("|".join([_REFERENCE, _CODE, _EMPHASIS]))


class Span(NamedTuple):
    kind: Literal["text", "code", "emphasis", "reference"]
    text: str
    node: str = ""  # that a reference leads to; another manual's begins with its name in parentheses


def spans(sentence: str) -> list[Span]:
    """A cross-reference becomes "see" and its label, as Info readers show it."""
    found = []
    position = 0
    for match in _MARKUP.finditer(sentence):
        before = sentence[position : match.start()]
        position = match.end()
        if match["note"]:
            if not before.lower().endswith("see "):
                before += "See " if match["note"] == "N" else "see "
            span = Span("reference", match["label"], match["node"] or match["label"])
        else:
            span = Span("code", match["code"]) if match["code"] else Span("emphasis", match["emphasis"])
        found += [Span("text", before), span]
    found.append(Span("text", sentence[position:]))
    return [span for span in found if span.text]
