"""Where GNU make departs from chapter 8."""

from ..functions.conditions import compare_integers
from ..state.make import Make
from .replacing import by_the_manual, replaces


@replaces(compare_integers)
def compare_magnitudes(make: Make, left: int, right: int) -> int:
    """GNU make orders two negative numbers by their magnitude."""
    if left < 0 and right < 0:
        return by_the_manual(compare_integers)(make, -left, -right)
    return by_the_manual(compare_integers)(make, left, right)
