"""The rule context (5.1): the rule that recipe lines are added to, until something ends it."""

from ..disputed import disputed
from ..rules.recording import RuleText, record_rule
from ..state.make import Make


class RuleContext:
    rule: RuleText | None = None

    def __init__(self, make: Make, including: "RuleContext | None" = None) -> None:
        self._make = make
        self._including = including  # that of the makefile with the `include`

    def end(self) -> None:
        """5.1: another rule or a variable definition ends the context, even from an included makefile."""
        if self._including:
            self._including.end()
            self._including = None
        self.record()

    def record(self) -> None:
        """Enter the rule into the data base, now that its recipe is complete."""
        rule, self.rule = self.rule, None
        if rule and rule.targets:
            record_rule(self._make, rule)


@disputed("directive-ends-rule")
def directive_ends_context(make: Make) -> bool:
    """5.1: the context lasts until another rule or a variable definition, and a directive is neither."""
    return False


@disputed("named-makefiles-not-concatenated")
def named_makefile_ends_context(make: Make) -> bool:
    """3.2: the makefiles of `-f` are effectively concatenated."""
    return False
