"""Parsing a makefile line by line (3.8), with the directives that it may hold."""

from __future__ import annotations

from .. import expansion
from ..assignment import Assignment, assign, expand_name, parse_assignment, parse_modified_assignment
from ..expansion import expand
from ..messages import error, fatal, where
from ..names import resolve_names, split_names
from ..options import settings
from ..rules import Rule, record_rule
from ..searching.directories import record_vpath
from ..special_targets import notice_targets
from ..text import WHITESPACE, first_word, words
from ..variables import FILE, GLOBAL_SCOPE, Scope, define, undefine
from .conditionals import DIRECTIVES, Conditionals
from .include import Makefile, open_makefile
from .lines import Lines, join_continuations, without_comment
from .rule_line import parse_rule_line


def read_makefile(makefile: Makefile, scope: Scope = GLOBAL_SCOPE) -> bool:
    """Return whether it could be opened."""
    name = makefile.name  # messages use this one, wherever the file is found
    data = open_makefile(makefile)
    if data is not None:
        _Parser(Lines.of_file(name, data), scope, makefile.sets_default_goal).parse()
    return data is not None


def evaluate(text: str, scope: Scope = GLOBAL_SCOPE) -> None:
    """8.10"""
    _Parser(Lines(text, where.reading, numbered=False), scope, True).parse()


class _Parser:
    def __init__(self, lines: Lines, scope: Scope, sets_default_goal: bool) -> None:
        self.lines = lines
        self.scope = scope
        self.sets_default_goal = sets_default_goal
        self.conditionals = Conditionals(scope)
        self.rule: Rule | None = None  # the rule context (5.1)
        self.in_ignored_define = False

    def parse(self) -> None:
        outer = where.reading
        expansion.descend()
        while (line := self.lines.next()) is not None:
            if self.rule and line.startswith(settings.recipe_prefix):
                if not self.conditionals.ignoring:
                    self.rule.add_recipe_line(line[1:])
            elif line:
                self._statement(line)
        self.conditionals.check_all_closed()
        self._end_rule()
        expansion.state.depth -= 1
        where.reading = outer

    def _statement(self, line: str) -> None:
        text = without_comment(join_continuations(line))
        # An assignment comes first, so that a variable may have the name of a directive.
        if assignment := parse_modified_assignment(text):
            if self.conditionals.ignoring:
                self.in_ignored_define |= assignment.directive == "define"
            else:
                self._end_rule()
                self._assignment(assignment)
            return
        word, rest = first_word(text)
        if self.in_ignored_define:
            self.in_ignored_define = (word, rest) != ("endef", "")
        elif word in DIRECTIVES:
            self.conditionals.obey(word, rest)
        elif word and not self.conditionals.ignoring:
            self._end_rule()
            self._directive_or_rule(word, rest, line)

    def _directive_or_rule(self, word: str, rest: str, line: str) -> None:
        if word in ("export", "unexport"):
            self._export(rest, word == "export")
        elif word == "vpath":
            record_vpath(expand(rest, self.scope))
        elif word in ("include", "-include", "sinclude"):
            self._include(rest, optional=word != "include")
        elif word in ("load", "-load") and not rest.startswith((":", "&:")):
            if word == "load":
                raise fatal(where.reading, "The 'load' operation is not supported on this platform")
        elif line.startswith(settings.recipe_prefix):
            raise fatal(where.reading, "recipe commences before first target")
        else:
            self.rule = parse_rule_line(line, self.scope)
            if self.rule:
                notice_targets(self.rule.targets, self.sets_default_goal)

    def _end_rule(self) -> None:
        rule, self.rule = self.rule, None
        if rule and rule.targets:
            record_rule(rule)

    def _assignment(self, assignment: Assignment) -> None:
        location = where.reading
        if assignment.directive == "define" and (header := parse_assignment(assignment.name)):
            if header.value:
                error(location, "extraneous text after 'define' directive")
            assignment.name, assignment.operator = header.name, header.operator
        name = expand_name(assignment, self.scope, location)
        if assignment.directive == "undefine":
            undefine(name, assignment.origin)
            return
        if assignment.directive == "define":
            assignment.value = self._define_body()
        variable = assign(name, assignment, self.scope, location)
        if assignment.export is not None:
            variable.export = assignment.export
        variable.private |= assignment.private

    def _define_body(self) -> str:
        """6.8"""
        start = where.reading
        body: list[str] = []
        depth = 1
        while (line := self.lines.next()) is not None:
            line = join_continuations(line)
            word, rest = ("", "") if line.startswith(settings.recipe_prefix) else first_word(line)
            if word == "endef" and without_comment(rest).strip(WHITESPACE):
                error(self.lines.last_place(), "extraneous text after 'endef' directive")
            depth += (word == "define") - (word == "endef")
            if not depth:
                return "\n".join(body)
            body.append(line)
        raise fatal(start, "missing 'endef', unterminated 'define'")

    def _export(self, text: str, exported: bool) -> None:
        """5.7.2"""
        if not text:
            settings.export_all = exported
        for name in words(expand(text, self.scope)):
            variable = self.scope.lookup(name) or define(name, "", FILE, location=where.reading)
            variable.export = exported

    def _include(self, text: str, *, optional: bool) -> None:
        """3.3"""
        for name in resolve_names(split_names(expand(text, self.scope))[0], archives=False):
            makefile = Makefile(name, included=True, optional=optional, location=where.reading)
            makefile.sets_default_goal = self.sets_default_goal
            read_makefile(makefile, self.scope)
