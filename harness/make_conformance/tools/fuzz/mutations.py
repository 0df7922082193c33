"""The ways in which a case is changed, or crossed with another. None of them checks what it gives."""

import re
from collections.abc import Callable

from msgspec.structs import replace

from make_conformance.case import File, Step
from make_conformance.tools.reduce.cuts import logical_lines

from .dice import Dice
from .vocabulary import RECIPE_COMMANDS

Program = list[Step]

_OPENS = re.compile(r" *(?:(?:export|override|private|unexport) +)*(?:ifn?eq|ifn?def|define)\b")
_CLOSES = re.compile(r" *end(?:if|ef)\b")
_RULE = re.compile(r"^(?P<targets>[^\s:=#$][^\n:=#$]*)::?(?![:=])(?P<needs>[^\n;=#\\]*)(?=;|$)", re.M)
_FILE_NAME = re.compile(r"(?<![^\s|])\w[\w./-]*(?!\S)")
_VARIABLE = re.compile(r"(?<![\w.$-])[A-Za-z_]\w*(?= *[:+?!]*=)|(?<=\$[({])[A-Za-z_]\w*(?=[:)}])")
_SUFFIX = re.compile(r"(?<=[\w%])\.[a-z]+\b")

_AGES = (10, 20, 30, 40)
_FLAGS = ["-k", "-i", "-s", "-n", "-t", "-q", "-B", "-e", "-r", "-R", "-w", "-S", "-L", "--trace"]
_FLAGS += ["--no-print-directory", "--warn-undefined-variables"]
_MARKS = (".PHONY", ".INTERMEDIATE", ".SECONDARY", ".PRECIOUS", ".NOTINTERMEDIATE", ".SILENT", ".IGNORE")
_SETTINGS = [".SECONDEXPANSION:", ".ONESHELL:", ".DELETE_ON_ERROR:", ".SECONDARY:", ".NOTINTERMEDIATE:"]
_SETTINGS += [".SUFFIXES:", ".POSIX:", ".EXPORT_ALL_VARIABLES:", ".DEFAULT: ; @echo default $@"]
# Where the expression matches, any of the texts can stand.
_ALTERNATIVES = [
    (r"(?<=[\w ])(?:[+?]|:{0,3})=", ("=", ":=", "::=", ":::=", "+=", "?=")),
    (r"(?m)(?<=[\w%]):(?=[ \n])", ("::", " &:", ": |")),
    (r"(?m)^(?=\w+ *[:+?]*=)|(?<=: )(?=\w+ *[:+?]*=)", ("export ", "override ", "private ", "unexport ")),
    (r"(?m)^[-s]?include\b", ("include", "-include")),
    (r"(?m)(?<=^\t)[@+-]*(?=[a-z$])", ("", "@", "-@", "+@")),
    (r"\$[@<^+?*|]", ("$@", "$<", "$^", "$+", "$?", "$*", "$|")),
    (r"(?m)(?<=^\t@)echo ", ("echo '$@ [$<] [$^] [$?] [$*]' ", "touch $@; echo ", "false; echo ")),
    (r"\btouch \$@", ("true", "false", "touch $@; false")),
    ("|".join(map(re.escape, _MARKS)), _MARKS),
]


def crossed(steps: Program, other: Step, dice: Dice) -> Program:
    """With rules and files of `other`, joined by shared names or by a new prerequisite."""
    for kind in (_file_names, _variables, _suffixes):
        ours, theirs = kind(steps[0]), kind(other)
        if ours and theirs and dice.chance(0.6):
            other = _renamed([other], dice.pick(theirs), dice.pick(ours))[0]
    rules = list(_RULE.finditer(other.makefile or ""))
    goals = [name for rule in rules for name in _FILE_NAME.findall(rule["targets"])]
    if goals and dice.chance(0.7):
        # Under its usual name, the other goal would only replace our recipe.
        goal = goals[0] if goals[0] not in _file_names(steps[0]) else "other"
        other = _renamed([other], goals[0], goal)[0]
        steps = _with_prerequisite(steps, goal, dice)
    blocks = _blocks(steps[0])
    added = [block for block in _blocks(other) if block not in blocks and dice.chance(0.9)]
    place = len(blocks) if dice.chance(0.6) else dice.below(len(blocks) + 1)
    first, *later = _with_blocks(steps, [*blocks[:place], *added, *blocks[place:]])
    args = other.args + first.args if dice.chance(0.5) else first.args
    return [replace(first, files=other.files | first.files, env=other.env | first.env, args=args), *later]


