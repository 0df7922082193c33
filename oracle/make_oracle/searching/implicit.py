"""Steps 5 to 7 of the implicit rule search (10.8): which of the candidates applies."""

from collections.abc import Iterator
from typing import NamedTuple

from ..rules.archives import member_date
from ..rules.names import resolve_names, split_member
from ..rules.secondary import expand_implicit
from ..state.database import Deferred, PatternRule, Prerequisite, Target
from ..state.make import Make
from ..system.files import exists
from ..trace import Event
from .candidates import Candidate, candidates_for
from .directories import search_directories


class Need(NamedTuple):
    """A prerequisite that a pattern rule gives to a target."""

    prerequisite: Prerequisite
    from_pattern: bool  # otherwise the makefile mentions it by name
    link: "Match | None" = None  # how it can be made, if it neither exists nor ought to (10.4)


class Match(NamedTuple):
    """A rule that applies."""

    candidate: Candidate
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
            self._announce(
                Event.RULE_APPLIES if match else Event.NO_RULE_APPLIES, match and match.candidate.rule
            )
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
            if not candidate.rule.terminal and (match := self._try(candidate, may_chain=True)):
                return match
        return None

    def _try(self, candidate: Candidate, *, may_chain: bool) -> Match | None:
        rule = candidate.rule
        if self.is_traced:
            self._announce(Event.RULE_TRIED, rule, stem=candidate.stem)
        needs = []
        for prerequisite, from_pattern in self._prerequisites(candidate):
            name, link = prerequisite.name, None
            if name in self.make.impossible:
                self._announce_source(Event.SOURCE_KNOWN_IMPOSSIBLE, rule, name, from_pattern)
                return None
            if self.is_traced:
                self._announce_source(Event.SOURCE_TRIED, rule, name, from_pattern)
            if not self._exists_or_ought_to(name, rule):
                if not may_chain:
                    if self.is_traced:
                        self._announce(Event.SOURCE_MISSING, rule, source=name)
                    return None
                if (link := self._link_for(name, rule)) is None:
                    self._announce(Event.SOURCE_IMPOSSIBLE, rule, source=name)
                    return None
            needs.append(Need(prerequisite, from_pattern, link))
        return Match(candidate, needs)

    def _prerequisites(self, candidate: Candidate) -> Iterator[tuple[Prerequisite, bool]]:
        """5b: the stem is put in for the `%`, and the directory goes before each name that had one."""
        make, (rule, _, directory, stem) = self.make, candidate
        for written in rule.prerequisites:
            if isinstance(written, Deferred):
                target = self.target if not self.chain else make.database.find(self.name) or Target(self.name)
                yield from expand_implicit(make, target, self.explicit, written.text, directory, stem)
            elif "%" in written.name:
                name = directory + written.name.replace("%", stem, 1)
                for name in resolve_names(make, [name]) if _is_not_plain(name) else (name,):  # noqa: B020
                    yield Prerequisite(name, written.order_only, written.waits), True
            else:
                yield written, False
        for extra in make.database.extra_prerequisites:  # 6.14
            yield extra, False

    def _exists_or_ought_to(self, name: str, rule: PatternRule) -> bool:
        """5c: a file ought to exist if it is a target, or an explicit prerequisite of this file."""
        make = self.make
        known = make.database.find(name)
        if known and (
            known.is_target
            or make.progress[known].implicit  # 10.4: as if it had been mentioned, with its rule
            or make.progress[known].is_promised
            or any(each.name == known.name for each in self.explicit)
        ):
            self._announce(Event.SOURCE_OUGHT_TO_EXIST, rule, source=name)
            return True
        if exists(name) or self._is_in_archive(name):
            self._announce(Event.SOURCE_EXISTS, rule, source=name)
            return True
        if known and self.any_mention_suffices:
            self._announce(Event.SOURCE_MENTION_SUFFICES, rule, source=name)
            return True
        if known:
            self._announce(Event.SOURCE_ONLY_MENTIONED, rule, source=name)
            self.has_met_mention = True
        if path := search_directories(make, name):  # 4.5.5
            self._announce(Event.SOURCE_FOUND_BY_SEARCH, rule, source=name, path=path)
            return True
        return False

    def _is_in_archive(self, name: str) -> bool:
        member = name[-1] == ")" and split_member(self.make, name)
        return bool(member and member_date(*member))

    def _link_for(self, name: str, rule: PatternRule) -> Match | None:
        """6d: follow this algorithm recursively, to see if an implicit rule can make the prerequisite."""
        make = self.make
        known = make.database.find(name)
        if self.is_traced:
            self._announce(Event.LINK_SOUGHT, rule, source=name, kind="explicit" if known else "intermediate")
        search = Search(make, name, self.target, [], (*self.chain, rule))
        search.any_mention_suffices = self.any_mention_suffices
        link = search.run()
        if link is None and known is None:
            make.impossible.add(name)  # or the ways to fail would multiply with each link
        return link

    def _announce_source(self, event: Event, rule: PatternRule, name: str, from_pattern: bool) -> None:
        self._announce(event, rule, source=name, kind="implicit" if from_pattern else "rule")

    def _announce(self, event: Event, rule: PatternRule | None = None, **facts: object) -> None:
        if self.is_traced:
            facts |= {"target": self.target.name, "name": self.name, "links": len(self.chain), "rule": rule}
            self.make.trace.announce(event, rule.location if rule else None, **facts)


def _is_not_plain(name: str) -> bool:
    """Might `resolve_names` make something else of it? Asking first saves time."""
    return name[0] in ".~" or "*" in name or "?" in name or "[" in name
