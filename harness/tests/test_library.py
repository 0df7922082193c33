"""The library keeps the names of commit 88ddd6b, its page is true, and its modules import one way."""

import ast
import graphlib
import importlib.util
import inspect
import pkgutil
import re
import subprocess
import sys
from pathlib import Path

import pytest
from harness_support import cli

import make_conformance
from make_conformance import results

RELEASED = Path(__file__).with_name("released")
PAGE = Path(__file__).parents[2] / "docs" / "library.md"
PACKAGE = Path(make_conformance.__file__).parent


def test_every_released_name_is_called_as_before():
    """In names.txt, `kw:` marks a keyword-only parameter and `=` one with a default."""
    for line in (RELEASED / "names.txt").read_text().splitlines():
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


@pytest.mark.parametrize(
    "line", (RELEASED / "commands.txt").read_text().splitlines(), ids=lambda line: line.split()[0]
)
def test_a_released_command_keeps_its_flags(tmp_path, line):
    command, *flags = line.split()
    done = cli(tmp_path, command, "--help")
    assert done.returncode == 0, done.stderr
    listed = re.findall(r"^  (-[\w-]+)(?:, (-[\w-]+))?", done.stdout, re.M)
    assert set(flags) <= {flag for spellings in listed for flag in spellings}


def test_the_example_prints_what_the_page_says(tmp_path):
    blocks = dict(re.findall(r"^```(\w+)\n(.*?)^```$", PAGE.read_text(), re.M | re.S))
    example = [sys.executable, "-c", blocks["python"]]
    done = subprocess.run(example, cwd=tmp_path, capture_output=True, text=True, timeout=60)
    assert (done.stdout, done.stderr) == (blocks["text"], "")
    saved = results.read(tmp_path / "result.json")
    assert len(saved.results) == 2 * saved.case_count > 0


def test_the_page_names_every_module_and_folder_at_the_top():
    names = [path.stem for path in PACKAGE.glob("[a-z]*.py")]
    names += [f"{path.parent.name}/" for path in PACKAGE.glob("*/__init__.py")]
    assert [name for name in names if f"`{name}`" not in PAGE.read_text()] == []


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
