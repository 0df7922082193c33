"""Parsing a makefile line by line (3.8), with the directives that it may hold."""

from ..disputed import disputed
from ..reporting.messages import error, fatal
from ..rules.names import resolve_names, split_names
from ..rules.special_targets import notice_special_targets, offer_default_goal
from ..searching.directories import record_vpath
from ..state.database import Makefile
from ..state.make import Make
from ..state.variables import Origin, Scope
from ..text import WHITESPACE, first_word, words
from ..trace import Event
from ..variables.assignment import apply_modifiers, assign, expand_name
from ..variables.assignment_syntax import Assignment, parse_assignment, parse_definition
from ..variables.definitions import define, undefine
from ..variables.expansion import descend, expand
from .conditionals import DIRECTIVES, Conditionals
from .include import open_makefile
from .lines import Lines, join_continuations, without_comment
from .rule_context import RuleContext, directive_ends_context
from .rule_line import read_rule_line
from .rule_syntax import RuleLine, parse_line


def read_makefile(make: Make, makefile: Makefile, scope: Scope, context: RuleContext) -> None:
    """The last rule is left open in `context`."""
    name = makefile.name  # Observed: messages use this one, wherever the file is found
    if (data := open_makefile(make, makefile)) is not None:
        _Parser(make, Lines.of_file(make, name, data), scope, context, makefile.sets_default_goal).parse()


def evaluate(make: Make, text: str, scope: Scope) -> None:
    """8.10: the text is parsed as makefile syntax."""
    lines = Lines(make, text, make.reading, numbered=False)
    context = RuleContext(make)
    _Parser(make, lines, scope, context, eval_sets_default_goal(make)).parse()
    context.record()


@disputed("makefiles-eval-default-goal")
def eval_sets_default_goal(make: Make) -> bool:
    """3.4: the default goal is never taken from the makefiles of MAKEFILES."""
    return not make.is_reading_extra_makefiles


@disputed("skipped-recipe-line-obeyed")
def begins_skipped_rule(make: Make, text: str) -> bool:
    """7.2: a line that begins with a tab belongs to a recipe, even if the rule is skipped."""
    return isinstance(parse_line(text, None), RuleLine)


@disputed("nested-override-define")
def begins_define(make: Make, line: str) -> bool:
    """6.8: `define` directives nest, with or without a modifier."""
    definition = parse_definition(line)
    return first_word(line)[0] == "define" or (definition is not None and definition.directive == "define")


def _is_directive(word: str, rest: str) -> bool:
    if word in ("load", "-load"):
        return not rest.startswith((":", "&:"))  # Observed: older makefiles have a target of this name
    return word in ("export", "unexport", "vpath", "include", "-include", "sinclude")


