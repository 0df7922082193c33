"""What keeps a mutated case harmless. Unlike the grammar's programs, it is not so by construction.

Mutation can move any word to the start of a command. So no word anywhere in the program may name a command,
but for a few harmless ones. As in safety.py, a program that can write must also have no path that leads out.
"""

import os
import re
import shutil
from functools import cache

from msgspec.structs import replace

from make_conformance.case import File, Step
from make_conformance.sandbox import tool_path

from .safety import Dialect, texts_of

RECIPE_COMMANDS = {"echo", "printf", "true", "false", "test", "cat", "touch", "mkdir", "cp"}
# These only print, and are common as names of targets and variables.
_ALSO_NAMES = {
    "arch",
    "basename",
    "dir",
    "dirname",
    "file",
    "head",
    "last",
    "more",
    "sum",
    "tail",
    "top",
    "w",
    "yes",
}
# The shell's own commands, and make's variables that hold a tool or a path outside the sandbox.
_FORBIDDEN_WORD = re.compile(
    r"kill|exec|eval|cd|pushd|trap|ulimit|umask|alias|enable|coproc|suspend|while|until|pwd|make"
    r"|RM|AR|AS|CO|GET|CXX|FC|F77|PC|M2C|OBJC|LD|LEX|YACC|LINT|MAKEINFO|TEX|TEXI2DVI|C?WEAVE|C?TANGLE|CHECKOUT"
    r"|PATH|(?:MAKE_)?TMPDIR|MAKE|MAKE_COMMAND|\.VARIABLES|\.INCLUDE_DIRS|-?load"
)
_FORBIDDEN_TEXT = re.compile(
    r"(?<![&>])&(?![&:])|\(\) *[{(]"  # a command in the background, a shell function
    r"|\.\./\.\.|~\w|(?<![\w.%)])/+[*?\[]"  # far above the sandbox, a user's home, a search of the root
    r"|\{\{(?!x[089a-f]|dir)|\\[0-7x]"  # an escaped character, the path of make
    r"|(?<![^\s=])(?:-[BLRSbdeikmnpqrstvw]*j|--j[o=])|FLAGS\W*=\s*[a-zA-Z]*j"  # jobs that could multiply
)
_WORD = re.compile(r"[\w.+-]+")
_FUNCTION_NAME = re.compile(r"(?<!\$)\$[({](?:sort|strip|join|info|eval|realpath)\s")
_USUAL_SHELL = re.compile(r"\bSHELL *:?= *(?:/bin/)?(?:ba)?sh$", re.M)
_SUB_MAKE = re.compile(r"(?<!\\\n)^\t[@+-]*\$[({]MAKE[)}](?: -[\w-]+)* (?:-f \w+\.mk|-C \w+)(?= |$)", re.M)
_LEADS_BACK = re.compile(r"Makefile|MAKEFILE|\bdefine\b|RECIPEPREFIX|\.\.|\*")

_ALSO_WRITES = re.compile(r"\bcp\b|--t[o ]|FLAGS\W*=\s*[a-zA-Z]*t|\.out\b|\w\(\w")
_FOLDER = re.compile(r"(?<![^\s=:,(>'\"])(?:[\w.]+/)+")
_LEADS_OUT = re.compile(
    r"/|\.\.|~|\{\{dir|(?<!-)\b(?:dir|abspath|realpath|CURDIR|HOME|PWD|SHELL)\b|(?<!\w)-l\w|\$\$\{?[0_]"
)
_CUTS_NAMES = re.compile(r"subst|\$[({][^(){}\s]*[:#%]|[\w.]%|\bIFS\b|%\.\d")

_RUNS_CC = re.compile(r"\b(?:CC|CPP|COMPILE|LINK|PREPROCESS)\b")
_FOR_CC = re.compile(r"\.[co](?![\w.])")
_FOR_OTHER_TOOLS = re.compile(r"\.(?:cc|cpp|[CsSfFprylmw]|mod|def|web|tex\w*|txinfo)(?![\w.])|,v\b|RCS|SCCS")


def is_safe(steps: list[Step]) -> bool:
    """Checked after each mutation, and after each cut while a finding is made smaller."""
    text = _without_sub_makes(steps)
    if text is None or _FORBIDDEN_TEXT.search(text):
        return False
    text = _USUAL_SHELL.sub("", text)
    return (
        not _names_a_command(text)
        and not any(_is_in_the_root(name) for name in re.findall(r"/([\w.]*\w)", text))
        and not (_can_write(text) and _can_lead_out(text))
        and not _FOR_OTHER_TOOLS.search(_possible_files(steps, text))
        and (not needs_stand_in_compiler(steps) or all(step.env.get("CC") == "echo" for step in steps))
    )


def needs_stand_in_compiler(steps: list[Step]) -> bool:
    """Could a built-in rule or a recipe run `$(CC)`?"""
    text = "\n".join(text for step in steps for text in texts_of(step))
    return bool(_RUNS_CC.search(text) or _FOR_CC.search(_possible_files(steps, text)))


def whole_text(steps: list[Step]) -> str:
    """With the names of environment variables and the targets of links, which `texts_of` leaves out."""
    texts = []
    for step in steps:
        texts += [step.makefile or "", step.stdin or "", *step.args, *step.files, *step.remove, *step.age]
        texts += [f"{name}={value}" for name, value in step.env.items() if (name, value) != ("CC", "echo")]
        for file in step.files.values():
            texts.append((file.text or file.symlink or "") if isinstance(file, File) else file)
    return "\n".join(texts)


def _without_sub_makes(steps: list[Step]) -> str | None:
    """Only the top makefile may start a sub-make, on another makefile. None if that one could lead back."""
    top, calls = _SUB_MAKE.subn("\ttrue", steps[0].makefile or "")
    text = whole_text([replace(steps[0], makefile=top), *steps[1:]])
    has_links = any(isinstance(file, File) and file.symlink for step in steps for file in step.files.values())
    if calls and (has_links or _LEADS_BACK.search(re.sub(r"(?m)^\w+/Makefile$", "", text))):
        return None
    named = [call[0].rpartition(" ")[2] for call in _SUB_MAKE.finditer(steps[0].makefile or "")]
    return "\n".join([text, *named])


def _names_a_command(text: str) -> bool:
    """Also where the shell would first remove quotes, or make a prefix or a suffix."""
    text = _FUNCTION_NAME.sub(" ", text)
    words = set(_WORD.findall(text + "\n" + re.sub(r"""['"\\]|\$[({][)}]""", "", text)))
    words |= {word.lstrip("+-") for word in words if not word.startswith("--")}
    words |= {word.partition(".")[0] for word in words}
    return any(map(_is_command, words - RECIPE_COMMANDS - _ALSO_NAMES))


@cache
def _is_command(word: str) -> bool:
    return bool(_FORBIDDEN_WORD.fullmatch(word) or (word and shutil.which(word, path=tool_path())))


@cache
def _is_in_the_root(name: str) -> bool:
    return os.path.lexists(f"/{name}")


def _can_write(text: str) -> bool:
    return not Dialect.READ_ONLY.allows(text) or bool(_ALSO_WRITES.search(text))


def _can_lead_out(text: str) -> bool:
    """A slash is harmless after a folder's own name, unless something can cut that name off."""
    if ".." in text or ("/" in text and _CUTS_NAMES.search(text)):
        return True
    return bool(_LEADS_OUT.search(_FOLDER.sub("a", text)))


def _possible_files(steps: list[Step], text: str) -> str:
    """A text that holds the name of every file that can come to exist."""
    return text if _can_write(text) else "\n".join(name for step in steps for name in step.files)
