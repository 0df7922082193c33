"""Splitting arguments into options and operands, with GNU's clusters, abbreviations and `--`."""

from .options import OPTIONS, Option

_BY_LETTER = {option.letter: option for option in OPTIONS}
# An option's other names come last in the list of what an abbreviation may mean.
_BY_NAME = {name: option for option in OPTIONS for name in option.names[:1]} | {
    name: option for option in OPTIONS for name in option.names[1:]
}


class Complaint:
    def __init__(self, text: str) -> None:
        self.text = text


class Arguments:
    def __init__(self, arguments: list[str]) -> None:
        # Options with their values, operands and complaints. An assignment sees only what stands before it.
        self.in_order: list[tuple[Option, str | None] | str | Complaint] = []
        self._left = arguments[::-1]
        while self._left:
            argument = self._left.pop()
            if argument == "--":
                self.in_order += self._left[::-1]
                break
            if argument.startswith("--"):
                self._long_option(argument)
            elif argument.startswith("-") and argument != "-":
                self._cluster(argument)
            else:
                self.in_order.append(argument)

    def _complain(self, text: str) -> None:
        self.in_order.append(Complaint(text))

    def _long_option(self, argument: str) -> None:
        name, equals, value = argument[2:].partition("=")
        candidates = [name] if name in _BY_NAME else [known for known in _BY_NAME if known.startswith(name)]
        if not candidates:
            self._complain(f"unrecognized option '{argument}'")
            return
        name, option = candidates[0], _BY_NAME[candidates[0]]
        if rivals := [other for other in candidates if _BY_NAME[other] is not option]:
            listed = " ".join(f"'--{other}'" for other in [name, *rivals])
            self._complain(f"option '{argument}' is ambiguous; possibilities: {listed}")
        elif equals and not option.takes_argument:
            self._complain(f"option '--{name}' doesn't allow an argument")
        else:
            self._add(option, value if equals else None, f"option '--{name}' requires an argument")

    def _cluster(self, argument: str) -> None:
        for position, letter in enumerate(argument[1:], start=2):
            option = _BY_LETTER.get(letter)
            if option is None:
                self._complain(f"invalid option -- '{letter}'")
            elif option.takes_argument:
                self._add(option, argument[position:] or None, f"option requires an argument -- '{letter}'")
                return
            else:
                self.in_order.append((option, None))

    def _add(self, option: Option, value: str | None, if_missing: str) -> None:
        if value is None and option.takes_argument:
            if self._left and _takes_next(option, self._left[-1]):
                value = self._left.pop()
            elif option.bare is None:
                self._complain(if_missing)
                return
        self.in_order.append((option, value))


def _takes_next(option: Option, following: str) -> bool:
    """An optional argument may stand apart only if it is a number (5.4)."""
    if option.kind == "count":
        return not following.strip("0123456789")
    if option.kind == "load":
        return following[:1].isdigit() or following[:1] == "."
    return option.bare is None
