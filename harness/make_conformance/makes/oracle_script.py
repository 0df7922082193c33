"""The script that stands for the oracle as `make`. A warm start runs it too, with its imports done."""

import importlib.util
import os
import re
import shutil
import sys
from pathlib import Path

from make_conformance.errors import UsageError

# Skipping `site` saves a third of Python's start. Isolation keeps a case's PYTHON... settings out.
FLAGS = "-IS"
_LONGEST_INTERPRETER_PATH = 120  # what a `#!` line can hold


def python() -> str:
    return os.path.realpath(sys.executable)


def installed_package(spare_folder: Path) -> Path:
    """The oracle's package; or a copy in `spare_folder`, if it has no bytecode and cannot be given any."""
    spec = importlib.util.find_spec("make_oracle")
    if spec is None or spec.origin is None:
        raise UsageError("the make_oracle package is not installed")
    package = Path(spec.origin).parent
    if os.access(package, os.W_OK) or (package / "__pycache__").is_dir():
        return package
    for source in package.rglob("*"):
        copy = spare_folder / source.relative_to(package.parent)
        if source.is_file():  # unlike `copytree`, this leaves the folders writable
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source, copy)
    return spare_folder / package.name


def text(package: Path, folder: Path, prelude: str = "") -> str:
    """A script for `folder` that runs the code in `prelude`, and then the oracle in `package`."""
    return (
        f"{first_line(folder)}import sys\nsys.path.append({str(package.parent)!r})\n"
        f"{prelude}from make_oracle.main import main\nmain()\n"
    )


def first_line(folder: Path) -> str:
    """The `#!` line for a Python script in `folder`."""
    interpreter = python()
    if re.search(r"\s", interpreter) or len(interpreter) > _LONGEST_INTERPRETER_PATH:
        interpreter = f"{folder}-python"
        Path(interpreter).symlink_to(python())
    return f"#!{interpreter} {FLAGS}\n"
