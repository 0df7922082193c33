"""The oracle's source keeps the shape that docs/oracle.md describes."""

import ast
import graphlib
import sys
from pathlib import Path

import pytest

import make_oracle
from make_conformance.corpus.manual import sections
from make_conformance.loader import load_cases, shipped_cases
from make_oracle.errata import ERRATA
from make_oracle.functions.table import FUNCTIONS
from make_oracle.trace import Event

PACKAGE = Path(make_oracle.__file__).parent
SOURCES = {path.relative_to(PACKAGE): path.read_text() for path in PACKAGE.rglob("*.py")}
TREES = {path: ast.parse(text) for path, text in SOURCES.items()}


def imports_of(path, tree):
    """Each module of the package that is imported anywhere in the file, as the parts of its path."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = (*path.parts[: -node.level], *(node.module.split(".") if node.module else ()))
            yield from ((*base, alias.name) if not node.module else base for alias in node.names)


def order_of(trees, depth):
    """Raises CycleError if folders (depth 1) or modules (depth 2) import each other."""
    graph = {}
    for path, tree in trees.items():
        own = path.with_suffix("").parts[:depth]
        graph.setdefault(own, set()).update({other[:depth] for other in imports_of(path, tree)} - {own})
    return list(graphlib.TopologicalSorter(graph).static_order())


@pytest.mark.parametrize("depth", [1, 2], ids=["folders", "modules"])
def test_imports_go_one_way(depth):
    order = order_of(TREES, depth)
    assert order[-1] == ("__main__",)


def test_a_cycle_would_be_noticed_even_inside_a_function():
    hidden = ast.parse("def late():\n    from ..updating.update import update\n")
    with pytest.raises(graphlib.CycleError):
        order_of(TREES | {Path("recipes/late.py"): hidden}, 1)


def test_only_the_standard_library_is_imported():
    imported = set()
    for node in (node for tree in TREES.values() for node in ast.walk(tree)):
        if isinstance(node, ast.Import):
            imported.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            imported.add(node.module)
    assert "os" in imported
    assert {name.partition(".")[0] for name in imported} <= sys.stdlib_module_names


def test_no_module_has_state_of_its_own():
    """At the top of a module stand only constants, types and definitions."""
    for path, tree in TREES.items():
        assert not any(isinstance(node, ast.Global) for node in ast.walk(tree)), path
        for node in tree.body if path.name != "__main__.py" else ():
            assert not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)), path
            for target in getattr(node, "targets", [getattr(node, "target", None)]):
                name = getattr(target, "id", "__")
                assert name.startswith("__") or name.lstrip("_")[0].isupper(), (path, name)


def test_each_event_is_announced_and_cites_a_section_of_the_manual():
    rules = "".join(text for path, text in SOURCES.items() if path.name not in ("trace.py", "debug.py"))
    assert [event for event in Event if f"Event.{event.name}" not in rules] == []
    cited = {event.section for event in Event if event is not Event.FEATURE}
    assert cited | {function.section for function in FUNCTIONS.values()} <= set(sections())


def test_each_erratum_has_a_case_and_a_branch_unless_the_oracle_is_excused():
    cases = [case for case in load_cases(shipped_cases()) if case.erratum]
    assert {case.erratum for case in cases} == set(ERRATA)
    code = "".join(text for path, text in SOURCES.items() if path.name != "errata.py")
    accidents = (PACKAGE.parents[1] / "harness/make_conformance/data/accidents.tsv").read_text()
    needed = {case.erratum for case in cases if "load" not in case.requires and case.id not in accidents}
    assert {name for name in ERRATA if f'"{name}"' in code} == needed
