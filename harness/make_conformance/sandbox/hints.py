"""Finding a mistake in a case file that makes a case fail through no fault of the make."""

import re

from make_conformance.case import Case, manual_expectation
from make_conformance.errors import UsageError
from make_conformance.loader import MAX_FILE_SIZE
from make_conformance.textio.textfile import read_text

from . import Observation

_RULE = re.compile(r"[^\s#=][^#=]*:(?!:*=)[^=]*(?<!\\)")
_NOT_A_RECIPE = re.compile(
    r" +(?:#|$|\t|[^\s'\"]+(?:\s*[:+?!]*=|\s*:)|\$[({](?:info|warning|error|eval|call|foreach|if)\b"
    r"|(?:ifn?eq|ifn?def|else|endif|define|endef|[-s]?include|export|unexport|override|private|vpath)\b)"
)


def space_indented_recipe(case: Case, step_index: int, seen: Observation) -> str | None:
    """Name the line where an editor seems to have turned a recipe's tab into spaces."""
    expect = manual_expectation(case.steps[step_index])
    if seen.status == "0" or seen.fault or "separator" in expect.stderr:
        return None
    return indented_recipe(case, step_index)


def indented_recipe(case: Case, step_index: int) -> str | None:
    """The first such line in the makefiles that are laid out up to the step."""
    for step in case.steps[: step_index + 1]:
        files = [text for name, text in step.files.items() if re.search(r"(?i)makefile$|\.mk$", name)]
        for text in (step.makefile, *files):
            if isinstance(text, str) and (line := _suspect_line(text)):
                return (
                    f"{case.path}:{_line_number(case, line)}: this recipe is indented with spaces, not a tab"
                )
    return None


def _suspect_line(makefile: str) -> str | None:
    if "RECIPEPREFIX" in makefile:
        return None
    in_rule = False
    for line in makefile.replace("\\\n", "").split("\n"):
        if in_rule and line.startswith(" ") and not _NOT_A_RECIPE.match(line):
            return line
        if line.strip() and not line.startswith(("\t", "#")):
            in_rule = bool(_RULE.fullmatch(line))
    return None


def _line_number(case: Case, suspect: str) -> int:
    try:
        lines = read_text(case.path, MAX_FILE_SIZE).split("\n") if case.path else []
    except UsageError:
        lines = []
    found = (number for number, line in enumerate(lines, 1) if number >= case.line and line.endswith(suspect))
    return next(found, case.line)
