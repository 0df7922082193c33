"""Finding every fault in a set of case files, and what is valid but probably not meant."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import msgspec

from make_conformance.case import Case, gnu_expectation
from make_conformance.corpus import manual, profiles, statements
from make_conformance.errors import UsageError
from make_conformance.loader import case_files, cases_root, load_file
from make_conformance.sandbox.hints import indented_recipe


@dataclass
class Findings:
    files: int = 0
    cases: list[Case] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def files_under(paths: Sequence[Path]) -> dict[Path, Path]:
    """Each case file, with the folder that its ids are relative to."""
    files = {file: cases_root(path) for path in paths for file in case_files(path.resolve())}
    if not files:
        raise UsageError(f"no case files (*.yaml, *.yml) were found in {', '.join(map(str, paths))}")
    return files


def check(paths: Sequence[Path]) -> Findings:
    findings = Findings()
    owners: dict[tuple[Path, str], Case] = {}
    for file, root in files_under(paths).items():
        findings.files += 1
        try:
            cases = load_file(file, root)
        except UsageError as error:
            findings.errors.append(str(error))
            continue
        findings.cases += cases
        for section, first in {case.section: case for case in reversed(cases)}.items():
            if manual.find(section) is None:
                source = profiles.of_section(section).source
                findings.warnings.append(f"{_at(first)}: {source} has no section {section}")
        for case in cases:
            if (other := owners.setdefault((root, case.id), case)) is not case:
                findings.errors.append(f"{_at(case)}: the id {case.id} is also taken in {other.path}")
            findings.warnings += _indented_recipes(case) + _unknown_statements(case)
    findings.warnings += _repeated_cases(findings.cases)
    return findings


def _indented_recipes(case: Case) -> list[str]:
    """The hint that a run would give if the last step failed, unless a step expects a syntax error."""
    if any("*** missing " in gnu_expectation(step).stderr for step in case.steps):
        return []
    hint = indented_recipe(case, len(case.steps) - 1)
    return [hint] if hint else []


def _unknown_statements(case: Case) -> list[str]:
    unknown = [id for id in case.cites if id not in statements.digests()]
    return [f"{_at(case)}: the manual has no statement {id}" for id in unknown]


def _repeated_cases(cases: Sequence[Case]) -> Iterator[str]:
    first: dict[bytes, Case] = {}
    for case in cases:
        content = msgspec.json.encode(case.steps, order="sorted")
        if (other := first.setdefault(content, case)) is not case:
            yield f"{_at(case)}: `{case.name}` has the same content as {other.id}"


def _at(case: Case) -> str:
    return f"{case.path}:{case.line}"
