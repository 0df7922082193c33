"""Keeping programs to a profile, and away from the features that `--without` names.

A feature is recognised here by its spelling, which is quick but only a guess. The oracle has the last word
on a program whose results differ.
"""

import graphlib
import re
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from make_conformance.case import Step
from make_conformance.corpus import profiles
from make_conformance.corpus.features import patterns

from .vocabulary import whole_text

# Whatever a built-in rule or variable is, the standard has some, so all of `builtin:` is let through.
_POSIX_2017 = re.compile(
    r"automatic:[@%*<?][DF]?|builtin:.*|directive:include|operator:=|option:-[Sefiknpqrst]"
    r"|recipe:(?:[@+-]|after-semicolon|interrupt)|rule:suffix"
    r"|syntax:(?:archive-member|command-line-variable|continuation|makefile-on-stdin|substitution-reference)"
    r"|target:\.(?:DEFAULT|IGNORE|POSIX|PRECIOUS|SILENT|SUFFIXES)|variable:(?:MAKE(?:FLAGS|OVERRIDES)?|SHELL)"
)
_ADDED_IN_2024 = re.compile(
    r"automatic:[+^][DF]?|directive:-include|operator:(?:[+?!]|:::?)=|option:-j"
    r"|syntax:(?:computed-name|remade-makefile)|target:\.(?:NOTPARALLEL|PHONY|WAIT)|variable:CURDIR"
)
_TARGET_RULE = re.compile(r"^(\w[^\n:=#]*):(?![:=])([^\n;#]*)(;|\n+\t)?", re.M)

_TARGETS = r"^[^\t\n:=#][^\n:=#]*"
_PATTERN_TARGETS = r"^(?!\t)[^\n:=#]*%[^\n:=#]*"
_COMMAND_START = r"(?:^\t|; )[ @+-]*"
_ARGUMENT = r"^!(?:arg|always) "
_SPELLINGS = {
    "builtin:rules": r"\.(?:c|cc|cpp|sh|[osSfFpryl])$",
    "builtin:variables": r"\b(?:CC|CXX|CPP|ARFLAGS|COMPILE|LINK|OUTPUT_OPTION)\b",
    "recipe:+": _COMMAND_START + r"\+|\A[ @-]*\+[ @-]*\Z",
    "recipe:-": _COMMAND_START + r"-|\A[ @+]*-[ @+]*\Z",
    "recipe:@": _COMMAND_START + r"@|\A[ +-]*@[ +-]*\Z",
    "recipe:after-semicolon": _TARGETS + r":[^\n=]*;",
    "recipe:canned": r"^define .*\n.*\n(?!endef)",
    "rule:cancel": _PATTERN_TARGETS + r":[^\n;=]*$(?!\n\t)",
    "rule:chain": r"\.(?:mid|w[a-d])\b",
    "rule:double-colon": _TARGETS + r"::(?!:?=)|\A::\Z",
    "rule:grouped": r"&:",
    "rule:intermediate-removed": r"\.(?:mid|w[a-d]|INTERMEDIATE)\b",
    "rule:match-anything": r"^% *:",
    "rule:order-only": _TARGETS + r":[^\n;=]*(?<!\$)\||\A[^\n$|]*\|(?!\|)",
    "rule:pattern": _PATTERN_TARGETS + r":(?![^\n;]*=)",
    "rule:pattern-peers": _PATTERN_TARGETS + r"%[^\n:=]*:",
    "rule:static-pattern": _TARGETS + r"::?[^\n:;=]*%[^\n:;=]*:",
    "rule:suffix": r"^(?:\.[a-z]+){1,2}:",
    "rule:terminal": _PATTERN_TARGETS + "::",
    "syntax:archive-member": r"\.a\(",
    "syntax:command-line-variable": _ARGUMENT + r"\w+[:+?!]*=",
    "syntax:computed-name": r"\$[({][^\s(){}:]*\$",
    "syntax:continuation": r"\\$",
    "syntax:else-if": r"\belse +if",
    "syntax:export-all": r"^ *(?:un)?export *$",
    "syntax:library": r"(?<![^\s:])-l\w",
    "syntax:makefile-on-stdin": _ARGUMENT + r"(?:-f)?-$",
    "syntax:pattern-specific": _PATTERN_TARGETS + r":[^\n;]+=",
    "syntax:remade-makefile": r"^(?:\S+\.mk|Makefile) *:",
    "syntax:substitution-reference": r"\$[({][^\s(){}:]+:[^\n)}]*=",
    "syntax:target-specific": _TARGETS + r"::?(?![:=])[^\n;(]*=",
    "syntax:tilde": r"(?<!\S)~",
    "syntax:wildcard": _TARGETS + r":[^\n;=]*(?<![$(])[*?\[]",
    "variable:MAKEOVERRIDES": _ARGUMENT + r"\w+[:+?!]*=|MAKEOVERRIDES",
}


