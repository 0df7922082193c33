"""The files in reports/ that are generated from the cases."""

from collections.abc import Sequence

from ..case import Case
from ..casefiles.profiles import GNU, POSIX, Profile
from ..releases import history
from ..releases import page as releases_page
from . import accidents_page, coverage_page, errata_page, pairs_page, requirements_page, schema


def generate(cases: Sequence[Case], profile: Profile = GNU) -> dict[str, str]:
    """The text of each file, by name."""
    if profile == POSIX:
        return {
            "posix-coverage.md": coverage_page.render_standard(cases),
            "posix-errata.md": errata_page.render(cases, POSIX),
            "posix-requirements.md": requirements_page.render(),
        }
    pages = {
        "coverage.md": coverage_page.render(cases),
        "errata.md": errata_page.render(cases),
        "accidents.md": accidents_page.render(cases),
        "pairs.md": pairs_page.render(cases),
        "case.schema.json": schema.render(),
    }
    if measured := [case for case in cases if history.is_shipped(case)]:
        pages["releases.md"] = releases_page.render(measured, history.shipped())
    return pages
