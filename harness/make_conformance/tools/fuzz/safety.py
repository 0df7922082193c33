"""What keeps a generated program in its sandbox, even after it was damaged or cut down.

To write outside, a program needs a way to write and a path that leads out. Such a path is either spelled,
or made by cutting the front off a name that holds a slash. So each program keeps to one of three dialects.
"""

import re
from enum import Enum

from make_conformance.case import File, Step

_WRITES = r">(?!&2)|\b(?:touch|mkdir)\b|(?<![\w-])-[a-zA-Z]*t|\.sh\b"
_LEADS_OUT = r"(?<!\bsrc)(?<!\bsub)/|\.\.|~|(?<!-)\b(?:dir|abspath|realpath|CURDIR)\b|\$[({]SHELL"
_CUTS_NAMES = r"subst(?! %\.\w+,)|\$[({][^(){}\s:]*:(?!\.\w+=)"

_SUB_MAKE = re.compile(r"(?<!\\\n)^\t[@+-]*\$[({]MAKE[)}] (?:-f child\.mk|-C sub)(?= |$)", re.M)
_COMPILED = re.compile(r"\.(?:c|cc|cpp|[sSfFpryl])\Z")


class Dialect(Enum):
    """Each value matches what the dialect leaves out."""

    READ_ONLY = re.compile(_WRITES)
    FLAT = re.compile(f"{_LEADS_OUT}|/")
    FOLDERS = re.compile(f"{_LEADS_OUT}|{_CUTS_NAMES}")

    def allows(self, text: str) -> bool:
        return not self.value.search(text)


def is_harmless(steps: list[Step]) -> bool:
    text = "\n".join(text for step in steps for text in texts_of(step))
    return (
        any(dialect.allows(text) for dialect in Dialect)
        and _recursion_ends(text, steps[0].makefile or "")
        and all(_runs_no_compiler(step, steps[0]) for step in steps)
    )


def texts_of(step: Step) -> list[str]:
    texts = [step.makefile or "", step.stdin or "", *step.args, *step.env.values(), *step.files]
    for name, file in step.files.items():
        if not name.endswith(".a"):  # an archive is data, and is never read as a makefile
            texts.append((file.text or "") if isinstance(file, File) else file)
    return texts


def _recursion_ends(text: str, makefile: str) -> bool:
    """`$(MAKE)`, an absolute path, only starts a command of the top makefile that names another one."""
    return len(re.findall(r"\bMAKE\b", text)) == len(_SUB_MAKE.findall(makefile))


def _runs_no_compiler(step: Step, first: Step) -> bool:
    suffixes = {found[0] for name in first.files if (found := _COMPILED.search(name))}
    return not suffixes or "-n" in step.args or (suffixes == {".c"} and "CC=echo" in step.args)
