"""Writes the version into the wheel, so that the oracle has it without looking anything up."""

import re
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class VersionHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.folder = tempfile.TemporaryDirectory()
        if version == "editable":
            return
        source = Path(self.root, "oracle/make_oracle/__init__.py").read_text(encoding="utf-8")
        copy = Path(self.folder.name, "__init__.py")
        copy.write_text(
            re.sub("__version__ = .*", f'__version__ = "{self.metadata.version}"', source), "utf-8"
        )
        build_data["force_include"][str(copy)] = "make_oracle/__init__.py"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.folder.cleanup()
