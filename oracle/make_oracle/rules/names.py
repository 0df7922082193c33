"""Lists of file names: quoted blanks, `~` and wildcards (4.4), archive members (11.1), `|` and `.WAIT`."""

import os

from ..disputed import disputed
from ..reporting.messages import fatal
from ..state.database import Prerequisite, without_dot_slash
from ..state.make import Make
from ..system.host import from_system
from ..text import BLANKS, WHITESPACE, find_unquoted, skip, unquote, words
from ..variables.expansion import setting
from .archives import matching_members
from .wildcards import has_wildcards, matching_files


def split_names(make: Make, text: str, stop: str = "") -> tuple[list[str], str | None]:
    """4.2: blanks separate names.

    Gives those up to an unquoted `stop`, and the text after it if there is one.
    Observed: a backslash quotes a blank. Other whitespace is skipped before a name, but does not end one.
    """
    if "\\" not in text and text.replace("\t", " ").isprintable():
        listed, found, rest = text.partition(stop) if stop else (text, "", "")
        return words(listed), rest if found else None
    names: list[str] = []
    separators = name_separators(make)
    position = 0
    while (start := skip(text, position, WHITESPACE)) < len(text):
        if text[start] == stop:
            return names, text[start + 1 :]
        text, position = find_unquoted(text, separators + stop, start)
        if position < 0:
            position = len(text)
        names.append(text[start:position])
    return names, None


@disputed("newline-in-names")
def name_separators(make: Make) -> str:
    """3.8: a newline that is left after expansion is ordinary whitespace."""
    return BLANKS + "\n"


def parse_names(make: Make, text: str, *, only_existing: bool = False) -> list[str]:
    return resolve_names(make, split_names(make, text)[0], only_existing=only_existing)


def resolve_names(
    make: Make, written: list[str], *, only_existing: bool = False, archives: bool = True
) -> list[str]:
    """4.2, 4.4, 11.1: `~`, wildcards and groups of members are expanded, each word on its own."""
    names = []
    for name in _ungroup_members(written) if archives and len(written) > 1 else written:
        if name[0] == "." and not only_existing:
            name = without_dot_slash(name)
        if name[0] == "~":
            name = expand_tilde(make, name)
        if archives and name[-1] == ")" and (member := split_member(make, name)):
            for archive in _matches(make, member[0], only_existing):
                found = matching_members(archive, member[1])
                if found and only_existing:  # Observed: `$(wildcard)` names the archive, once for each member
                    names += [archive] * len(found)
                else:
                    names += [f"{archive}({each})" for each in found or [member[1]]]
        else:
            names += _matches(make, name, only_existing)
    return names


def _matches(make: Make, name: str, only_existing: bool) -> list[str]:
    """4.4.2: in a rule, a wildcard that matches nothing is left as it is."""
    if only_existing:
        return matching_files(name)
    if not has_wildcards(name):
        return [name]
    make.trace.used("syntax:wildcard", make.reading)
    return matching_files(name) or [unmatched_name(make, name)]


@disputed("escaped-wildcard-keeps-backslash")
def unmatched_name(make: Make, name: str) -> str:
    """4.4: a wildcard character after a backslash is that character, whether or not the file exists."""
    for character in "*?[":
        name = unquote(name, character)
    return name


def parse_prerequisites(make: Make, text: str) -> list[Prerequisite]:
    """4.3: those to the left of a `|` are normal, and those to its right are order-only."""
    normal, after_bar = split_names(make, text, "|")
    order_only = split_names(make, after_bar)[0] if after_bar else []
    return to_prerequisites(make, normal) + to_prerequisites(make, order_only, order_only=True)


def to_prerequisites(make: Make, written: list[str], *, order_only: bool = False) -> list[Prerequisite]:
    """5.4.1: `.WAIT` is no prerequisite, but makes the next one wait."""
    prerequisites = []
    waits = False
    for name in resolve_names(make, written):
        if name != ".WAIT":
            prerequisites.append(Prerequisite(name, order_only, waits))
        if waits := name == ".WAIT":
            make.trace.used("target:.WAIT", make.reading)
    if order_only and prerequisites:
        make.trace.used("rule:order-only", make.reading)
    return prerequisites


def split_member(make: Make, name: str) -> tuple[str, str] | None:
    """11.1: `archive(member)` as its two names."""
    if not name.endswith(")"):
        return None
    archive, _, member = name[:-1].partition("(")
    if not (archive and member):
        return None
    make.trace.used("syntax:archive-member", make.reading)
    if member.startswith("(") and member.endswith(")"):
        raise fatal(make, None, f"attempt to use unsupported feature: '{name}'")
    return archive, member


def _ungroup_members(written: list[str]) -> list[str]:
    """11.1: `lib(a b)` is `lib(a) lib(b)`."""
    last_closing = max([index for index, name in enumerate(written) if name[-1] == ")"], default=-1)
    if last_closing < 0:
        return written
    names = []
    archive = ""
    for index, name in enumerate(written):
        if not archive and index < last_closing and "(" in name[1:] and name[0] != "(" and name[-1] != ")":
            archive, _, name = name.partition("(")
        if not archive:
            names.append(name)
            continue
        if member := name.removesuffix(")"):
            names.append(f"{archive}({member})")
        if name.endswith(")"):
            archive = ""
    return names


def expand_tilde(make: Make, name: str) -> str:
    """4.4: a leading `~` is the home directory, and `~user` that of the user."""
    if not name.startswith("~"):
        return name
    make.trace.used("syntax:tilde", make.reading)
    user, slash, rest = name[1:].partition("/")
    if user:
        return from_system(os.path.expanduser(name))
    home = setting(make, "HOME") or make.process.environment.get("HOME") or _home_of_login()
    return home + slash + rest if home else name


def _home_of_login() -> str | None:
    """Observed: without HOME it is that of the user who has logged in, if anyone has."""
    try:
        home = os.path.expanduser("~" + os.getlogin())
    except OSError:
        return None
    return None if home.startswith("~") else from_system(home)
