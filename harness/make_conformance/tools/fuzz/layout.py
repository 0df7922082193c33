"""From the grammar's text to steps. A line is makefile text, unless it is one of these directives.

!file NAME, !maybe NAME    a file of some age; `!maybe` leaves it out half the time
!link NAME TARGET          a symbolic link
!archive NAME              an archive with the one member `old.u`
!in NAME ... !end          the lines between are the file NAME, or standard input for `-`
!first LINE                a line at the top of the makefile
!arg WORD, !always WORD    an argument of this run, or of every run
!env NAME=VALUE            the environment of every run
!later ... !resume         a further run, before which `!edit` renews a file and `!remove NAME` drops one
"""

from make_conformance.case import File, Step

from .dice import Dice

_AGES = (10, 20, 30, 40)
_ARCHIVE = f"!<arch>\n{'old.u/':16}{1_000_000_000:<12}{0:<6}{0:<6}{644:<8}{2:<10}`\na\n"


def lay_out(script: str, dice: Dice) -> list[Step]:
    first = step = Step()
    steps = [first]
    always: list[str] = []
    texts: dict[str, list[str]] = {"Makefile": []}
    open_files = ["Makefile"]
    for line in script.split("\n"):
        directive, _, rest = line.partition(" ")
        match directive:
            case "!file" | "!maybe":
                if directive == "!file" or dice.chance(0.5):
                    first.files[rest] = File(text="", age=dice.pick(_AGES))
            case "!link":
                name, target = rest.split()
                first.files[name] = File(symlink=target, age=dice.pick(_AGES))
            case "!archive":
                first.files[rest] = File(text=_ARCHIVE, age=dice.pick(_AGES))
            case "!in":
                texts[rest] = []
                open_files.append(rest)
            case "!end":
                open_files.pop()
            case "!first":
                texts["Makefile"].insert(0, rest)
            case "!arg":
                step.args.append(rest)
            case "!always":
                always.append(rest)
            case "!env":
                name, _, first.env[name] = rest.partition("=")
            case "!later":
                steps.append(step := Step())
            case "!resume":
                step = first
            case "!edit":
                step.files[dice.pick(_plain_files(first))] = "edited"
            case "!remove":
                step.remove.append(rest)
            case _:
                texts[open_files[-1]].append(line)
    for name, lines in texts.items():
        _store(first, name, "\n".join(lines).strip("\n") + "\n", dice)
    for step in steps:
        step.args[:0] = always
        step.env = dict(first.env)
    return steps


def _plain_files(step: Step) -> list[str]:
    return [name for name, file in step.files.items() if isinstance(file, File) and file.text == ""]


def _store(step: Step, name: str, text: str, dice: Dice) -> None:
    if name == "Makefile":
        step.makefile = text
    elif name == "-":
        step.stdin = text
    else:
        step.files[name] = File(text=text, age=dice.pick(_AGES))
