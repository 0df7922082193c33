"""The oracle's source keeps the shape that docs/oracle.md describes."""

import ast
import graphlib
import shutil
import sys
from pathlib import Path

import pytest
from oracle_support import outcome, run

import make_oracle
from make_conformance.corpus import tables
from make_conformance.corpus.manual import sections
from make_oracle.functions.table import FUNCTIONS
from make_oracle.trace import Event

PACKAGE = Path(make_oracle.__file__).parent
TREES = {path.relative_to(PACKAGE): ast.parse(path.read_text()) for path in PACKAGE.rglob("*.py")}
GNU_TREES = {path: tree for path, tree in TREES.items() if path.parts[0] == "gnu"}
MANUAL_TREES = {path: tree for path, tree in TREES.items() if path not in GNU_TREES}


def nodes(trees, kind):
    return [(path, node) for path, tree in trees.items() for node in ast.walk(tree) if isinstance(node, kind)]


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
    imported = {alias.name for _, node in nodes(TREES, ast.Import) for alias in node.names}
    imported |= {node.module for _, node in nodes(TREES, ast.ImportFrom) if not node.level}
    assert "os" in imported
    assert {name.partition(".")[0] for name in imported} <= sys.stdlib_module_names


def test_no_module_has_state_of_its_own():
    """At the top of a module stand only constants, types and definitions."""
    assert nodes(TREES, ast.Global) == []
    for path, tree in TREES.items():
        for node in tree.body if path.name != "__main__.py" else ():
            assert not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Call)), path
            for target in getattr(node, "targets", [getattr(node, "target", None)]):
                name = getattr(target, "id", "__")
                assert name.startswith("__") or name.lstrip("_")[0].isupper(), (path, name)


def announced_events(trees):
    """The events that are passed on as values. A listener only compares them, or has them as keys."""
    listened_for = [node.value for _, node in nodes(trees, ast.MatchValue)]
    listened_for += [key for _, node in nodes(trees, ast.Dict) for key in node.keys]
    listened_for += [node.slice for _, node in nodes(trees, ast.Subscript)]
    listened_for += [part for _, node in nodes(trees, ast.Compare) for part in ast.walk(node)]
    listened_for = set(listened_for)
    return {
        node.attr
        for _, node in nodes(trees, ast.Attribute)
        if isinstance(node.value, ast.Name) and node.value.id == "Event" and node not in listened_for
    }


def test_each_event_is_announced():
    assert {event.name for event in Event} - announced_events(MANUAL_TREES) == set()


def test_listening_for_an_event_or_announcing_a_longer_name_does_not_count():
    source = """
trace.announce(Event.CONSIDERED_BEFORE)  # Event.CONSIDERED
lines = {Event.CONSIDERED: "Event.CONSIDERED"}
wanted = event in (Event.CONSIDERED,)
"""
    assert announced_events({"example": ast.parse(source)}) == {"CONSIDERED_BEFORE"}


def test_each_event_and_function_cites_a_section_of_the_manual():
    cited = {event.section for event in Event if event is not Event.FEATURE}
    assert cited | {function.section for function in FUNCTIONS.values()} <= set(sections())


def marked(trees, decorator):
    """The name of each function that has the decorator, with the decorator's arguments."""
    return [
        (function.name, mark.args)
        for _, function in nodes(trees, ast.FunctionDef)
        for mark in function.decorator_list
        if isinstance(mark, ast.Call) and ast.unparse(mark.func) == decorator
    ]


def test_each_disputed_decision_has_one_replacement():
    decisions = [name for name, _ in marked(MANUAL_TREES, "disputed")]
    replaced = [
        ast.unparse(arguments[0]).rpartition(".")[2] for _, arguments in marked(GNU_TREES, "replaces")
    ]
    assert "compare_integers" in decisions
    assert sorted(replaced) == sorted(decisions)
    assert marked(MANUAL_TREES, "replaces") == []


def test_each_erratum_is_disputed_or_listed_as_not_imitated(shipped_cases):
    disputed = {name.value for _, arguments in marked(MANUAL_TREES, "disputed") for name in arguments}
    cases = shipped_cases()
    errata = {case.erratum for case in cases if case.erratum and not {"load", "guile"} & set(case.requires)}
    quirks = {"quirk:" + case.id.partition("::")[2] for case in cases if case.basis == "quirk"}
    not_imitated = {row[0] for row in tables.rows("errata-not-imitated.tsv")}
    assert disputed - quirks == errata - not_imitated


def test_nothing_outside_the_gnu_folder_asks_which_side_to_follow():
    """One file takes the setting in, one makes the choice, and only `disputed` reads the result."""
    texts = nodes(MANUAL_TREES, ast.Constant)
    naming = {str(path) for path, node in texts if node.value == "MAKE_ORACLE_FOLLOW"}
    assert naming == {"invoking/settings.py", "phases.py"}
    uses = [(path, node) for path, node in nodes(MANUAL_TREES, ast.Attribute) if node.attr == "replacements"]
    assert {str(path) for path, node in uses if isinstance(node.ctx, ast.Load)} == {"disputed.py"}
    importing = {
        str(path)
        for path, tree in MANUAL_TREES.items()
        for name in imports_of(path, tree)
        if name[0] == "gnu"
    }
    assert importing == {"phases.py"}


def test_a_copy_without_the_gnu_folder_follows_the_manual(tmp_path):
    shutil.copytree(PACKAGE, tmp_path / "make_oracle", ignore=shutil.ignore_patterns("gnu"))
    script = tmp_path / "make"
    script.write_text(f"#!{sys.executable} -S\nfrom make_oracle.main import main\nmain()\n")
    script.chmod(0o755)
    makefile = "all: ; @$(MAKE) -s inner\ninner: ; @echo $(intcmp -2,-1,less,more)\n"
    assert outcome(run(tmp_path, makefile, make=script)) == (0, "less\n", "")
    refused = run(tmp_path, makefile, make=script, env={"MAKE_ORACLE_FOLLOW": "gnu"})
    message = "make: *** MAKE_ORACLE_FOLLOW=gnu needs the folder make_oracle/gnu.  Stop.\n"
    assert outcome(refused) == (2, "", message)