class _Parser:
    def __init__(
        self, make: Make, lines: Lines, scope: Scope, context: RuleContext, sets_default_goal: bool
    ) -> None:
        self.make = make
        self.lines = lines
        self.scope = scope
        self.sets_default_goal = sets_default_goal
        self.conditionals = Conditionals(make, scope)
        self.context = context
        self.in_ignored_rule = False
        self.in_ignored_define = False

    def parse(self) -> None:
        """3.8, 4.2, 5.1: in a rule context, a line that begins with the recipe prefix is a recipe line."""
        make = self.make
        outer = make.reading
        descend(make)
        while (line := self.lines.next()) is not None:
            rule = self.context.rule
            if (rule or self.in_ignored_rule) and line.startswith(make.modes.recipe_prefix):
                if rule and not self.conditionals.ignoring:
                    rule.add_recipe_line(make, line[1:])
            elif line:
                self._statement(line)
        self.conditionals.check_all_closed()
        make.nesting -= 1
        make.reading = outer

    def _statement(self, line: str) -> None:
        """3.8: a line that is no recipe line is a definition, a directive or a rule."""
        text = without_comment(join_continuations(self.make, line))
        if self.conditionals.ignoring:
            self._ignored_statement(text)
            return
        if self.make.trace.listeners:
            self.make.trace.announce(Event.LINE_READ, self.make.reading, line_text=line)
        if assignment := parse_definition(text):
            self.context.end()
            self._assignment(assignment)
            return
        word, rest = first_word(text)
        if word in DIRECTIVES:
            self.conditionals.obey(word, rest)
        elif _is_directive(word, rest):
            if directive_ends_context(self.make):
                self.context.end()
            self._directive(word, rest)
        elif word:
            self.context.end()
            self._rule(line)

    def _ignored_statement(self, text: str) -> None:
        """7.2: in a branch that is not obeyed, only the conditionals outside a `define` or a recipe count."""
        word, rest = first_word(text)
        if assignment := parse_definition(text):
            self.in_ignored_rule = False
            self.in_ignored_define |= assignment.directive == "define"
        elif self.in_ignored_define:
            self.in_ignored_define = (word, rest) != ("endef", "")
        elif word in DIRECTIVES:
            self.conditionals.obey(word, rest)
            self.in_ignored_rule &= self.conditionals.ignoring
        elif word and not _is_directive(word, rest):
            self.in_ignored_rule = begins_skipped_rule(self.make, text)

    def _directive(self, word: str, rest: str) -> None:
        make = self.make
        make.trace.used(f"directive:{word}", make.reading)
        match word:
            case "export" | "unexport":
                self._export(rest, word == "export")
            case "vpath":
                record_vpath(make, expand(make, rest, self.scope))
            case "include" | "-include" | "sinclude":
                self._include(rest, optional=word != "include")
            case "load":  # 12.2.1: an optional feature, whose absence `-load` forgives
                raise fatal(make, make.reading, "The 'load' operation is not supported on this platform")

    def _rule(self, line: str) -> None:
        """B: outside a rule context, a line that begins with the recipe prefix cannot start a rule."""
        make = self.make
        if line.startswith(make.modes.recipe_prefix):
            raise fatal(make, make.reading, "recipe commences before first target")
        rule = self.context.rule = read_rule_line(make, line, self.scope)
        if rule:
            notice_special_targets(make, rule.targets)
            if self.sets_default_goal:
                offer_default_goal(make, rule.targets)

    def _assignment(self, assignment: Assignment) -> None:
        """6.8: `define` may have an operator after the name. 5.7.2, 6.13: the modifiers mark the variable."""
        make = self.make
        assignment.location = make.reading
        if assignment.directive == "define" and (header := parse_assignment(assignment.name)):
            if header.value:
                error(make, make.reading, "extraneous text after 'define' directive")
            assignment.name, assignment.operator = header.name, header.operator
        name = expand_name(make, assignment, self.scope)
        if assignment.directive == "undefine":
            undefine(make, name, assignment.origin)
            return
        if assignment.directive == "define":
            assignment.value = self._define_body()
        apply_modifiers(assign(make, name, assignment, self.scope), assignment)

    def _define_body(self) -> str:
        """6.8: the value is the lines up to the matching `endef`, without the last newline.

        A line that begins with the recipe prefix is never a directive.
        """
        make = self.make
        start = make.reading
        body: list[str] = []
        depth = 1
        while (line := self.lines.next()) is not None:
            line = join_continuations(make, line)
            word, rest = ("", "") if line.startswith(make.modes.recipe_prefix) else first_word(line)
            if word == "endef" and without_comment(rest).strip(WHITESPACE):
                error(make, self.lines.last_place(), "extraneous text after 'endef' directive")
            if word and begins_define(make, line):
                depth += 1
            elif word == "endef":
                depth -= 1
            if not depth:
                return "\n".join(body)
            body.append(line)
        raise fatal(make, start, "missing 'endef', unterminated 'define'")

    def _export(self, text: str, exported: bool) -> None:
        """5.7.2: the names are expanded and marked.

        Alone, the directive sets the default for all variables.
        """
        make = self.make
        if not text:
            make.trace.used("syntax:export-all", make.reading)
            make.modes.export_all = exported
        for name in words(expand(make, text, self.scope)):
            # Observed: a variable that is not defined becomes so, as empty.
            variable = self.scope.lookup(name) or define(make, name, "", Origin.FILE, location=make.reading)
            variable.export = exported

    def _include(self, text: str, *, optional: bool) -> None:
        """3.3: the names are expanded, wildcards too, and each makefile is read before this one goes on."""
        make = self.make
        for name in resolve_names(make, split_names(make, expand(make, text, self.scope))[0], archives=False):
            makefile = Makefile(
                name,
                included=True,
                optional=optional,
                sets_default_goal=self.sets_default_goal,
                location=make.reading,
            )
            context = RuleContext(make, including=self.context)
            read_makefile(make, makefile, self.scope, context)
            context.record()
