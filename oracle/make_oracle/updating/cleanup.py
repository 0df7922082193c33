"""Deleting intermediate files (10.4) and targets that a failed recipe has left half made (5.5, 5.6)."""

from __future__ import annotations

import os

from ..database import MISSING, UNTRIED, File, files
from ..messages import debug, error, say
from ..names import split_member
from ..options import settings
from ..output import STDOUT, write
from ..searching.times import SECOND


def remove_intermediate_files(*, interrupted: bool = False) -> None:
    if settings.question or settings.touch or settings.all_secondary or settings.no_intermediates:
        return
    if interrupted and settings.just_print:
        return
    names = [file.name for file in files.values() if _is_disposable(file)]
    names = [name for name in names if settings.just_print or os.path.lexists(name)]
    if interrupted:
        for name in names:
            error(None, f"*** Deleting intermediate file '{name}'")
            _unlink(name)
    elif names:
        debug("b", "Removing intermediate files...")
        _remove_with_echo(names)


def _remove_with_echo(names: list[str]) -> None:
    """They are echoed as one `rm` command. A complaint ends that line."""
    is_line_open = False
    for name in names:
        if not settings.is_silent:
            write(STDOUT, f" {name}" if is_line_open else f"rm {name}")
        is_line_open = settings.just_print or _unlink(name, before_complaint="\n")
    if is_line_open and not settings.is_silent:
        say("")


def _is_disposable(file: File) -> bool:
    is_kept = file.precious or file.secondary or file.not_intermediate or file.is_goal
    return file.intermediate and not is_kept and file.status != UNTRIED


def delete_changed_targets(target: File) -> None:
    _delete_if_changed(target, "")
    for peer in target.peers:
        _delete_if_changed(peer, f"[{target.name}] ")


def _delete_if_changed(file: File, on_behalf_of: str) -> None:
    if file.precious or file.phony:
        return
    if member := split_member(file.name):
        from ..archives import member_date

        date = member_date(*member)
        if (MISSING if date is None else date * SECOND) != file.time:
            error(None, f"*** {on_behalf_of}Archive member '{file.name}' may be bogus; not deleted")
    elif os.path.isfile(file.name) and os.stat(file.name).st_mtime_ns != file.time:
        error(None, f"*** {on_behalf_of}Deleting file '{file.name}'")
        _unlink(file.name)


def _unlink(name: str, before_complaint: str = "") -> bool:
    try:
        os.unlink(name)
    except OSError as problem:
        error(None, f"{before_complaint}unlink: {name}: {problem.strerror}")
        return False
    return True
