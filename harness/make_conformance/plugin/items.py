"""Case files as pytest's collectors, and each case on each make as an item."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol

import pytest

from make_conformance import loader
from make_conformance.case import Case
from make_conformance.errors import UsageError
from make_conformance.results import Result
from make_conformance.textio.text import printable

from .settings import Settings


class CaseRunner(Protocol):
    """What an item needs of the run that it belongs to."""

    settings: Settings

    def run(self, case: Case, spec: str) -> Result: ...

    def check(self, item: "CaseItem") -> None: ...


class CaseFile(pytest.File):
    def __init__(self, *, cases: CaseRunner, root: Path, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.cases = cases
        self.root = root

    def collect(self) -> Iterator["CaseItem"]:
        try:
            cases = loader.load_file(self.path.parent.resolve() / self.path.name, self.root)
        except UsageError as error:
            raise self.CollectError(printable(str(error))) from None
        for case in filter(self.cases.settings.profile.includes, cases):
            for make in self.cases.settings.specs:
                name = f"{case.name}[{make}]"
                # Only an id that is given whole is split as pytest splits those that --lf remembers.
                nodeid = f"{self.nodeid}::{name}"
                yield CaseItem.from_parent(
                    self, name=name, nodeid=nodeid, cases=self.cases, case=case, make=make
                )


class CaseItem(pytest.Item):
    def __init__(self, *, cases: CaseRunner, case: Case, make: str, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.cases = cases
        self.case = case
        self.make = make
        self.result: Result | None = None
        self.obj = self.runtest  # syrupy expects an item to have a function

    def runtest(self) -> None:
        self.cases.check(self)

    def repr_failure(self, excinfo: pytest.ExceptionInfo[BaseException], style: Any = None) -> Any:
        if isinstance(excinfo.value, UsageError | pytest.fail.Exception | pytest.xfail.Exception):
            return printable(str(excinfo.value))
        return super().repr_failure(excinfo, style)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.case.line - 1, f"{self.case.id} on {self.make}"


def looks_like_case_file(path: Path) -> bool:
    """Tells a case file, even one with a mistake in it, from the other YAML files of a project."""
    try:
        with path.open("rb") as file:
            start = file.read(1 << 16).replace(b"\0", b"")  # which makes UTF-16 readable enough
    except OSError:
        return False
    keys = re.findall(rb"(?:^[\x80-\xff]*|[\r\n])(section|rule|cases):", start)
    return len(set(keys)) >= 2
