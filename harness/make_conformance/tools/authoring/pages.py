"""The files in reports/ that are generated from the cases."""

from collections.abc import Sequence

from make_conformance.case import Case
from make_conformance.corpus.profiles import GNU, Profile
from make_conformance.corpus.releases import history

from . import coverage_page, errata_page, quirks_page, requirements_page, schema
from . import releases_page as releases_page


def generate(cases: Sequence[Case], profile: Profile = GNU) -> dict[str, str]:
    """The text of each file, by name."""
    if profile != GNU:
        return {
            f"{profile.name}-coverage.md": coverage_page.render_standard(cases, profile),
            f"{profile.name}-errata.md": errata_page.render(cases, profile),
            f"{profile.name}-requirements.md": requirements_page.render(cases, profile),
        }
    pages = {
        "coverage.md": coverage_page.render(cases),
        "errata.md": errata_page.render(cases),
        "quirks.md": quirks_page.render(cases),
        "case.schema.json": schema.render(),
    }
    if measured := [case for case in cases if history.is_shipped(case)]:
        pages["releases.md"] = releases_page.render(measured, history.shipped())
    return pages
