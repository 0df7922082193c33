"""Lists of file names: quoted blanks, `~` and wildcards (4.4), archive members (11.1), `|` and `.WAIT`."""

from __future__ import annotations

import os

from .database import Mention, without_dot_slash
from .errata import follows_gnu
from .expansion import expand_if_defined
from .host import ENVIRONMENT, from_system
from .messages import fatal
from .text import BLANKS, WHITESPACE, find_unquoted, skip, words


def split_names(text: str, stop: str = "") -> tuple[list[str], str | None]:
    """The names up to an unquoted `stop` character, and the text after it if there is one."""
    if "\\" not in text and text.replace("\t", " ").isprintable():
        listed, found, rest = text.partition(stop) if stop else (text, "", "")
        return words(listed), rest if found else None
    names: list[str] = []
    separators = BLANKS if follows_gnu["newline-in-names"] else BLANKS + "\n"
    position = 0
    while (start := skip(text, position, WHITESPACE)) < len(text):
        if text[start] == stop:
            return names, text[start + 1 :]
        text, position = find_unquoted(text, separators + stop, start)
        if position < 0:
            position = len(text)
        names.append(text[start:position])
    return names, None


def parse_names(text: str, *, only_existing: bool = False) -> list[str]:
    return resolve_names(split_names(text)[0], only_existing=only_existing)


def resolve_names(written: list[str], *, only_existing: bool = False, archives: bool = True) -> list[str]:
    """Expand `~`, wildcards and groups of members. A wildcard that matches nothing stays (4.4.2)."""
    names = []
    for name in _ungroup_members(written) if archives and len(written) > 1 else written:
        if name[0] == "." and not only_existing:
            name = without_dot_slash(name)
        if name[0] == "~":
            name = expand_tilde(name)
        if archives and name[-1] == ")" and (member := split_member(name)):
            from .archives import matching_members

            for archive in _matches(member[0], only_existing):
                found = matching_members(archive, member[1])
                if found and only_existing:  # `$(wildcard)` names the archive, once for each member
                    names += [archive] * len(found)
                else:
                    names += [f"{archive}({each})" for each in found or [member[1]]]
        else:
            names += _matches(name, only_existing)
    return names


def _matches(name: str, only_existing: bool) -> list[str]:
    if not (only_existing or "*" in name or "?" in name or "[" in name):
        return [name]
    from .wildcards import matching_files, without_wildcard_escapes

    if (found := matching_files(name)) or only_existing:
        return found
    return [name if follows_gnu["escaped-wildcard-missing-file"] else without_wildcard_escapes(name)]


def parse_prerequisites(text: str) -> list[Mention]:
    normal, after_bar = split_names(text, "|")
    return to_mentions(normal) + to_mentions(split_names(after_bar)[0] if after_bar else [], order_only=True)


def to_mentions(written: list[str], *, order_only: bool = False) -> list[Mention]:
    mentions = []
    waits = False
    for name in resolve_names(written):
        if name != ".WAIT":
            mentions.append(Mention(name, order_only, waits))
        waits = name == ".WAIT"
    return mentions


def split_member(name: str) -> tuple[str, str] | None:
    """`archive(member)` as its two names."""
    if not name.endswith(")"):
        return None
    archive, _, member = name[:-1].partition("(")
    if archive and member.startswith("(") and member.endswith(")"):
        raise fatal(None, f"attempt to use unsupported feature: '{name}'")
    return (archive, member) if archive and member else None


def _ungroup_members(written: list[str]) -> list[str]:
    """`lib(a b)` is `lib(a) lib(b)`."""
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


def expand_tilde(name: str) -> str:
    user, slash, rest = name[1:].partition("/")
    if user:
        return from_system(os.path.expanduser(name))
    home = expand_if_defined("HOME") or ENVIRONMENT.get("HOME")
    return home + slash + rest if home else name
