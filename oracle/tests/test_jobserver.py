"""The oracle shares job slots with GNU make, as its parent and as its child (13.1)."""

import pytest
from oracle_support import GNU, ORACLE, outcome, run

pytestmark = [
    pytest.mark.parametrize("style", ["fifo", "pipe"]),
    pytest.mark.parametrize(("parent", "child"), [(GNU, ORACLE), (ORACLE, GNU)], ids=["child", "parent"]),
    pytest.mark.parametrize("side", ["manual", "gnu"]),
]


def recurse(folder, rules, parent, child, style, side):
    makefile = f"top: ; +@{child} -s inner\n{rules}"
    arguments = ["-j2", f"--jobserver-style={style}"]
    return outcome(run(folder, makefile, *arguments, make=parent, env={"MAKE_ORACLE_FOLLOW": side}))


def test_the_child_gets_a_second_slot_and_gives_it_back(tmp_path, parent, child, style, side):
    # Each side of a FIFO waits for the other. A lost token would be reported on stderr.
    rules = "inner: a b\na: | pipe ; @echo met >pipe\nb: | pipe ; @cat pipe\npipe: ; @mkfifo $@\n"
    assert recurse(tmp_path, rules, parent, child, style, side) == (0, "met\n", "")


def test_the_child_gets_no_third_slot(tmp_path, parent, child, style, side):
    # A recipe is expanded before it waits for a slot, so `c` lets `a` end just before it asks for one.
    rules = (
        "$(shell mkfifo to-a to-b 2>/dev/null)\n"
        "inner: a b c\n"
        "a: ; @cat to-a; n=0; while [ $$n -lt 20000 ]; do n=$$((n + 1)); done; echo a ends\n"
        "b: ; @cat to-b\n"
        "c: ; @echo c starts; : >to-b $(file >to-a)\n"
    )
    assert recurse(tmp_path, rules, parent, child, style, side) == (0, "a ends\nc starts\n", "")
