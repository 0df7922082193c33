"""Telling the trace what the choice of a rule has tried and found. Nothing is decided here."""

from ..state.database import PatternRule, Prerequisite, Rule, Target, spell_prerequisites
from ..state.make import Make
from ..trace import Event
from .implicit import Attempt, Finding, Need, Sought, has_succeeded, is_only_mentioned

_EVENTS = {
    Finding.OUGHT_TO_EXIST: Event.SOURCE_OUGHT_TO_EXIST,
    Finding.EXISTS: Event.SOURCE_EXISTS,
    Finding.MENTIONED: Event.SOURCE_MENTION_SUFFICES,
    Finding.MISSING: Event.SOURCE_MISSING,
    Finding.CANNOT_BE_MADE: Event.SOURCE_IMPOSSIBLE,
}


def announce_explicit_rule(make: Make, target: Target, rule: Rule, prerequisites: list[Prerequisite]) -> None:
    if not make.trace.listeners or not target.rules:
        return
    colon, section = ("::", "4.13") if target.double_colon else (":", "4.11")
    spelled = target.name + colon + spell_prerequisites(prerequisites)
    make.trace.announce(Event.EXPLICIT_RULE, rule.location, section=section, target=target.name, rule=spelled)


def announce_implicit_rule(make: Make, target: Target, found: Attempt) -> None:
    if not make.trace.listeners:
        return
    rule, match = found.rule, found.match
    if found.sought.chain:
        make.trace.used("rule:chain")
    if rule.builtin:
        make.trace.used("builtin:rules")
        make.trace.used(f"builtin:{rule.builtin}")
    elif rule.from_suffix_rule:
        make.trace.used("rule:suffix", rule.location)
    facts = {"rule": rule, "stem": match.directory + match.stem, "builtin": bool(rule.builtin)}
    make.trace.announce(Event.IMPLICIT_RULE, rule.location, target=target.name, **facts)


def announce_default_rule(make: Make, target: Target, default: Rule) -> None:
    make.trace.announce(Event.DEFAULT_RECIPE, default.location, target=target.name)


def announce_search(make: Make, sought: Sought, attempts: list[Attempt]) -> None:
    if not make.trace.wants_decisions():
        return
    name = make.progress[sought.target].name
    event = Event.SEARCH_BEGINS if sought.name == name else Event.MEMBER_SEARCH_BEGINS
    make.trace.announce(event, target=sought.target.name, name=name)
    _announce_attempts(make, sought, attempts)


def _announce_attempts(make: Make, sought: Sought, attempts: list[Attempt]) -> None:
    for rule in sought.chain:
        _announce(make, sought, Event.RULE_IN_USE, rule)
    _announce_steps_5_and_6(make, sought, [each for each in attempts if each.sought is attempts[0].sought])
    if repeated := [each for each in attempts if each.sought is not attempts[0].sought]:
        _announce(make, sought, Event.TRYING_MENTIONS)
        _announce_steps_5_and_6(make, sought, repeated)
    if has_succeeded(attempts):
        _announce(make, sought, Event.RULE_APPLIES, attempts[-1].rule)
    else:
        _announce(make, sought, Event.NO_RULE_APPLIES)


def _announce_steps_5_and_6(make: Make, sought: Sought, attempts: list[Attempt]) -> None:
    direct = [attempt for attempt in attempts if not attempt.may_chain]
    for attempt in attempts:
        _announce(make, sought, Event.RULE_TRIED, attempt.rule, stem=attempt.match.stem)
        for need in attempt.needs:
            _announce_need(make, sought, attempt.rule, need)
        if attempt is direct[-1] and not attempt.applies:
            _announce(make, sought, Event.TRYING_HARDER)


def _announce_need(make: Make, sought: Sought, rule: PatternRule, need: Need) -> None:
    first = Event.SOURCE_KNOWN_IMPOSSIBLE if need.finding is Finding.FAILED_BEFORE else Event.SOURCE_TRIED
    _announce(make, sought, first, rule, source=need.name, kind="implicit" if need.from_pattern else "rule")
    if is_only_mentioned(need):
        _announce(make, sought, Event.SOURCE_ONLY_MENTIONED, rule, source=need.name)
    if need.path:
        _announce(make, sought, Event.SOURCE_FOUND_BY_SEARCH, rule, source=need.name, path=need.path)
    if need.search is not None:
        kind = "explicit" if need.is_known else "intermediate"
        _announce(make, sought, Event.LINK_SOUGHT, rule, source=need.name, kind=kind)
        _announce_attempts(make, Sought(need.name, sought.target, [], (*sought.chain, rule)), need.search)
    if need.finding in _EVENTS:
        _announce(make, sought, _EVENTS[need.finding], rule, source=need.name)


def _announce(
    make: Make, sought: Sought, event: Event, rule: PatternRule | None = None, **facts: object
) -> None:
    facts |= {"target": sought.target.name, "name": sought.name, "links": len(sought.chain), "rule": rule}
    make.trace.announce(event, rule.location if rule else None, **facts)
