"""Steps 5 to 7 of the implicit rule search (10.8): which of the candidates applies."""

import os
from collections.abc import Iterable
from typing import NamedTuple

from ..patterns import Pattern
from ..rules.archives import member_date
from ..rules.names import resolve_names, split_member
from ..rules.secondary import expand_implicit
from ..state.database import Deferred, PatternRule, Prerequisite, Target, Written
from ..state.make import Make
from ..trace import Event
from .candidates import Candidate, candidates_for
from .directories import search_directories


class Need(NamedTuple):
    """A prerequisite that a pattern rule gives to a target."""

    prerequisite: Prerequisite
    from_pattern: bool  # otherwise the makefile mentions it by name
    is_known: bool  # the data base has it already
    link: "Match | None"  # how it can be made, if it neither exists nor ought to (10.4)


class Match(NamedTuple):
    """A rule that applies."""

    rule: PatternRule
    pattern: Pattern
    directory: str
    stem: str
    needs: list[Need]


class Search:
    """The search for a rule for one file."""

    def __init__(
        self,
        make: Make,
        name: str,
        target: Target,
        explicit: list[Prerequisite],
        chain: tuple[PatternRule, ...] = (),
    ) -> None:
        self.make = make
        self.name = name
        self.target = target  # the file itself or, for a link of a chain, the one at its end
        self.explicit = explicit  # the file's own prerequisites
        self.chain = chain
        self.any_mention_suffices = False  # step 7
        self.has_met_mention = False  # so step 7 could make a difference
        self.found: list[Need] = []  # for the rule that was tried last
        self.has_search_paths = bool(make.database.selective_paths or make.database.general_path)
        self.is_traced = bool(make.trace.listeners)

    def run(self) -> Match | None:
        """10.8: the first candidate that applies, preferring one that needs no chain."""
        candidates = candidates_for(self.make, self.name, self.chain)
        for rule in self.chain if self.is_traced else ():
            self._announce(Event.RULE_IN_USE, rule)
        match = self._first_that_applies(candidates)
        # 7. Try again, and now a file ought to exist if the makefile mentions it for any target.
        if match is None and self.has_met_mention and not self.any_mention_suffices:
            self._announce(Event.TRYING_MENTIONS)
            self.any_mention_suffices = True
            match = self._first_that_applies(candidates)
        if self.is_traced:
            self._announce(Event.RULE_APPLIES if match else Event.NO_RULE_APPLIES, match and match.rule)
        return match

    def _first_that_applies(self, candidates: list[Candidate]) -> Match | None:
        # 5. A rule applies if all its prerequisites exist or ought to exist.
        for candidate in candidates:
            if match := self._try(candidate, may_chain=False):
                return match
        # 6. Try harder: a rule that is not terminal also applies if implicit rules can make the others.
        if candidates and self.is_traced:
            self._announce(Event.TRYING_HARDER)
        for candidate in candidates:
            if not candidate[0].terminal and (match := self._try(candidate, may_chain=True)):
                return match
        return None

    def _try(self, candidate: Candidate, may_chain: bool) -> Match | None:
        make, (rule, _, directory, stem) = self.make, candidate
        if self.is_traced:
            self._announce(Event.RULE_TRIED, rule, stem=stem)
        if self.found and not rule.prerequisites and make.follows_gnu["rejected-rule-prerequisites-stay"]:
            return Match(*candidate, self.found)
        self.found = []
        for written in rule.prerequisites:
            for name, place, from_pattern in self._names_for(written, directory, stem):
                if not self._can_have(name, place, from_pattern, rule, may_chain):
                    return None
        for extra in make.database.extra_prerequisites:  # 6.14
            if not self._can_have(extra.name, extra, False, rule, may_chain):
                return None
        return Match(*candidate, self.found)

    def _names_for(
        self, written: Written, directory: str, stem: str
    ) -> Iterable[tuple[str, Prerequisite, bool]]:
        """5b: the stem is put in for the `%`, and the directory goes before each name that had one."""
        if isinstance(written, Deferred):  # 3.9
            target = (
                self.target if not self.chain else self.make.database.find(self.name) or Target(self.name)
            )
            expanded = expand_implicit(self.make, target, self.explicit, written.text, directory, stem)
            return ((each.name, each, from_pattern) for each, from_pattern in expanded)
        if "%" not in written.name:
            return ((written.name, written, False),)
        name = directory + written.name.replace("%", stem, 1)
        if name[0] in ".~" or "*" in name or "?" in name or "[" in name:  # 4.4
            return [(each, written, True) for each in resolve_names(self.make, [name])]
        return ((name, written, True),)

    def _can_have(
        self, name: str, written: Prerequisite, from_pattern: bool, rule: PatternRule, may_chain: bool
    ) -> bool:
        """5c, 6e: the prerequisite exists or ought to, or in step 6 can be made.

        It is then noted as found.
        """
        make, link = self.make, None
        if self.is_traced:
            event = Event.SOURCE_KNOWN_IMPOSSIBLE if name in make.impossible else Event.SOURCE_TRIED
            self._announce(event, rule, source=name, kind="implicit" if from_pattern else "rule")
        if name in make.impossible:
            return False
        known = make.database.find(name)
        if not self._exists_or_ought_to(name, known, rule):
            link = self._link_for(name, known, rule) if may_chain else None
            if link is None:
                if self.is_traced:
                    self._announce(
                        Event.SOURCE_IMPOSSIBLE if may_chain else Event.SOURCE_MISSING, rule, source=name
                    )
                return False
        self.found.append(Need(Prerequisite(name, *written[1:]), from_pattern, known is not None, link))
        return True

    def _exists_or_ought_to(self, name: str, known: Target | None, rule: PatternRule) -> bool:
        """5c: a file ought to exist if it is a target, or an explicit prerequisite of this file."""
        make = self.make
        if known and (
            known.is_target
            or make.progress[known].implicit  # 10.4: as if it had been mentioned, with its rule
            or make.progress[known].is_promised
            or any(each.name == known.name for each in self.explicit)
        ):
            self._announce(Event.SOURCE_OUGHT_TO_EXIST, rule, source=name)
            return True
        if (
            make.listings.exists(name)
            or (name[-1] == ")" and self._is_in_archive(name))
            or (make.options.check_symlink_times and os.path.islink(name))
        ):
            self._announce(Event.SOURCE_EXISTS, rule, source=name)
            return True
        if known and self.any_mention_suffices:
            self._announce(Event.SOURCE_MENTION_SUFFICES, rule, source=name)
            return True
        if known:
            self._announce(Event.SOURCE_ONLY_MENTIONED, rule, source=name)
            self.has_met_mention = True
        if self.has_search_paths and (path := search_directories(make, name)):  # 4.5.5
            self._announce(Event.SOURCE_FOUND_BY_SEARCH, rule, source=name, path=path)
            return True
        return False

    def _is_in_archive(self, name: str) -> bool:
        member = split_member(self.make, name)
        return bool(member and member_date(*member))

    def _link_for(self, name: str, known: Target | None, rule: PatternRule) -> Match | None:
        """6d: follow this algorithm recursively, to see if an implicit rule can make the prerequisite."""
        make = self.make
        if self.is_traced:
            self._announce(Event.LINK_SOUGHT, rule, source=name, kind="explicit" if known else "intermediate")
        search = Search(make, name, self.target, [], (*self.chain, rule))
        search.any_mention_suffices = self.any_mention_suffices
        link = search.run()
        if link is None and known is None:
            make.impossible.add(
                name
            )  # Observed: no other chain tries again to make it, until a command has run
        return link

    def _announce(self, event: Event, rule: PatternRule | None = None, **facts: object) -> None:
        if self.is_traced:
            facts |= {"target": self.target.name, "name": self.name, "links": len(self.chain), "rule": rule}
            self.make.trace.announce(event, rule.location if rule else None, **facts)
