"""Choosing the rule by which a target is updated (4.11, 10.1, 10.6, and the end of 10.8)."""

from ..patterns import Pattern
from ..rules.names import split_member
from ..rules.secondary import expand_explicit
from ..state.database import Prerequisite, Rule, Target, spell_prerequisites
from ..state.make import Make
from ..state.progress import ChosenRule
from ..trace import Event
from .implicit import Match, Need, Search


def choose_rule(make: Make, target: Target, index: int = 0) -> ChosenRule:
    """The target's rule or, if they are double-colon, the one with this index. It is chosen only once."""
    chosen = make.progress[target].rules
    while len(chosen) <= index:
        chosen.append(_choose(make, target, len(chosen)))
    return chosen[index]


def explicit_prerequisites(make: Make, target: Target) -> list[Prerequisite]:
    """4.11: those of all its ordinary rules. 6.14: and after them, those of `.EXTRA_PREREQS`."""
    progress = make.progress[target]
    if progress.explicit is None:
        written = expand_explicit(make, target, target.rules[0]) if target.rules else []
        progress.explicit = written + target.extra_prerequisites
    return progress.explicit


def _choose(make: Make, target: Target, index: int) -> ChosenRule:
    """10.1: a rule without a recipe gets one from an implicit rule, whose prerequisites come first."""
    progress = make.progress[target]
    written = target.rules[index] if target.rules else Rule(None)
    explicit = expand_explicit(make, target, written) if index else explicit_prerequisites(make, target)
    peers = tuple([name for name in written.group if name != target.name])
    rule = ChosenRule(explicit, written.recipe, written.stem, peers)
    if target.rules and make.trace.listeners:
        spelled = target.name + ":" * (1 + target.double_colon) + spell_prerequisites(explicit)
        section = "4.13" if target.double_colon else "4.11"
        make.trace.announce(
            Event.EXPLICIT_RULE, written.location, section=section, target=target.name, rule=spelled
        )
    if written.recipe is None and not target.phony:  # 4.6: there is no search for a phony target
        if index > 0 or not progress.searched:
            progress.searched = True
            match = _search(make, target, explicit)
            progress.implicit = match and _adopt(make, target, match)
        if implicit := progress.implicit:
            rule = ChosenRule(
                implicit.prerequisites + explicit, implicit.recipe, implicit.stem, implicit.peers
            )
            rule.pattern_rule = implicit.pattern_rule
        elif not target.rules or written.is_stray:
            rule.is_written = False
            _give_default_recipe(make, target, rule)
    rule.is_grouped, rule.is_later = bool(written.group), index > 0
    return rule


def _search(make: Make, target: Target, explicit: list[Prerequisite]) -> Match | None:
    """10.8: for `archive(member)` the search is run on the whole name, and then on `(member)`."""
    name = make.progress[target].name
    make.trace.announce(Event.SEARCH_BEGINS, target=target.name, name=name)
    match = Search(make, name, target, explicit).run()
    if match is None and (member := split_member(make, name)):
        make.trace.announce(Event.MEMBER_SEARCH_BEGINS, target=target.name, name=name)
        match = Search(make, f"({member[1]})", target, explicit).run()
    return match


def _give_default_recipe(make: Make, target: Target, rule: ChosenRule) -> None:
    """10.8, step 8: a file that is no target, and to which no implicit rule applies, gets that of
    `.DEFAULT`.
    """
    default = make.database.find(".DEFAULT")
    if default and default.rules and default.rules[0].recipe:
        rule.recipe, rule.is_default = default.rules[0].recipe, True
        make.trace.announce(Event.DEFAULT_RECIPE, default.rules[0].location, target=target.name)


def _adopt(make: Make, target: Target, match: Match, *, is_link: bool = False) -> ChosenRule:
    """10.8: the rule gives its recipe, stem and prerequisites, and its other targets are made with this
    one.
    """
    pattern_rule, matched, directory, stem, needs = match
    if make.trace.listeners:
        _announce(make, target, match)
    for need in needs:
        _enter_source(make, need, is_terminal=pattern_rule.terminal, of_link=is_link)
    _mark_by_pattern(make, target, matched)
    peers = []
    for pattern in pattern_rule.targets:
        if pattern is not matched:
            peer = make.database.enter(directory + pattern.with_stem(stem))
            _mark_by_pattern(make, peer, pattern)
            make.progress[peer].is_promised = True
            if is_link and make.follows_gnu["double-colon-source-of-link"]:
                add_stray_rule(peer)
            peers.append(peer.name)
    prerequisites = [need.prerequisite for need in needs]
    # Observed: messages about the peers come last one first.
    rule = ChosenRule(prerequisites, pattern_rule.recipe, directory + stem, tuple(peers[::-1]))
    rule.pattern_rule = pattern_rule
    return rule


def _enter_source(make: Make, need: Need, *, is_terminal: bool, of_link: bool) -> None:
    """10.4: a link is entered in the data base with its rule. It is intermediate unless it is mentioned."""
    source = make.database.enter(need.prerequisite.name)
    progress = make.progress[source]
    is_safe = progress.was_there and not make.follows_gnu["existing-file-removed"]
    if not need.from_pattern:
        source.is_mentioned = True
        progress.is_intermediate &= source.intermediate
    elif (need.link or need.is_known) and not (source.is_mentioned or is_safe):
        progress.is_intermediate |= not (source.not_intermediate or make.modes.no_intermediates)
    if of_link and make.follows_gnu["double-colon-source-of-link"]:
        add_stray_rule(source)
    if need.link:
        make.trace.used("rule:chain")
        is_needed_twice = need.from_pattern and progress.implicit is not None
        progress.searched = True
        progress.implicit = _adopt(make, source, need.link, is_link=True)
        progress.is_intermediate |= is_needed_twice and make.follows_gnu["not-intermediate-used-twice"]
    elif is_terminal:  # 10.5.5: no further chaining is allowed beyond a terminal rule
        progress.searched = True


def add_stray_rule(target: Target) -> None:
    """GNU make's side of two errata: a double-colon target is then also sought as if it had no rule."""
    if target.double_colon:
        target.rules.append(Rule(None))
        target.rules[-1].is_stray = True


def _mark_by_pattern(make: Make, target: Target, pattern: Pattern) -> None:
    """4.9: a target pattern under `.PRECIOUS` or `.NOTINTERMEDIATE` stands for the files that its rule
    makes.
    """
    if listed := make.database.find(str(pattern)):
        target.precious |= listed.precious
        if listed.not_intermediate and not target.intermediate:
            target.not_intermediate = True
            make.progress[target].is_intermediate = False


def _announce(make: Make, target: Target, match: Match) -> None:
    rule, _, directory, stem, _ = match
    if rule.builtin:
        make.trace.used("builtin:rules")
        make.trace.used(f"builtin:{rule.builtin}")
    elif rule.from_suffix_rule:
        make.trace.used("rule:suffix", rule.location)
    facts = {"target": target.name, "rule": rule, "stem": directory + stem, "builtin": bool(rule.builtin)}
    make.trace.announce(Event.IMPLICIT_RULE, rule.location, **facts)
