"""Steps 5 to 8 of the implicit rule search (10.8): choosing a rule, perhaps through a chain (10.4)."""

from __future__ import annotations

import os

from ..database import (
    File,
    Mention,
    Prerequisite,
    enter_file,
    files,
    find_file,
    impossible,
    new_double_colon_entry,
)
from ..errata import follows_gnu
from ..messages import debug
from ..names import resolve_names, split_member
from ..options import settings
from ..patterns import Pattern, with_stem
from ..secondary import ImplicitExpansion, split_deferred
from .candidates import Candidate, candidates_for, describe
from .directories import search_directories

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    _Match = tuple[Candidate, list["_Need"]]


class _Need:
    """A prerequisite of an implicit rule."""

    link: File | None = None  # how it can be made, if it neither exists nor ought to

    def __init__(self, name: str, mention: Mention, is_literal: bool) -> None:
        self.name = name
        self.mention = mention
        self.is_literal = is_literal  # written without `%`, and so named in the makefile


def find_recipe(file: File, depth: int) -> None:
    """Give a file that has no recipe of its own that of an implicit rule or of `.DEFAULT`."""
    if not (file.phony or file.searched):
        debug("i", f"Looking for an implicit rule for '{file.name}'.", depth)
        match = _Search(file, file.name, depth).run()
        if match is None and (member := split_member(file.name)):  # 11.2
            debug("i", f"Looking for archive-member implicit rule for '{file.name}'.", depth)
            match = _Search(file, f"({member[1]})", depth).run()
        if match:
            _apply(match, file)
        file.searched = True
    # 8. If no implicit rule applies, the rule for `.DEFAULT` does.
    if file.recipe is None and not file.is_target and files[".DEFAULT"].recipe:
        debug("i", f"Using default recipe for '{file.name}'.", depth)
        file.recipe = files[".DEFAULT"].recipe


class _Search:
    def __init__(self, file: File, target: str, depth: int, outer: _Search | None = None) -> None:
        self.file = file
        self.target = target
        self.depth = depth + 1
        self.in_chain = outer is not None
        self.any_mention_counts: bool = outer is not None and outer.any_mention_counts
        self.saw_mention = False
        self.needs: list[_Need] = []  # of the rule being tried, those that can be had
        self.own_prerequisites = {prerequisite.file.name for prerequisite in file.prerequisites}

    def run(self) -> _Match | None:
        match = self._try_all()
        # 7. Try again, with every file that is mentioned anywhere taken as one that ought to exist.
        if match is None and self.saw_mention:
            debug("i", f"Searching for a compatibility rule for '{self.target}'.", self.depth - 1)
            self.any_mention_counts = True
            match = self._try_all()
        if "i" in settings.debug:
            outcome = (
                f"Found implicit rule '{describe(match[0].rule)}'" if match else "No implicit rule found"
            )
            debug("i", f"{outcome} for '{self.target}'.", self.depth - 1)
        return match

    def _try_all(self) -> _Match | None:
        candidates = candidates_for(self.target, is_prerequisite=self.in_chain, depth=self.depth)
        # 5. The first rule whose prerequisites all exist or ought to exist applies.
        for candidate in candidates:
            if (needs := self._try(candidate, may_chain=False)) is not None:
                return candidate, needs
        # 6. Try harder: a prerequisite may be made by another implicit rule, unless the rule is terminal.
        if candidates:
            self._say("Trying harder.")
        for candidate in candidates:
            if candidate.may_chain and (needs := self._try(candidate, may_chain=True)) is not None:
                return candidate, needs
        return None

    def _try(self, candidate: Candidate, may_chain: bool) -> list[_Need] | None:
        """The prerequisites, if the rule applies."""
        if "i" in settings.debug:
            self._say(f"Trying pattern rule '{describe(candidate.rule)}' with stem '{candidate.stem}'.")
        if candidate.rule.prerequisites or not follows_gnu["rejected-rule-prerequisites-stay"]:
            self.needs = []
        candidate.rule.in_use = True
        for need in _needs(candidate, self.file):
            if not self._can_be_had(need, candidate, may_chain):
                candidate.rule.in_use = False
                return None
            self.needs.append(need)
        candidate.rule.in_use = False
        return self.needs

    def _can_be_had(self, need: _Need, candidate: Candidate, may_chain: bool) -> bool:
        name = need.name
        kind = "rule" if need.is_literal else "implicit"
        if name in impossible:
            candidate.may_chain = False
            self._reject(candidate, f"{kind} prerequisite '{name}'")
            return False
        self._say(f"Trying {kind} prerequisite '{name}'.")
        known = find_file(name)
        if known and not (known.is_explicit or need.is_literal):
            known.intermediate |= not known.not_intermediate or follows_gnu["not-intermediate-used-twice"]
        if found := self._exists_or_ought_to(name, known, candidate):
            self._say(found)
            return True
        if not may_chain:
            self._say(f"Not found '{name}'.")
            return False
        is_named = need.is_literal or (known and known.is_explicit)
        self._say(f"Looking for a rule with {'explicit' if is_named else 'intermediate'} file '{name}'.")
        link = File(name)  # it enters the data base only if this rule applies
        if match := _Search(link, name, self.depth, self).run():
            _apply(match, link, is_link=True)
            need.link = link
            return True
        if known is None:
            impossible.add(name)
        self._reject(candidate, f"prerequisite '{name}'")
        return False

    def _exists_or_ought_to(self, name: str, known: File | None, candidate: Candidate) -> str | None:
        """5c. Returns the reason."""
        if (known and known.is_target) or name in self.own_prerequisites:
            return f"'{name}' ought to exist."
        if _exists(name):
            return f"Found '{name}'."
        if known and self.any_mention_counts:
            return f"Using compatibility rule '{describe(candidate.rule)}' due to '{name}'."
        if known:
            rule = describe(candidate.rule)
            self._say(f"Prerequisite '{name}' of rule '{rule}' does not qualify as ought to exist.")
            self.saw_mention = True
        path = search_directories(name)  # 4.5.5
        return path and f"Found prerequisite '{name}' as VPATH '{path}'."

    def _reject(self, candidate: Candidate, reason: str) -> None:
        if "i" in settings.debug:
            self._say(f"Rejecting rule '{describe(candidate.rule)}' due to impossible {reason}.")

    def _say(self, text: str) -> None:
        debug("i", text, self.depth)


