"""An author's mistake is answered with its line and its fix."""

import pytest

from make_conformance.errors import UsageError
from make_conformance.loader import load_cases

HEAD = "section: 5\nrule: A rule.\ncases:\n  - name: c\n"


@pytest.mark.parametrize(
    ("body", "line", "fix"),
    [
        ("    expect:\n      stdout: *.c\n", 6, "needs quotes: `stdout: '*.c'`"),
        ("    expect:\n      stdout: *all\n", 6, "quote a value that begins with `*`"),
        ("    expect:\n      stdout: @echo it's\n", 6, "needs quotes: `stdout: '@echo it''s'`"),
        ("    expect:\n      stdout: %.o\n", 6, "`stdout: '%.o'`"),
        ("    expect:\n      stdout: make: done\n", 6, "`stdout: 'make: done'`"),
        ("    expect:\n      stdout: {{dir}}/a\n", 6, "quote"),
        ("    expect:\n      stdout: [blue]\n", 6, "put quotes around"),
        ("    args: [-f, *.mk]\n", 5, "needs quotes: '*.mk'"),
        ("    expect: {stdout: @echo}\n", 5, "needs quotes: '@echo'"),
        ("\texpect: {}\n", 5, "this key is indented with a tab"),
        ("    makefile: |\n      all:\n\texpect: {}\n", 7, "this key is indented with a tab"),
        ("    expect:\n    \tstdout: a\n", 6, "this key is indented with a tab"),
        ("    makefile: |\n      all:\n\t@echo a\n", 7, "a recipe's tab comes after them"),
        ("    makefile: |\n      \t@echo a\n", 6, "write `makefile: |2` on the line above"),
        ("    args: -n all 'v=a b'\n", 5, "`args: [-n, all, 'v=a b']`"),
        ("    expect:\n      absent: a, b\n", 6, "`absent: [a, b]`"),
        ("    files:\n      a: {age: 1}\n      b: {age: 10s}\n      c: x\n", 7, "no unit, such as `10`"),
        ("    steps:\n      - age:\n          a: 5\n          b: 2 min\n", 8, "no unit, such as `120`"),
    ],
)
def test_the_message_gives_the_line_and_the_fix(tmp_path, body, line, fix):
    (tmp_path / "a.yaml").write_text(HEAD + body)
    with pytest.raises(UsageError, match=rf"a\.yaml:{line}: ") as refusal:
        load_cases(tmp_path / "a.yaml")
    assert fix in str(refusal.value)


def test_the_fix_for_a_block_that_begins_with_a_recipe_works(tmp_path):
    (tmp_path / "a.yaml").write_text(HEAD + "    makefile: |2\n      \t@echo a\n    expect: {}\n")
    assert load_cases(tmp_path / "a.yaml")[0].steps[0].makefile == "\t@echo a\n"
