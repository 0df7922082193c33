"""Deleting intermediate files (10.4) and targets that a failed recipe has left half made (5.5, 5.6)."""

from __future__ import annotations

import os

from ..database import MISSING, UNTRIED, File, files
from ..messages import debug, error, say
from ..names import split_member
from ..options import settings
from ..searching.times import SECOND


def remove_intermediate_files(*, interrupted: bool = False) -> None:
    if settings.question or settings.touch or settings.all_secondary or settings.no_intermediates:
        return
    if interrupted and settings.just_print:
        return
    names = [file.name for file in files.values() if _is_disposable(file)]
    names = [name for name in names if settings.just_print or os.path.lexists(name)]
    if names and not interrupted:
        debug("b", "Removing intermediate files...")
        if not settings.is_silent:
            say("rm " + " ".join(names))
    for name in [] if settings.just_print else names:
        if interrupted:
            error(None, f"*** Deleting intermediate file '{name}'")
        _unlink(name)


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


def _unlink(name: str) -> None:
    try:
        os.unlink(name)
    except OSError as problem:
        error(None, f"unlink: {name}: {problem.strerror}")
