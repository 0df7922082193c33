"""The grammar of rule lines (3.8, 4.2, 6.11), without running a make."""

import pytest

from make_oracle.reading.rule_syntax import (
    MacroLine,
    RuleLine,
    parse_expanded_line,
    parse_line,
    split_off_recipe,
)


@pytest.mark.parametrize(
    ("text", "tree"),
    [
        ("a b: c # d; e", RuleLine("a b", ":", " c ", None)),
        ("a:: b; c # d", RuleLine("a", "::", " b", " c # d")),
        ("a b &:;", RuleLine("a b ", "&:", "", "")),
        ("$(v:a=b): $(subst ;,#,c)", RuleLine("$(v:a=b)", ":", " $(subst ;,#,c)", None)),
        (r"a\:b: c", RuleLine(r"a\:b", ":", " c", None)),
        ("a: b c=d", RuleLine("a", ":", " b c=d", None)),
        ("$(rule); c", MacroLine("$(rule)", " c")),
        ("$(head) v = $(late)", MacroLine("$(head) v ", None)),
    ],
)
def test_a_line_is_split_at_the_separators_that_are_written(text, tree):
    line = parse_line(*split_off_recipe(text))
    assert (type(line), line) == (type(tree), tree)


def test_an_assignment_after_the_colon_is_a_specific_value():
    targets, assignment, more = parse_line(*split_off_recipe("a b: private export v += x; y"))
    assert (targets, more) == ("a b", " y")
    assert (assignment.name, assignment.operator, assignment.value) == ("v", "+=", "x")
    assert assignment.private and assignment.export


def test_prerequisites_from_a_macro_are_not_expanded_twice():
    assert parse_expanded_line("a: $b", " $(c)", None) == RuleLine("a", ":", " $$b $(c)", None)