def mutated(steps: Program, dice: Dice) -> Program:
    return dice.weighted(list(_WEIGHTS), list(_WEIGHTS.values()))(steps, dice)


def _rename_a_word(steps: Program, dice: Dice) -> Program:
    """Into another of its kind: everywhere, or at one place in the makefile."""
    names = dice.pick([_file_names, _file_names, _variables, _suffixes])(steps[0])
    if len(names) < 2:
        return steps
    old = dice.pick(names)
    new = dice.pick([name for name in names if name != old])
    return _renamed(steps, old, new) if dice.chance(0.4) else _replace_one(steps, _whole(old), new, dice)


def _swap_an_option(steps: Program, dice: Dice) -> Program:
    place = dice.below(len(steps))
    args = list(steps[place].args)
    if args and dice.chance(0.4):
        del args[dice.below(len(args))]
    names = _file_names(steps[0]) or ["all"]
    choices = [[dice.pick(_FLAGS)], [dice.pick(["-W", "-o"]), dice.pick(names)]]
    args = dice.weighted(choices, [5, 1]) + args
    return [*steps[:place], replace(steps[place], args=args), *steps[place + 1 :]]


def _add_an_operand(steps: Program, dice: Dice) -> Program:
    """A goal, or a value from the command line or the environment."""
    first, *later = steps
    names, variables = _file_names(first), _variables(first)
    if variables and dice.chance(0.3):
        return [replace(step, env=step.env | {dice.pick(variables): "outer"}) for step in steps]
    operands = names + [f"{name}=given" for name in variables]
    return [replace(first, args=[*first.args, dice.pick(operands)]), *later] if operands else steps


def _drop_a_rule(steps: Program, dice: Dice) -> Program:
    blocks = _blocks(steps[0])
    if len(blocks) > 1:
        del blocks[dice.below(len(blocks))]
    return _with_blocks(steps, blocks)


def _repeat_or_move_a_rule(steps: Program, dice: Dice) -> Program:
    blocks = _blocks(steps[0])
    place = dice.below(len(blocks))
    block = blocks[place] if dice.chance(0.5) else blocks.pop(place)
    blocks.insert(dice.below(len(blocks) + 1), block)
    return _with_blocks(steps, blocks)


def _add_a_line(steps: Program, dice: Dice) -> Program:
    name = dice.pick(_file_names(steps[0]) or ["all"])
    variable = dice.pick(_variables(steps[0]) or ["X"])
    lines = [f"{dice.pick(_MARKS)}: {name}", dice.pick(_SETTINGS), f"MAKEFLAGS += {dice.pick(_FLAGS)}"]
    lines += [f"{name}: {variable} += more", f"export {variable}", f"-include {name}"]
    blocks = _blocks(steps[0])
    blocks.insert(dice.below(len(blocks) + 1), dice.weighted(lines, [4, 3, 2, 1, 1, 0.5]) + "\n")
    return _with_blocks(steps, blocks)


def _add_a_prerequisite(steps: Program, dice: Dice) -> Program:
    return _with_prerequisite(steps, dice.pick(_file_names(steps[0]) or ["all"]), dice)


def _use_an_alternative(steps: Program, dice: Dice) -> Program:
    possible = [each for each in _ALTERNATIVES if re.search(each[0], steps[0].makefile or "")]
    expression, texts = dice.pick(possible or _ALTERNATIVES)
    return _replace_one(steps, expression, dice.pick(texts), dice)


