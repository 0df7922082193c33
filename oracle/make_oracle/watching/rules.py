"""The behaviours that show in choosing rules and running their recipes."""

import os
import re
from typing import NamedTuple

from ..state.make import Make
from ..trace import Event, Facts, Location
from .behaviours import Behaviour
from .watcher import Watcher

_SUFFIX_RULE_WITH_PREREQUISITES = re.compile(r"\.[a-z]\w*\.\w+: *[^\s|]")
_CALL_WITH_EFFECTS = re.compile(r"\$[({](?:shell|wildcard|file|eval|info|warning|error)\s")


class _PatternRule(NamedTuple):
    location: Location | None
    targets: list[str]
    prerequisites: list[str]
    is_terminal: bool


class RuleWatcher(Watcher):
    def __init__(self, make: Make) -> None:
        handlers = {
            Event.FEATURE: self._feature,
            Event.RULE_READ: self._rule_read,
            Event.ASSIGNED: self._assigned,
            Event.APPENDED: self._assigned,
            Event.SOURCE_ONLY_MENTIONED: self._source_only_mentioned,
            Event.LINK_SOUGHT: self._link_sought,
            Event.IMPLICIT_RULE: self._implicit_rule,
            Event.UP_TO_DATE: self._up_to_date,
            Event.LOOKED_THROUGH: self._up_to_date,
            Event.IS_MISSING: self._is_missing,
            Event.EXPANDED: self._expanded,
            Event.LACKS_PEER: self._lacks_peer,
            Event.COMPLAINED: self._complained,
            Event.REMOVAL_BEGINS: self._removal_begins,
            Event.JOBSERVER_CREATED: self._jobserver_created,
            Event.COMMAND_PRINTED: self._command_printed,
        }
        super().__init__(make, handlers)
        self._lines_with: dict[str, set[Location | None]] = {}  # by feature
        self._pattern_rules: list[_PatternRule] = []  # in the order in which they were read
        self._targets: set[str] = set()
        self._owners: dict[str, Location | None] = {}  # of target-specific values
        self._passed_over: dict[str, tuple[str, Location | None]] = {}  # by target, the first such rule
        self._with_fixed_link: set[tuple[str, Location | None]] = set()  # targets, each with a rule
        self._with_peers: dict[str, Location | None] = {}  # targets, each with its rule
        self._intermediate: dict[str, Location | None] = {}
        self._never_made: set[str] = set()  # missing files whose rules have no recipe
        self._serial_targets: Location | None = None
        self._has_jobserver = False

    def _feature(self, location: Location | None, facts: Facts) -> None:
        self._lines_with.setdefault(facts["feature"], set()).add(location)

    def _has(self, feature: str, location: Location | None) -> bool:
        return location in self._lines_with.get(feature, ())

    def _assigned(self, location: Location | None, facts: Facts) -> None:
        if facts["owner"]:
            self._owners[facts["owner"]] = location

    def _rule_read(self, location: Location | None, facts: Facts) -> None:
        rule, targets = facts["rule"], facts["targets"]
        prerequisites = [word for word in rule.rpartition(":")[2].split() if word != "|"]
        self._targets.update(targets)
        if targets == [".NOTPARALLEL"] and prerequisites:
            self._serial_targets = location
            self.met(Behaviour.NOTPARALLEL_TARGETS, location, relied_on=self._has_jobserver)
        elif targets == [".INTERMEDIATE"]:
            self._intermediate |= dict.fromkeys(prerequisites, location)
        elif _SUFFIX_RULE_WITH_PREREQUISITES.match(rule):
            is_posix = "target:.POSIX" in self._lines_with
            self.met(Behaviour.SUFFIX_RULE_WITH_PREREQUISITES, location, relied_on=is_posix)
        if "target:.SECONDEXPANSION" in self._lines_with and "$<" in rule:
            self.met(Behaviour.FIRST_IN_SECOND_EXPANSION, location)
        if "%" not in targets[0]:
            if "target:.SECONDEXPANSION" in self._lines_with and _CALL_WITH_EFFECTS.search(rule):
                self.met(Behaviour.LATE_SECOND_EXPANSION, location, relied_on="error " in rule)
            if self._has("rule:grouped", location):
                self.met(Behaviour.GROUP_MEMBER_STALE, location, relied_on=False)
        elif not self._has("rule:cancel", location):
            self._pattern_rules.append(_PatternRule(location, targets, prerequisites, "::" in rule))

    def _source_only_mentioned(self, location: Location | None, facts: Facts) -> None:
        self._passed_over.setdefault(facts["target"], (str(facts["rule"]), location))

    def _link_sought(self, location: Location | None, facts: Facts) -> None:
        if location and facts["source"] in str(facts["rule"]).split():
            self._with_fixed_link.add((facts["target"], location))

    def _implicit_rule(self, location: Location | None, facts: Facts) -> None:
        target = facts["target"]
        passed_over = self._passed_over.pop(target, None)
        if passed_over and passed_over[0] != str(facts["rule"]):
            self.met(Behaviour.MENTION_ELSEWHERE, passed_over[1] or location, relied_on=False)
        if (target, location) in self._with_fixed_link:
            self.met(Behaviour.FIXED_PREREQUISITE_STAYS, location)
        if self._has("rule:pattern-peers", location):
            self._with_peers[target] = location
        chosen_targets = str(facts["rule"]).partition(":")[0].split()
        for rule in self._pattern_rules:
            if rule.location == location and rule.targets == chosen_targets:  # one `$(eval)` can define many
                break
            if self._applies_with_longer_stem(rule, target, facts["stem"]):
                self.met(Behaviour.SHORTEST_STEM, location or rule.location)

    def _applies_with_longer_stem(self, rule: _PatternRule, target: str, stem: str) -> bool:
        for pattern in rule.targets:
            if pattern == "%" and not rule.is_terminal:
                continue  # 10.5.5: it is not considered beside a more specific rule
            prefix, _, suffix = pattern.partition("%")
            name = target if "/" in pattern else os.path.basename(target)  # 10.5.4
            folder = target.removesuffix(name)
            own = name[len(prefix) : len(name) - len(suffix)]
            if own and name == prefix + own + suffix and len(folder + own) > len(stem):
                sources = [
                    folder + word.replace("%", own, 1) if "%" in word else word for word in rule.prerequisites
                ]
                return all(source in self._targets or os.path.exists(source) for source in sources)
        return False

    def _up_to_date(self, _: Location | None, facts: Facts) -> None:
        name = facts["target"]
        if name in self._intermediate and name not in self._targets and os.path.exists(name):
            self.met(Behaviour.INTERMEDIATE_SOURCE_STAYS, self._intermediate[name])

    def _is_missing(self, _: Location | None, facts: Facts) -> None:
        if not facts["has_recipe"]:
            self._never_made.add(facts["target"])

    def _expanded(self, location: Location | None, facts: Facts) -> None:
        is_newer_list = facts["variable"] == "?" and not self._never_made.isdisjoint(facts["value"].split())
        if is_newer_list and os.path.exists(
            facts["within"] or ""
        ):  # for a missing target, all count as newer
            self.met(Behaviour.MISSING_FILE_IS_NEWER, location)

    def _lacks_peer(self, location: Location | None, _: Facts) -> None:
        self.met(Behaviour.GROUP_MEMBER_STALE, location)

    def _command_printed(self, _: Location | None, facts: Facts) -> None:
        """A dry run cannot tell which files the command would make."""
        if facts["target"] in self._with_peers:
            self.met(Behaviour.PEER_NOT_MADE, self._with_peers[facts["target"]], relied_on=False)

    def _complained(self, location: Location | None, facts: Facts) -> None:
        if "did not update peer" in facts["message"]:
            self.met(Behaviour.PEER_NOT_MADE, location, relied_on=False)

    def _removal_begins(self, _: Location | None, facts: Facts) -> None:
        for name in facts["targets"]:
            if name in self._owners:
                self.met(Behaviour.INTERMEDIATE_DESPITE_VALUE, self._owners[name], relied_on=False)

    def _jobserver_created(self, _location: Location | None, _facts: Facts) -> None:
        self._has_jobserver = True
        if self._serial_targets:
            self.met(Behaviour.NOTPARALLEL_TARGETS, self._serial_targets)
