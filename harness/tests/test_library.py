"""The library keeps the names of each released commit, its page is true, and its modules import one way."""

import ast
import graphlib
import importlib.util
import inspect
import pkgutil
import re
import subprocess
import sys
import typing
from pathlib import Path

import pytest
import typer

import make_conformance
from make_conformance import cli, results
from make_conformance.errors import UsageError
from make_conformance.selection import Shard

RELEASED = Path(__file__).with_name("released")
PAGE = Path(__file__).parents[2] / "docs" / "library.md"
PACKAGE = Path(make_conformance.__file__).parent


def released_lines(name):
    return [line for folder in RELEASED.iterdir() for line in (folder / name).read_text().splitlines()]


def test_every_released_name_is_called_as_before():
    """In names.txt, `kw:` marks a keyword-only parameter and `=` one with a default."""
    for line in released_lines("names.txt"):
        name, is_callable, listed = line.removesuffix(")").partition("(")
        found = pkgutil.resolve_name(f"make_conformance.{name}")
        if not is_callable:
            continue
        now = inspect.signature(found).parameters
        old = listed.split(", ") if listed else []
        positional = [word.rstrip("=") for word in old if not word.startswith("kw:")]
        may_be_positional = [key for key, each in now.items() if each.kind is each.POSITIONAL_OR_KEYWORD]
        assert may_be_positional[: len(positional)] == positional, line
        assert {word.removeprefix("kw:").rstrip("=") for word in old} <= now.keys(), line
        required = {word.removeprefix("kw:") for word in old if not word.endswith("=")}
        assert {key for key, each in now.items() if each.default is each.empty} <= required, line
    assert callable(pkgutil.resolve_name("make_oracle.main:main"))


def test_every_released_command_keeps_its_flags():
    commands = typer.main.get_command(cli._application([])).commands
    for line in released_lines("commands.txt"):
        name, *flags = line.split()
        assert set(flags) <= {flag for parameter in commands[name].params for flag in parameter.opts}, line


def test_importing_the_package_loads_nothing_of_the_harness():
    code = "import sys, make_conformance; print(*(name for name in sys.modules if name.startswith('make_')))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "make_conformance\n"


def test_run_takes_and_returns_only_public_types():
    """Down to the fields of its results."""
    listed = re.findall(r"^\| `([\w.]+)` \|", PAGE.read_text().split("## The public modules")[1], re.M)
    modules = [importlib.import_module(f"make_conformance.{name}") for name in listed]
    public = [value for module in modules for name, value in vars(module).items() if not name.startswith("_")]

    def own_classes(hint):
        if isinstance(hint, type) and hint.__module__.startswith("make_conformance"):
            yield hint
            parts = typing.get_type_hints(hint).values()
        else:
            parts = hint if isinstance(hint, list) else typing.get_args(hint)
        for part in parts:
            yield from own_classes(part)

    used = set(own_classes(list(typing.get_type_hints(make_conformance.run).values())))
    assert results.Observation in used
    assert [kind for kind in used if kind not in public] == []


@pytest.mark.parametrize("shard", [Shard(0, 2), Shard(3, 2), Shard(1, 0)], ids=str)
def test_run_refuses_a_shard_that_does_not_exist(shard):
    with pytest.raises(UsageError, match=f"there is no shard {shard}"):
        make_conformance.run("gnu", shard=shard)


def test_the_example_prints_what_the_page_says(tmp_path):
    blocks = dict(re.findall(r"^```(\w+)\n(.*?)^```$", PAGE.read_text(), re.M | re.S))
    example = [sys.executable, "-c", blocks["python"]]
    done = subprocess.run(example, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == (blocks["text"], "")
    saved = results.read(tmp_path / "result.json")
    assert len(saved.results) == 2 * saved.case_count > 0


def test_the_pages_name_every_module_and_folder_at_the_top():
    text = PAGE.read_text() + PAGE.with_name("contributing.md").read_text()
    names = [path.stem for path in PACKAGE.glob("[a-z]*.py")]
    names += [f"{path.parent.name}/" for path in PACKAGE.glob("*/__init__.py")]
    assert [name for name in names if f"`{name}`" not in text] == []


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions, and those for the type checker, count too."""
    files = {
        ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
        for path in PACKAGE.rglob("*.py")
    }

    def imported_by(path):
        package = ".".join(path.parent.relative_to(PACKAGE.parent).parts)
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                source = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
                for alias in node.names:
                    yield f"{source}.{alias.name}" if f"{source}.{alias.name}" in files else source

    graph = {name: set(imported_by(path)) & files.keys() for name, path in files.items()}
    assert "make_conformance.runner" in graph["make_conformance.suite"]
    graphlib.TopologicalSorter(graph).prepare()
