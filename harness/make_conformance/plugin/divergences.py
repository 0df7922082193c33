"""The snapshot of a case on which the oracle and GNU make differ: one readable file each."""

from make_conformance.case import Case, Expect, gnu_expectation, manual_expectation
from make_conformance.corpus import manual
from make_conformance.corpus.placeholders import LINES, matches, split_lines
from make_conformance.judge import differing_parts
from make_conformance.reports.failure import block, describe_step
from make_conformance.results import Result
from make_conformance.sandbox import Observation
from make_conformance.textio.text import visible


def snapshot_name(case: Case) -> str:
    rule = case.id.rpartition("::")[0].rpartition("/")[2]
    return f"{case.section}-{rule}--{case.name}"


def describe(case: Case, oracle: Result) -> str:
    """GNU make's result is the case's, which another test proves it to give."""
    lines = [case.id, f"section: {manual.heading(case.section)}"]
    lines += [f"erratum: {case.erratum}"] if case.erratum else []
    lines += ["basis: quirk"] if case.basis == "quirk" else []
    lines += ["", block("rule", case.rule)]
    lines += [block("note", case.note)] if case.note else []
    for number, (step, seen) in enumerate(zip(case.steps, oracle.observed, strict=False), 1):
        lines += ["", f"step {number}"] if len(case.steps) > 1 else [""]
        lines.append(describe_step(step))
        gnu = gnu_expectation(step)
        if differing_parts(gnu, seen):
            lines += ["", _outcome("the oracle", _steadied(seen, [manual_expectation(step), gnu]))]
            lines += ["", _outcome("GNU make", _as_observation(gnu))]
    return "\n".join(lines) + "\n"


def _as_observation(expect: Expect) -> Observation:
    return Observation(
        expect.stdout, expect.stderr, expect.status, expect.files | dict.fromkeys(expect.absent)
    )


def _steadied(seen: Observation, expectations: list[Expect]) -> Observation:
    """Put what varies from run to run (order, `{{any}}`) in the words of the expectation that it meets."""

    def steady(found: str, texts: list[str | None], any_order: bool = False) -> str:
        expected = [text for text in texts if text is not None]
        for text in expected:
            if matches(text, found, any_order=any_order):
                return text
        if expected and LINES in expected[0]:
            return _lines_in_common(expected[0], found)
        return found

    any_order = expectations[0].any_order
    return Observation(
        stdout=steady(seen.stdout, [expect.stdout for expect in expectations], any_order),
        stderr=steady(seen.stderr, [expect.stderr for expect in expectations], any_order),
        status=seen.status,
        files={
            name: text and steady(text, [expect.files.get(name) for expect in expectations])
            for name, text in seen.files.items()
        },
    )


def _lines_in_common(expected: str, found: str) -> str:
    """What `{{lines}}` stands for may hold dates and paths, so keep only the expected lines that occur."""
    kept = [
        line
        for line in split_lines(expected)
        if line.strip() == LINES or any(matches(line, other) for other in split_lines(found))
    ]
    return "".join(kept)


def _outcome(title: str, seen: Observation) -> str:
    texts: dict[str, str | None] = {"stdout": seen.stdout, "stderr": seen.stderr}
    texts |= {f"file {name}": text for name, text in sorted(seen.files.items())}
    parts = [
        f"{name}: (absent)" if text is None else block(name, "\n".join(map(visible, split_lines(text))))
        for name, text in texts.items()
    ]
    return block(title, "\n".join([*parts, f"status: {seen.status}"]))
