"""Copies of the oracle, which can be traced or given a fault while the original is being edited."""

import compileall
import contextlib
import hashlib
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from msgspec.structs import replace

import make_oracle
from make_conformance.errors import UsageError
from make_conformance.makes import Make, oracle_script
from make_conformance.runner import Workspace

PACKAGE = "make_oracle"
FOLLOWING_GNU, FOLLOWING_MANUAL = "oracle-gnu", "oracle"


class Oracle:
    """The oracle as it was when this was made, installed in the workspace for both sides of the errata."""

    def __init__(self, workspace: Workspace) -> None:
        self.workspace = workspace
        self.folder = Path(workspace.folder, "oracle")
        self.package = self.folder / PACKAGE
        original = Path(make_oracle.__file__).parent
        shutil.copytree(original, self.package, ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(Path(__file__).with_name("start_hooks.py"), self.folder)
        if not compileall.compile_dir(self.folder, quiet=1):
            raise UsageError("the oracle does not compile")
        files = sorted(self.package.rglob("*.py"))
        self.sources = {file.relative_to(self.package).as_posix(): file.read_text("utf-8") for file in files}
        self.digest = hashlib.sha256(repr(self.sources).encode()).hexdigest()
        self.makes = {side: workspace.install(side) for side in (FOLLOWING_GNU, FOLLOWING_MANUAL)}
        if not all(make.version and make.features for make in self.makes.values()):
            raise UsageError("the oracle does not run; try `make-oracle --version` and a small makefile")

    @contextlib.contextmanager
    def scratch(self) -> Iterator[Path]:
        with tempfile.TemporaryDirectory(dir=self.workspace.folder, ignore_cleanup_errors=True) as folder:
            yield Path(folder)

    def changed_copy(self, file: str, source: str, scratch: Path) -> Path:
        copy = Path(shutil.copytree(self.folder, scratch / "oracle", copy_function=os.link))
        path = copy / PACKAGE / file
        for shared in [path, *path.parent.glob(f"__pycache__/{path.stem}.*")]:
            shared.unlink()
        path.write_text(source, "utf-8")
        # Or a cold start would compile it, which the limits of an `inherit` step may not allow.
        compileall.compile_file(path, quiet=2)
        return copy

    def make(self, side: str, copy: Path, hook: str, scratch: Path) -> Make:
        """A make that calls `hook` of start_hooks.py and runs the oracle in `copy`, in sub-makes too."""
        folder = Path(tempfile.mkdtemp(dir=scratch))
        link = folder / "make"
        prelude = f"import start_hooks\nstart_hooks.{hook}\n"
        link.write_text(oracle_script.text(copy / PACKAGE, folder, prelude), "utf-8")
        link.chmod(0o755)
        return replace(self.makes[side], link=str(link), package=str(copy / PACKAGE))
