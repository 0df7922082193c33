"""Words, blanks, backslashes and the extent of a variable reference."""

BLANKS = " \t"
WHITESPACE = " \t\n\r\f\v"
CLOSER = {"(": ")", "{": "}"}

_TO_SPACE = str.maketrans(WHITESPACE, " " * len(WHITESPACE))


def words(text: str) -> list[str]:
    """The parts of the text that whitespace separates."""
    if "\x1c" in text or "\x1d" in text or "\x1e" in text or "\x1f" in text:  # blanks to Python only
        return [word for word in text.translate(_TO_SPACE).split(" ") if word]
    return text.split()


def first_word(text: str) -> tuple[str, str]:
    """The first word, and what follows it and its whitespace."""
    text = text.lstrip(WHITESPACE)
    word = text.partition(" ")[0].translate(_TO_SPACE).partition(" ")[0]
    return word, text[len(word) :].lstrip(WHITESPACE)


def skip(text: str, position: int, characters: str) -> int:
    """The first position from here that holds none of the characters."""
    while position < len(text) and text[position] in characters:
        position += 1
    return position


def backslashes_before(text: str, position: int) -> int:
    start = position
    while start and text[start - 1] == "\\":
        start -= 1
    return position - start


def find_closer(text: str, opening: int) -> int:
    """The position of the delimiter that matches the one at `opening`, or -1. Only its kind counts (8.1)."""
    opener = text[opening]
    closer = CLOSER[opener]
    depth, position = 1, opening + 1
    while (end := text.find(closer, position)) >= 0:
        depth += text.count(opener, position, end) - 1
        if not depth:
            return end
        position = end + 1
    return -1


def logical_lines(text: str) -> list[str]:
    """Split at each newline that no backslash continues."""
    lines: list[list[str]] = []
    continued = False
    for part in text.split("\n"):
        if not continued:
            lines.append([])
        lines[-1].append(part)
        continued = backslashes_before(part, len(part)) % 2 == 1
    return ["\n".join(parts) for parts in lines]


def end_of_reference(text: str, dollar: int) -> int:
    """The position after the variable reference that starts at `dollar`."""
    if text[dollar + 1 : dollar + 2] not in CLOSER:
        return min(dollar + 2, len(text))
    return find_closer(text, dollar + 1) + 1 or len(text)


def find_unquoted(text: str, stops: str, start: int = 0, *, skip_references: bool = False) -> tuple[str, int]:
    """Find the first of `stops` that no backslash quotes (-1: none).

    On the way the backslashes before each of `stops` are halved, so the changed text is returned too.
    """
    position = start
    while (found := _find_any(text, stops, position)) >= 0:
        while skip_references and (dollar := text.find("$", position, found)) >= 0:
            position = end_of_reference(text, dollar)
        if position > found:
            continue
        count = backslashes_before(text, found)
        removed = (count + 1) // 2
        if removed:
            text = text[: found - removed] + text[found:]
        if count % 2 == 0:
            return text, found - removed
        position = found - removed + 1
    return text, -1


def find_separator(text: str, separator: str, *, skip_references: bool = True) -> int:
    """The position of the first `separator` that no backslash quotes, or -1."""
    position = 0
    while (found := text.find(separator, position)) >= 0:
        if skip_references and (dollar := text.find("$", position, found)) >= 0:
            position = end_of_reference(text, dollar)
        elif backslashes_before(text, found) % 2:
            position = found + 1
        else:
            return found
    return -1


def unquote(text: str, character: str) -> str:
    """The text without the backslashes that quote `character`, or that quote others before it."""
    if "\\" + character not in text:
        return text
    *parts, last = text.split(character)
    for index, part in enumerate(parts):
        quoting = (backslashes_before(part, len(part)) + 1) // 2
        parts[index] = part[: len(part) - quoting]
    return character.join([*parts, last])


def _find_any(text: str, characters: str, start: int) -> int:
    first = -1
    for character in characters:
        found = text.find(character, start, len(text) if first < 0 else first)
        if found >= 0:
            first = found
    return first
