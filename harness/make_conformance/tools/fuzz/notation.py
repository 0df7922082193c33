"""Reading the grammar in `grammar/*.txt`.

    name: depth=2 uses=5 known    a symbol; nested deeper or used more often, it takes its first choice
      3 | text <other>            a choice and its weight; `read-only` after the weight forbids writing
        + text                    a further line of the choice
        > text                    an aside: lines that are put after the nearest `<symbol!>`

`<other#1>` gives the same text wherever it stands in one choice. `<other a=b>` reads `<b>` for every `<a>`
within it, and `<other a=#1.x>` reads the text of `#1` followed by `.x`. The symbols `fresh` (a new file
name), `known` and `known_goal` (a finished symbol marked `known`), `nl`, `tab`, `sp` and `lt` are built in.
Lines that begin with `!` are not makefile text; see `layout.py`.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

HOLE = re.compile(r"<([a-z_]+)(#\d)?(!)?((?: [a-z_]+=[\w#.]+)*)>")
CHARACTERS = {"nl": "\n", "tab": "\t", "sp": " ", "lt": "<"}

_CHOICE = re.compile(r"  ([\d.]+)( read-only)? \|(?: (.*))?")
_UNLIMITED = 1000


@dataclass
class Choice:
    weight: float
    read_only: bool
    text: str
    aside: list[str] = field(default_factory=list)


@dataclass
class Symbol:
    depth: int
    uses: int
    becomes_known: bool
    choices: list[Choice] = field(default_factory=list)


@cache
def symbols() -> dict[str, Symbol]:
    found: dict[str, Symbol] = {}
    for path in sorted(Path(__file__).with_name("grammar").glob("*.txt")):
        for number, line in enumerate(path.read_text().split("\n"), 1):
            if not line or line.lstrip().startswith("#"):
                continue
            if (header := re.fullmatch(r"([a-z_]+):(.*)", line)) and header[1] not in found:
                symbol = found[header[1]] = _symbol(header[2].split())
            elif choice := _CHOICE.fullmatch(line):
                symbol.choices.append(Choice(float(choice[1]), bool(choice[2]), choice[3] or ""))
            elif line.startswith("    + "):
                symbol.choices[-1].text += "\n" + line[6:]
            elif line.startswith("    > "):
                symbol.choices[-1].aside.append(line[6:])
            else:
                raise ValueError(f"{path}:{number}: neither a new symbol nor a choice")
    return found


def _symbol(settings: list[str]) -> Symbol:
    limits = {name: int(value) for name, value in (word.split("=") for word in settings if "=" in word)}
    return Symbol(limits.get("depth", _UNLIMITED), limits.get("uses", _UNLIMITED), "known" in settings)
