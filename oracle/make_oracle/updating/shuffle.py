"""`--shuffle` (9.8): another order for goals and prerequisites, which automatic variables do not show."""

from binascii import crc32
from collections.abc import Sequence

from ..disputed import disputed
from ..state.database import Prerequisite, Target
from ..state.make import Make
from ..system.host import encode

_MIXER = 0x9E3779B97F4A7C15  # any large odd number would do


@disputed("shuffle-skips-later-rules")
def order_of_prerequisites(make: Make, target: Target, listed: list[Prerequisite]) -> Sequence[int]:
    """9.8: those of every rule are shuffled, unless `.NOTPARALLEL` names the target."""
    return range(len(listed)) if target.not_parallel else shuffled(make, listed)


def shuffled(make: Make, listed: Sequence[Prerequisite]) -> Sequence[int]:
    """9.8: the positions in the order to take. `.NOTPARALLEL` forbids shuffling, and `.WAIT` for its list."""
    positions = range(len(listed))
    mode = make.shuffle
    if mode in (None, "identity") or make.modes.not_parallel or any(each.waits for each in listed):
        return positions
    if mode == "reverse":
        return positions[::-1]
    return sorted(positions, key=lambda at: crc32(encode(f"{mode} {listed[at].name}")) * _MIXER % 2**64)
