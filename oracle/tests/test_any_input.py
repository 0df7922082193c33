"""No makefile yields a traceback or a hang."""

import re

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from oracle_support import run

SYNTAX = [
    *"\n\n\n\t\t  ::==;#$$(){}\\%,|&*?[]~'\"@+-!./\r\0ab",
    *("$(", "${", "$$", "\\\n", ":=", "+=", "::", "&:", "a: b\n", "%.a: %.b\n", "x(y)", "-lx", "\xe9"),
    *("define ", "endef", "ifeq ", "ifdef ", "else", "endif", "include ", "export ", "override ", "vpath "),
    *("$(eval ", "$(call ", "$(word ", "$(foreach ", "$(wildcard ", "$(intcmp ", "$(let ", "$(patsubst "),
    *(".SECONDEXPANSION:\n", ".POSIX:\n", ".WAIT", ".RECIPEPREFIX", ".DEFAULT_GOAL", ".SUFFIXES", "VPATH"),
]
near_syntax = st.lists(st.sampled_from(SYNTAX), min_size=3, max_size=40).map("".join)
seeded = settings(
    max_examples=100, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


def check(folder, makefile):
    # With this shell, and without any program on PATH, the text can run no command.
    done = run(folder, makefile, "-n", "SHELL=/bin/true", env={"PATH": str(folder)})
    assert done.returncode in (0, 2)
    assert "Traceback" not in done.stderr
    assert done.returncode == 0 or re.search(r"\*\*\* |Failed to remake", done.stderr)


@seeded
@given(st.binary(max_size=200))
def test_arbitrary_bytes(tmp_path, makefile):
    check(tmp_path, makefile)


@seeded
@given(near_syntax)
def test_scraps_of_syntax(tmp_path, text):
    check(tmp_path, text.encode("latin-1"))