def _needs(candidate: Candidate, file: File) -> Iterator[_Need]:
    """5b. In each prerequisite the stem takes the place of `%`, and the directory goes in front."""
    for mention in candidate.rule.prerequisites:
        if mention.deferred:
            expansion = ImplicitExpansion(file, candidate.directory, candidate.stem)
            for word in split_deferred(mention.name):
                for expanded in expansion.mentions(word):
                    yield _Need(expanded.name, expanded, "%" not in word)
            continue
        prefix, percent, suffix = mention.name.partition("%")
        written = candidate.directory + prefix + candidate.stem + suffix if percent else prefix
        for name in resolve_names([written]) if written else ():
            yield _Need(name, mention, not percent)


def _exists(name: str) -> bool:
    if member := split_member(name):
        from ..archives import member_date

        return member_date(*member) is not None
    return os.access(name, os.F_OK, follow_symlinks=False)


def _apply(match: _Match, file: File, is_link: bool = False) -> None:
    """The rule's prerequisites go before those that the file had."""
    candidate, needs = match
    added = []
    for need in needs:
        # The sources of a link enter the data base with it, so the rest of this search does not know them.
        source = File(need.name) if is_link and not need.link else enter_file(need.name)
        # 10.5.5: the prerequisites of a terminal rule are not remade by implicit rules.
        source.searched |= candidate.rule.terminal and not need.link
        added.append(Prerequisite(source, need.mention))
    # Last first, which shows when a file is needed twice, or is a link of its own chain.
    file.prerequisites = file.prerequisites.copy()
    for need, prerequisite in zip(reversed(needs), reversed(added), strict=True):
        if need.link:
            _enter_link(prerequisite.file, need.link, need.is_literal)
        file.prerequisites.insert(0, prerequisite)
    if file.unexpanded:
        file.unexpanded = [*added, *file.unexpanded]
    file.recipe, file.stem = candidate.rule.recipe, candidate.directory + candidate.stem
    _mark_as_target(file, candidate.target)
    for pattern in candidate.rule.targets:
        if pattern is not candidate.target:
            peer = enter_file(with_stem(pattern, file.stem))
            if peer.double_colon:  # the pattern rule is one more of its rules
                peer = new_double_colon_entry(peer)
            _mark_as_target(peer, pattern)
            file.peers = [peer, *file.peers]


def _enter_link(file: File, link: File, is_literal: bool) -> None:
    """10.4: a file in the middle of a chain is intermediate, unless the makefile names it."""
    file.recipe, file.stem = link.recipe, link.stem
    file.prerequisites, file.peers = link.prerequisites, link.peers
    for prerequisite in file.prerequisites:
        source = enter_file(prerequisite.file.name)
        if source.double_colon and follows_gnu["double-colon-source-of-link"]:
            source = new_double_colon_entry(source)
        source.searched |= prerequisite.file.searched
        prerequisite.file = source
    file.is_target = file.searched = True
    file.precious |= link.precious
    file.not_intermediate |= link.not_intermediate
    file.is_explicit |= is_literal
    file.intermediate |= not (file.is_explicit or file.not_intermediate)


def _mark_as_target(file: File, pattern: Pattern) -> None:
    """`.PRECIOUS` and `.NOTINTERMEDIATE` may list the target pattern (4.9)."""
    listed = files.get(with_stem(pattern, "%"))
    file.is_target = True
    file.precious |= bool(listed and listed.precious)
    file.not_intermediate |= settings.no_intermediates or bool(listed and listed.not_intermediate)
