"""Smaller versions of a makefile's text, the largest cuts first. Nothing here runs a make."""

import re
from collections.abc import Iterator
from itertools import pairwise

_LINE = re.compile(r"(?:\\\n|[^\n])*\n|(?:\\\n|[^\n])+")
_OPENS = re.compile(r" *(?:(?:export|override|private|unexport) +)*(?:ifn?eq|ifn?def|define)\b")
_ELSE = re.compile(r" *else\b")
_CLOSES = re.compile(r" *end(?:if|ef)\b")
_LIST = re.compile(r"[^\s#][^=:#;]*(?::{0,3}=|[+?]=|::?(?![^;]*=))|(?:-?include|export|unexport) ")
_PLAIN_RECIPE = "\t@echo $@\n"


def logical_lines(text: str) -> list[str]:
    return _LINE.findall(text)


def without_a_block(text: str) -> Iterator[str]:
    """Without a rule and its recipe, or a conditional or definition; or with one branch in its place."""
    lines = logical_lines(text)
    open_blocks: list[list[int]] = []
    for index, line in enumerate(lines):
        if _OPENS.match(line):
            open_blocks.append([index])
        elif open_blocks and _ELSE.match(line):
            open_blocks[-1].append(index)
        elif open_blocks and _CLOSES.match(line):
            marks = [*open_blocks.pop(), index]
            before, after = lines[: marks[0]], lines[index + 1 :]
            yield "".join(before + after)
            for start, end in pairwise(marks):
                yield "".join(before + lines[start + 1 : end] + after)
        elif not line.startswith("\t"):
            end = index + 1
            while end < len(lines) and lines[end].startswith("\t"):
                end += 1
            if end > index + 1:
                yield "".join(lines[:index] + lines[end:])


def without_listed_words(text: str) -> Iterator[str]:
    """With fewer prerequisites, or fewer words in a value that is a plain list. No value becomes empty."""
    at = 0
    for line in logical_lines(text):
        if head := _LIST.match(line):
            body = re.split(r"[;#]", line[head.end() :])[0]
            words = [word.span() for word in re.finditer(r"(?:\s|\\\n)*(?:(?!\\\n)\S)+", body)]
            is_plain = not re.search(r"""\$[({][^)}]*[\s$]|['"`]|\\(?!\n)""", body) and "!=" not in head[0]
            size = len(words) - head[0].endswith("=") if is_plain else 0
            while size > 0:
                for first in range(0, len(words), size):
                    cut = words[first : first + size]
                    yield text[: at + head.end() + cut[0][0]] + text[at + head.end() + cut[-1][1] :]
                size //= 2
        at += len(line)


def without_a_link(text: str) -> Iterator[str]:
    """Without a rule `a: b` in a chain, and with `b` wherever `a` stood."""
    for rule in re.finditer(r"^([\w./]+) *: *([\w./]+) *\n(?:\t.*\n)*", text, re.M):
        rest = text[: rule.start()] + text[rule.end() :]
        yield re.sub(rf"(?<![\w./]){re.escape(rule[1])}(?![\w./])", rule[2], rest)


def without_a_variable(text: str) -> Iterator[str]:
    """Without a variable that has one short assignment, and with its value in place of each reference."""
    for assignment in re.finditer(r"^([\w.-]+) *[:?]?= *([^\n#\\]{1,60})\n", text, re.M):
        rest = text[: assignment.start()] + text[assignment.end() :]
        name = re.escape(assignment[1])
        pieces = re.split(rf"\$\({name}\)|\$\{{{name}\}}", rest)
        if len(pieces) > 1 and not any(
            re.search(rf"\b{name}\b", piece) for piece in [*pieces, assignment[2]]
        ):
            yield assignment[2].join(pieces)


def with_plain_recipes(text: str) -> Iterator[str]:
    for line in re.finditer(r"^\t(?:\\\n|.)*\n", text, re.M):
        if len(line[0]) > len(_PLAIN_RECIPE):
            yield text[: line.start()] + _PLAIN_RECIPE + text[line.end() :]


def without_a_reference(text: str) -> Iterator[str]:
    """With a reference or call replaced by nothing, by a word, or by one of its arguments."""
    for opening in re.finditer(r"\$[({](?:[a-z-]+\s+)?", text):
        if not (stops := _argument_ends(text, opening.start() + 1)):
            continue
        starts = [opening.end(), *(stop + 1 for stop in stops)]
        is_call = len(opening[0]) > 2
        arguments = [text[start:stop] for start, stop in zip(starts, stops, strict=False) if is_call]
        for replacement in dict.fromkeys(["", "a", *arguments]):
            yield text[: opening.start()] + replacement + text[stops[-1] + 1 :]


def without_a_word(text: str) -> Iterator[str]:
    """Without a word or a run of blanks. Words go whole, so that no new command or option is spelled."""
    patterns = (
        r" *#.*| *\\\n[ \t]*",
        r"(?<=[ \t,=])(?:[^\s,(){}]+[ \t]+)+(?=[^\s,)}])",
        r"[ \t][^\s,(){}]+(?![^\s,)}])|(?<![^\n,=])[^\s,(){}]+ |(?<=,)[^\s,(){}]+(?=[,)}])",
        r"(?<=\S)[ \t]+(?=[,)}\n])|(?<=,)[ \t]+|(?<=[ \t])[ \t]+|(?<=\t)[@+-]+",
    )
    for pattern in patterns:
        for found in re.finditer(pattern, text):
            yield text[: found.start()] + text[found.end() :]


def _argument_ends(text: str, opening: int) -> list[int]:
    """The places of a call's own commas and of its closing bracket; none if it is never closed."""
    closing = ")" if text[opening] == "(" else "}"
    depth = 0
    ends: list[int] = []
    for at in range(opening, len(text)):
        depth += (text[at] == text[opening]) - (text[at] == closing)
        if depth == 0:
            return [*ends, at]
        if depth == 1 and text[at] == ",":
            ends.append(at)
    return []
