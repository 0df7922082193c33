"""The list of commands in `--help`: in groups, each with its whole summary."""

import inspect
from typing import Any

from typer.core import TyperGroup

GROUPS = {
    "Test a make": ("run", "report", "merge", "fuzz"),
    "Read the cases and the manual": ("list", "show", "manual", "features", "export"),
    "Understand your own project": ("explain", "diff", "changes"),
    "Write cases": ("check", "record", "schema", "pages"),
}


class GroupedCommands(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        width = max(map(len, self.commands))
        for title, names in GROUPS.items():
            rows = [(name.ljust(width), self._summary(name)) for name in names if name in self.commands]
            with formatter.section(title):
                formatter.write_dl(rows)

    def _summary(self, name: str) -> str:
        first_paragraph = inspect.cleandoc(self.commands[name].help or "").partition("\n\n")[0]
        return " ".join(first_paragraph.split())
