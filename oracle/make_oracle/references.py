"""The syntax of variable references (6.1, 6.3.2) and function calls (8.1)."""

from __future__ import annotations

from .text import CLOSER, WHITESPACE, find_closer, skip

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from .variables import Scope

    Body = Callable[[list[str], Scope], str]
    Piece = tuple[int, str, list[str]]  # the kind; its text, name or error message; the arguments of a call


class Function:
    def __init__(self, name: str, body: Body, fewest: int, most: int | None, lazy: bool) -> None:
        self.name = name
        self.body = body
        self.fewest = fewest
        self.most = most  # further commas are part of the last argument
        self.lazy = lazy  # the function expands its arguments itself


FUNCTIONS: dict[str, Function] = {}


def function(
    name: str, fewest: int = 0, most: int | None = 1, *, lazy: bool = False
) -> Callable[[Body], Body]:
    """Register a function of chapter 8, with the number of arguments that it takes."""

    def register(body: Body) -> Body:
        FUNCTIONS[name] = Function(name, body, fewest, most, lazy)
        return body

    return register


LITERAL, NAME, COMPUTED_NAME, CALL, MALFORMED = range(5)

_LONGEST_FUNCTION_NAME = len("findstring")
_REMEMBERED_TEXTS = 20_000
_parsed: dict[str, list[Piece]] = {}


def parse(text: str) -> list[Piece]:
    pieces = _parsed.get(text)
    if pieces is None:
        if len(_parsed) > _REMEMBERED_TEXTS:
            _parsed.clear()
        pieces = _parsed[text] = _parse(text)
    return pieces


def _parse(text: str) -> list[Piece]:
    pieces: list[Piece] = []
    position = 0
    while (dollar := text.find("$", position)) >= 0:
        if dollar > position:
            pieces.append((LITERAL, text[position:dollar], []))
        following = text[dollar + 1 : dollar + 2]
        if following in CLOSER:
            piece, position = _call(text, dollar + 1) or _reference(text, dollar + 1)
        else:
            piece, position = (LITERAL, "$", []) if following in "$" else (NAME, following, []), dollar + 2
        pieces.append(piece)
    if position < len(text):
        pieces.append((LITERAL, text[position:], []))
    return pieces


def _reference(text: str, opening: int) -> tuple[Piece, int]:
    """Delimiters are matched only if a name is computed; a plain name ends at the first closer."""
    end = text.find(CLOSER[text[opening]], opening)
    if end < 0:
        return (MALFORMED, "unterminated variable reference", []), len(text)
    name = text[opening + 1 : end]
    if "$" not in name:
        return (NAME, name, []), end + 1
    end = find_closer(text, opening)
    if end < 0:
        return (NAME, name, []), len(text)
    return (COMPUTED_NAME, text[opening + 1 : end], []), end + 1


def _call(text: str, opening: int) -> tuple[Piece, int] | None:
    head = text[opening + 1 : opening + _LONGEST_FUNCTION_NAME + 2]
    after_name = head.lstrip("abcdefghijklmnopqrstuvwxyz-")
    name = head[: len(head) - len(after_name)]
    if name not in FUNCTIONS or after_name[:1] not in WHITESPACE:
        return None
    opener = text[opening]
    end = find_closer(text, opening)
    if end < 0:
        complaint = f"unterminated call to function '{name}': missing '{CLOSER[opener]}'"
        return (MALFORMED, complaint, []), len(text)
    start = skip(text, opening + 1 + len(name), WHITESPACE)
    return (CALL, name, _split_arguments(text[start:end], opener, FUNCTIONS[name].most)), end + 1


def _split_arguments(text: str, opener: str, most: int | None) -> list[str]:
    arguments: list[str] = []
    start = position = depth = 0
    while len(arguments) + 1 != most and (comma := text.find(",", position)) >= 0:
        depth += text.count(opener, position, comma) - text.count(CLOSER[opener], position, comma)
        position = comma + 1
        if not depth:
            arguments.append(text[start:comma])
            start = position
    return [*arguments, text[start:]]
