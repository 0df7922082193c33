"""`--shuffle` (9.8): another order for goals and prerequisites, which automatic variables do not show."""

from __future__ import annotations

from ..errata import follows_gnu
from ..options import settings

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Protocol, TypeVar

    class _Listed(Protocol):
        waits: bool

    Item = TypeVar("Item", bound=_Listed)


def shuffle_mode() -> str | None:
    return settings.shuffle_before_reading if follows_gnu["makefile-shuffle-ignored"] else settings.shuffle


def shuffled(items: list[Item], owner: str) -> list[Item]:
    """The same order on every visit. `.NOTPARALLEL` and `.WAIT` keep the order as it was written."""
    mode = shuffle_mode()
    if mode in (None, "identity") or settings.not_parallel or any(item.waits for item in items):
        return items
    if mode == "reverse":
        return items[::-1]
    import random

    return random.Random(ascii((mode, owner))).sample(items, len(items))
