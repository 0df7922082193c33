"""Which targets one run of a recipe makes (4.10, 10.5.1)."""

from ..state.database import Target
from ..state.make import Make
from ..state.progress import ChosenRule


def peers_of(make: Make, target: Target, rule: ChosenRule) -> list[Target]:
    """The other files that the rule's recipe makes when it runs for the target."""
    if match := rule.match:
        # 10.5.1: the target patterns of a pattern rule are always grouped, with `:` as with `&:`.
        # 10.8: in each one other than the one that matched, the `%` is replaced with the stem.
        others = [pattern for pattern in match.rule.targets if pattern != match.pattern]
        names = [match.name_for(pattern) for pattern in others]
    else:
        # 4.10: the targets before `&:` are a group. Those before `:` are independent, and have no group.
        names = [name for name in rule.group if name != target.name]
    return [make.database.enter(name) for name in names]
