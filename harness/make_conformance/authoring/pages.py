"""The files in reports/ that are generated from the cases."""

from collections.abc import Sequence

from ..case import Case
from . import coverage_page, errata_page, schema


def generate(cases: Sequence[Case]) -> dict[str, str]:
    """The text of each file, by name."""
    return {
        "coverage.md": coverage_page.render(cases),
        "errata.md": errata_page.render(cases),
        "case.schema.json": schema.render(),
    }
