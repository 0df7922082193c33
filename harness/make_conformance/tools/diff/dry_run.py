"""What keeps a run from executing its recipes (9.3), so that no cut takes it away."""

import re
from collections.abc import Iterator, Sequence

from make_conformance.case import File, Step

_MODES = {"just-print": "n", "dry-run": "n", "recon": "n", "question": "q", "touch": "t"}
_LONG_WITH_ARGUMENT = (
    *("directory", "file", "makefile", "include-dir", "eval"),
    *("old-file", "assume-old", "what-if", "new-file", "assume-new"),
)
_CLUSTER = re.compile(r"-(?P<flags>[^CEfIoWjlO]*)(?:(?P<wants_more>[CEfIoW])|.*)", re.S)
_SETS_FLAGS = re.compile(r"\b(?:GNU)?MAKEFLAGS *[:+?]*=(.*)")


def requests(step: Step) -> set[tuple[str, str]]:
    """Each of `n`, `q` and `t` that is asked for, with where: the arguments, a variable, or a text."""
    found = {("arguments", mode) for mode in _modes(step.args)}
    texts = [file.text if isinstance(file, File) else file for file in step.files.values()]
    settings = [f"{name}={value}" for name, value in step.env.items()]
    for text in filter(None, [step.makefile, *texts, *step.args, *settings]):
        for assignment in _SETS_FLAGS.finditer(text) if "MAKEFLAGS" in text else ():
            words = assignment[1].split()
            if words and words[0].isalpha():  # the first word needs no dash there (5.7.3)
                words[0] = "-" + words[0]
            found |= {(assignment[0], mode) for mode in _modes(words)}
    return found


def is_question(step: Step) -> bool:
    """Under `-q`, status 1 is an answer."""
    return any(mode == "q" for _, mode in requests(step))


def _modes(arguments: Sequence[str]) -> Iterator[str]:
    words = iter(arguments)
    for word in words:
        if word == "--":
            return
        if word.startswith("--"):
            yield from (mode for name, mode in _MODES.items() if name.startswith(word[2:]))
            if any(name.startswith(word[2:]) for name in _LONG_WITH_ARGUMENT):
                next(words, None)
        elif cluster := _CLUSTER.fullmatch(word):
            yield from (flag for flag in cluster["flags"] if flag in _MODES.values())
            if cluster["wants_more"]:
                next(words, None)
