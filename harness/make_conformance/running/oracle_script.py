"""The script through which the harness starts the oracle, thousands of times in a run."""

import importlib.util
import marshal
import os
import re
import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

from ..errors import UsageError

_LONGEST_INTERPRETER_PATH = 120  # what a `#!` line can hold

# Reading all modules from one file saves a quarter of each start, and needs no writable installation.
_START = """\
import marshal, sys
ModuleSpec = type(sys.__spec__)  # importing it would cost time
with open({bundle!r}, "rb") as bundle:
    modules = marshal.loads(bundle.read())
class Bundled:
    def find_spec(name, *_):
        if name in modules:
            return ModuleSpec(name, Bundled, is_package=modules[name][0])
    def create_module(spec):
        return None
    def exec_module(module):
        exec(marshal.loads(modules[module.__name__][1]), vars(module))
sys.meta_path.insert(0, Bundled)
from make_oracle.main import main
main()
"""


def prepare(folder: Path) -> str:
    """The text of a script in `folder` that runs the oracle. What it needs is put beside `folder`."""
    spec = importlib.util.find_spec("make_oracle")
    if spec is None or spec.origin is None:
        raise UsageError("the make_oracle package is not installed")
    python = os.path.realpath(sys.executable)
    if re.search(r"\s", python) or len(python) > _LONGEST_INTERPRETER_PATH:
        Path(f"{folder}-python").symlink_to(python)
        python = f"{folder}-python"
    bundle = Path(f"{folder}-bytecode")
    write_bundle(Path(spec.origin).parent, bundle)
    # Skipping `site` saves a third of each start, and shows that the oracle needs only the standard library.
    return f"#!{python} -IS\n{start(bundle)}"


def start(bundle: Path) -> str:
    return _START.format(bundle=str(bundle))


def write_bundle(package: Path, bundle: Path) -> None:
    modules = {}
    for file in package.rglob("[!.]*.py"):
        name = ".".join(file.relative_to(package.parent).with_suffix("").parts).removesuffix(".__init__")
        code = SourceFileLoader(name, str(file)).get_code(name)
        modules[name] = (file.stem == "__init__", marshal.dumps(code))
    bundle.write_bytes(marshal.dumps(modules))
