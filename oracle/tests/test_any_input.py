"""No makefile yields a traceback or a hang."""

import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from make_conformance.case import Step
from make_conformance.corpus.placeholders import to_text
from make_conformance.runner import new_workspace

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


@pytest.fixture(scope="module")
def check():
    """The harness starts the oracle as a fork, which is several times as fast as a new Python."""

    def check(makefile):
        # With this shell, and without any program on PATH, the text can run no command.
        step = Step(makefile=to_text(makefile, {}), args=["-n", "SHELL=/bin/true"], env={"PATH": "{{dir}}"})
        [seen] = workspace.observe([step], oracle)
        assert seen.fault is None
        assert seen.status in ("0", "2")
        assert "Traceback" not in seen.stderr
        assert seen.status == "0" or re.search(r"\*\*\* |Failed to remake", seen.stderr)

    with new_workspace() as workspace:
        oracle = workspace.install("oracle")
        yield check


@seeded
@given(st.binary(max_size=200))
def test_arbitrary_bytes(check, makefile):
    check(makefile)


@seeded
@given(near_syntax)
def test_scraps_of_syntax(check, text):
    check(text.encode("latin-1"))