def _change_a_file(steps: Program, dice: Dice) -> Program:
    """Create it, remove it or give it another age."""
    first, *later = steps
    files = dict(first.files)
    name = dice.pick(_file_names(first) or ["all"]).rstrip("/.")
    file = files.pop(name, "")
    if name not in first.files or dice.chance(0.6):
        files[name] = replace(File(text=file) if isinstance(file, str) else file, age=dice.pick(_AGES))
    return [replace(first, files=files), *later]


def _run_again(steps: Program, _: Dice) -> Program:
    return [*steps, Step(args=steps[-1].args, env=steps[-1].env, stdin=steps[-1].stdin)]


_WEIGHTS: dict[Callable[[Program, Dice], Program], float] = {
    _rename_a_word: 4,
    _swap_an_option: 3,
    _add_an_operand: 1.5,
    _drop_a_rule: 1.5,
    _repeat_or_move_a_rule: 2,
    _add_a_line: 3,
    _add_a_prerequisite: 1.5,
    _use_an_alternative: 4,
    _change_a_file: 2,
    _run_again: 0.5,
}


def _blocks(step: Step) -> list[str]:
    """The makefile in pieces: a rule with its recipe, a whole conditional or definition, any other line."""
    blocks: list[str] = []
    depth = 0
    for line in logical_lines((step.makefile or "").removesuffix("\n") + "\n"):
        if blocks and (depth > 0 or line.startswith(("\t", "\n"))):
            blocks[-1] += line
        else:
            blocks.append(line)
        if _OPENS.match(line):
            depth += 1
        elif _CLOSES.match(line):
            depth -= 1
    return blocks


def _with_blocks(steps: Program, blocks: list[str]) -> Program:
    return [replace(steps[0], makefile="".join(blocks)), *steps[1:]]


def _with_prerequisite(steps: Program, name: str, dice: Dice) -> Program:
    """Most often for the first rule, which is surely reached."""
    text = steps[0].makefile or ""
    rules = [rule for rule in _RULE.finditer(text) if not rule[0].startswith(".")]
    if not rules:
        return steps
    rule = rules[0] if dice.chance(0.6) else dice.pick(rules)
    return _with_blocks(steps, [text[: rule.end()], f" {name}", text[rule.end() :]])


def _replace_one(steps: Program, expression: str, new: str, dice: Dice) -> Program:
    text = steps[0].makefile or ""
    if not (places := list(re.finditer(expression, text))):
        return steps
    place = dice.pick(places)
    return _with_blocks(steps, [text[: place.start()], new, text[place.end() :]])


def _file_names(step: Step) -> list[str]:
    rules = [f"{rule['targets']} {rule['needs']}" for rule in _RULE.finditer(step.makefile or "")]
    return _names(_FILE_NAME.findall(" ".join([*rules, *step.files])))


def _variables(step: Step) -> list[str]:
    return _names(_VARIABLE.findall(step.makefile or ""))


def _suffixes(step: Step) -> list[str]:
    return _names(_SUFFIX.findall("\n".join([step.makefile or "", *step.files])))


def _names(words: list[str]) -> list[str]:
    return sorted(set(words) - RECIPE_COMMANDS - {"MAKE", "MAKEFLAGS", "GNUMAKEFLAGS", "SHELL", "Makefile"})


def _whole(word: str) -> str:
    start = "" if word.startswith(".") else r"(?<![\w.-])"
    return rf"{start}{re.escape(word)}(?!\w)"


def _renamed(steps: Program, old: str, new: str) -> Program:
    def rename(text: str) -> str:
        return re.sub(_whole(old), new, text)

    def rename_in(file: str | File) -> str | File:
        return rename(file) if isinstance(file, str) else replace(file, text=file.text and rename(file.text))

    return [
        replace(
            step,
            makefile=step.makefile and rename(step.makefile),
            files={rename(name): rename_in(file) for name, file in step.files.items()},
            age={rename(name): age for name, age in step.age.items()},
            remove=list(map(rename, step.remove)),
            args=list(map(rename, step.args)),
            env={rename(name): value for name, value in step.env.items()},
        )
        for step in steps
    ]
