"""Which code the mutation benchmark draws faults from, and which runs it tries on one."""

import importlib
from pathlib import Path

import pytest

from make_conformance.case import Case

SOURCE = """\
LIMIT = 3
@disputed("label")
def decide(make, name):
    make.trace.used("feature")
    if name == "only traced":
        _announce(make, name)
    if make.trace.listeners:
        facts = "gathered"
    announce_directory(make)
    return len(name) > LIMIT
def _announce(make, name):
    make.trace.announce(name + "fact")
def announce_directory(make):
    print("Entering")
"""


@pytest.fixture
def support(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "benchmarks")
    return lambda name: importlib.import_module(f"support.{name}")


def test_no_fault_is_drawn_from_tracing(support):
    sources = {"rules.py": SOURCE, "trace.py": "A = 1", "watching/rules.py": "A = 1"}
    places = {(fault.file, fault.node.lineno) for fault in support("faults").possible_faults(sources)}
    assert places == {("rules.py", line) for line in (1, 9, 10, 14)}


def test_a_fault_in_a_constant_meets_the_runs_that_read_it(support):
    sources = {"rules.py": SOURCE}
    lines = {"reads": {"rules.py": (1 << 10).to_bytes(2)}, "not": {"rules.py": (1 << 14).to_bytes(2)}}
    lines["could-not-be-traced"] = {}
    cases = [Case(id=name, name=name, section="1", rule="", steps=[]) for name in lines]
    traces = [support("reach").Trace(name, name, "oracle", "identical", 0, {}, lines[name]) for name in lines]
    fault = next(support("faults").possible_faults(sources))
    runs = support("aiming").Aim(sources, cases, traces).runs_for(fault)
    assert {trace.case for trace in runs} == {"reads", "could-not-be-traced"}
