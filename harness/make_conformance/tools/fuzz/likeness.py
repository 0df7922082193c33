"""Telling whether two differences probably have one cause."""

import re
from typing import NamedTuple

from make_conformance.tools.reduce.comparison import Difference

from .safety import texts_of

_FEATURE = re.compile(
    r"(?<=\$[({])(?!info)[a-z-]{2,}(?=\s)"  # a function, other than the one that shows values
    r"|\b(?:ifn?eq|ifn?def|(?:un)?define|(?:un)?export|override|private|s?include|vpath)\b"
    r"|(?<![\w.])\.?[A-Z][A-Z_]{3,}\b"  # a special target or variable
    r"|::+=?|[+?!]=|&:|\\\n|\\[#%: ]|(?<!\$)\||%(?=\S*:)"
    r"|\$[<^+?*|%]|\$\([@<^+?*%][DF]\)"
    r"|(?<!\S)--[a-z-]+|(?<!\S)-[A-Za-z](?![a-z]{2})"
)


class Likeness(NamedTuple):
    symptoms: frozenset[str]
    features: frozenset[str]  # the functions, directives, operators and options that the program uses

    def explains(self, other: "Likeness") -> bool:
        """Does `other` show the same symptoms, and use all that this one needed to show them?"""
        uses_all = self.features <= other.features if self.features else not other.features
        return self.symptoms == other.symptoms and uses_all


def likeness(difference: Difference) -> Likeness:
    texts = [text for step in difference.steps for text in (*texts_of(step), *step.env)]
    return Likeness(difference.symptoms, frozenset(_FEATURE.findall("\n".join(texts))))
