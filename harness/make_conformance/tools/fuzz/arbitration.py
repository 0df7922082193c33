"""Asking the oracle which of two makes the manual sides with.

The oracle is one reading of the manual, and where the manual is silent it mostly copies GNU make. So its
ruling is evidence and not proof, and each sentence here says no more than was seen.
"""

from dataclasses import dataclass, replace
from enum import Enum

from make_conformance.makes import Make
from make_conformance.tools.reduce.comparison import Difference, Pair, Run, has_crashed


class Ruling(Enum):
    FOR_REFERENCE = (
        "The oracle agrees with {reference}: the manual requires that result, or it is silent "
        "and the oracle follows GNU make."
    )
    KNOWN_DEPARTURE = "The manual sides with {tested}: this is a known erratum or quirk of GNU make."
    FOR_TESTED = (
        "The oracle agrees with {tested}: this is probably a quirk or a bug of {reference}, "
        "unless the oracle is wrong too."
    )
    NEITHER_SIDE = (
        "GNU make has a known erratum or quirk here, but {tested} does not follow the manual either."
    )
    WORDING = "The manual is silent: the results differ only in what it leaves free, such as wording."
    UNDECIDED = "The oracle agrees with neither make, so the manual may be silent on this."
    CRASH = "A crash or a hang is a fault, whatever the manual says."
    ORACLE_TESTED = "The oracle differs from {reference}, and no known erratum explains that."

    def sentence(self, pair: Pair) -> str:
        return self.value.format(reference=pair.reference.name, tested=pair.tested.name)


@dataclass(frozen=True)
class Arbiter:
    pair: Pair
    by_manual: Make  # `oracle`
    like_gnu: Make  # `oracle-gnu`, which differs from it only in the known errata and a few quirks

    def rule(self, difference: Difference) -> Ruling:
        steps, expected, seen = difference.steps, difference.expected, difference.seen
        if has_crashed(seen) or difference.reason.startswith("crash"):
            return Ruling.CRASH
        if self._agree(difference, expected, seen):
            return Ruling.WORDING
        manual = self.pair.run(steps, self.by_manual)
        if self._agree(difference, expected, manual):
            return Ruling.ORACLE_TESTED if self.pair.tested.is_oracle else Ruling.FOR_REFERENCE
        is_known = self._agree(difference, expected, self.pair.run(steps, self.like_gnu))
        if self._agree(difference, manual, seen):
            if is_known:
                return Ruling.KNOWN_DEPARTURE
            return Ruling.ORACLE_TESTED if self.pair.tested.is_oracle else Ruling.FOR_TESTED
        return Ruling.NEITHER_SIDE if is_known else Ruling.UNDECIDED

    def _agree(self, difference: Difference, wanted: Run, found: Run) -> bool:
        """Ignores wording, which the manual does not decide."""
        if has_crashed(wanted):
            return False
        return replace(self.pair, strict=False).compare(difference.steps, wanted, found) is None


def install_arbiter(pair: Pair) -> Arbiter:
    return Arbiter(pair, pair.workspace.install("oracle"), pair.workspace.install("oracle-gnu"))