class Steering(NamedTuple):
    profile: profiles.Profile = profiles.GNU
    unwanted: frozenset[str] = frozenset()  # the features that `--without` names or the profile lacks

    @property
    def is_posix(self) -> bool:
        return self.profile != profiles.GNU

    def allows(self, steps: list[Step]) -> bool:
        if not self.keeps_to_profile(steps):
            return False
        arguments = [f"!arg {word}" for step in steps for word in step.args]
        return not self.unwanted or self.allows_text("\n".join([whole_text(steps), *arguments]))

    def allows_text(self, text: str) -> bool:
        """For a whole program, or for a piece of the grammar."""
        return not _any_spelling(self.unwanted).search(text)

    def keeps_to_profile(self, steps: list[Step]) -> bool:
        """The standard speaks only of makefiles that begin with `.POSIX:`."""
        makefile = steps[0].makefile or ""
        return not self.is_posix or (makefile.startswith(".POSIX:\n") and _has_portable_rules(makefile))


EVERYTHING = Steering()


def steering_for(profile: profiles.Profile, without: Iterable[str] = ()) -> Steering:
    unwanted = patterns.expand(list(without))
    if profile != profiles.GNU:
        has = [_POSIX_2017] if profile == profiles.POSIX else [_POSIX_2017, _ADDED_IN_2024]
        unwanted |= {name for name in patterns.known_features() if not any(e.fullmatch(name) for e in has)}
    return Steering(profile, frozenset(unwanted))


def _has_portable_rules(makefile: str) -> bool:
    """The standard gives no meaning to a cycle, or to two sets of commands for one target."""
    graph: graphlib.TopologicalSorter[str] = graphlib.TopologicalSorter()
    with_commands: list[str] = []
    for targets, prerequisites, commands in _TARGET_RULE.findall(makefile):
        for target in targets.split():
            graph.add(target, *prerequisites.split())
            if commands:
                with_commands.append(target)
    try:
        graph.prepare()
    except graphlib.CycleError:
        return False
    return len(with_commands) == len(set(with_commands))


@cache
def _any_spelling(features: frozenset[str]) -> re.Pattern[str]:
    spellings = filter(None, map(_spelling, sorted(features)))
    return re.compile("|".join(spellings) or "(?!)", re.M)


def _spelling(feature: str) -> str | None:
    if feature in _SPELLINGS:
        return _SPELLINGS[feature]
    kind, _, name = feature.partition(":")
    word = re.escape(name)
    match kind:
        case "function":
            return rf"\$[({{](?:call\s+)?{word}[\s,]|\A{word}\Z"
        case "directive" | "target" | "variable":
            return rf"(?<![\w.-]){word}(?![\w.-])"
        case "operator":
            return rf"(?<![:+?!]){word}"
        case "automatic":
            return rf"\$[({{]?{word}"
        case "option" if name.startswith("--"):
            return rf"{word}(?![\w-])"
        case "option":
            return rf"(?<![^ \n=])-(?!include)[BLRSbdeikmnpqrstvw]*{name[1:]}"
    return None
