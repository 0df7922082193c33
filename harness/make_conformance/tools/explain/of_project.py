"""What make would do in a user's folder, and why. The oracle runs there, as `make -n` would."""

import os
import shlex
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from make_conformance import makes, process
from make_conformance.errors import UsageError
from make_conformance.process import Limits, Outcome
from make_conformance.runner import new_workspace
from make_oracle.limits import TRACE_BYTES
from make_oracle.trace import Event

from . import needs
from .causes import Causes
from .explanation import Block, Explanation
from .journal import Journal
from .question import TRUNCATED, Question
from .steps import all_steps
from .targets import find_target

_DRY_RUN = (
    "This is a dry run. As under -n, `$(shell)`, lines with `+` or `$(MAKE)`, and the remaking of makefiles "
    "still happen."
)
_PATHS_TAKEN = "Only the paths taken are seen: other goals, branches or recipes may need a later release."
_OUTPUT_BYTES, _MEMORY_BYTES, _FILE_BYTES = 256 << 20, 4 << 30, 16 << 30


def explain_project(
    folder: Path, arguments: Sequence[str], question: Question, is_dry: bool, seconds: float
) -> Explanation:
    limits = Limits(seconds, _OUTPUT_BYTES, _MEMORY_BYTES, _FILE_BYTES)
    with new_workspace(limits) as workspace:
        oracle = makes.resolve("oracle-gnu")  # it is GNU make that builds the project, errata and all
        makes.install(oracle, Path(workspace.folder, "bin"))
        explanation = Explanation(spellings={oracle.link: "make"})
        explanation.notes = [_DRY_RUN if is_dry else "This is a real run: the recipes have been run."]
        runs = _Runs(explanation, os.path.realpath(folder), oracle, question, limits, workspace.folder)
        start = ["-n"] * is_dry + list(arguments)
        journals = [runs.trace(start)]
        if not question.is_general:
            explanation.blocks += question.answer(journals[0], is_dry)
        elif question.verbose:
            explanation.blocks.append(Block(shlex.join(["make", *start]), all_steps(journals[0])))
        else:
            explanation.blocks.append(Causes(journals[0], is_dry, verbose=False).overview())
        if (
            question.target
            and is_dry
            and not explanation.fault
            and _was_passed_by(journals[0], question.target)
        ):
            journals.append(runs.trace([*start, *["--"] * ("--" not in start), question.target]))
            answer = question.answer(journals[1], is_dry)
            explanation.blocks[1:] = [
                Block(f"As a goal of its own: {heading}", lines) for heading, lines in answer
            ]
    needs.add_features(
        explanation, journals, our_own=["option:-n"] if is_dry and "-n" not in arguments else []
    )
    explanation.ending += [_PATHS_TAKEN, needs.demands(explanation, journals)]
    return explanation


def _was_passed_by(journal: Journal, target: str) -> bool:
    """Did the user name no goal, and the default one not lead to the target?"""
    began = journal.top().all(Event.UPDATING_BEGINS)
    return bool(began) and began[0].by_default and "=" not in target and not find_target(journal, target)


@dataclass
class _Runs:
    explanation: Explanation
    root: str
    oracle: makes.Make
    question: Question
    limits: Limits
    scratch: str

    def trace(self, arguments: Sequence[str]) -> Journal:
        question, link = self.question, self.oracle.link
        with tempfile.NamedTemporaryFile(dir=self.scratch, prefix="trace-") as trace:
            env = dict(os.environ) | self.oracle.env | {"PWD": self.root}
            env |= question.settings(trace.name, everything=question.verbose and question.is_general)
            # A recipe that says `make`, and not `$(MAKE)`, is to be traced too.
            env["PATH"] = os.pathsep.join([os.path.dirname(link), env.get("PATH", os.defpath)])
            outcome = process.run(
                [os.fsencode(word) for word in (link, *arguments)],
                cwd=self.root,
                env={os.fsencode(name): os.fsencode(value) for name, value in env.items()},
                limits=self.limits,
            )
            if os.path.getsize(trace.name) >= TRACE_BYTES:
                self.explanation.ending.append(TRUNCATED)
            journal = Journal(trace, self.root, link)
        self._check(journal, outcome)
        self.explanation.fault = outcome.fault
        if outcome.returncode and not outcome.fault:
            command = shlex.join(["make", *arguments])
            self.explanation.ending.append(
                f"`{command}` ends with status {outcome.returncode}{_last_words(outcome)}"
            )
        return journal

    def _check(self, journal: Journal, outcome: Outcome) -> None:
        if not any(event.kind is Event.READING_BEGINS for event in journal.events):
            said = outcome.fault or outcome.stderr.decode(errors="replace").partition("\n")[0]
            raise UsageError(f"make reads no makefile with these arguments{said and ': '}{said}")
        top = journal.top()
        if not top.all(Event.MAKEFILE_READ) and not top.goals() and not outcome.fault:
            raise UsageError(f"{top.directory}: no makefile was read{_last_words(outcome)}")


def _last_words(outcome: Outcome) -> str:
    """The first of make's own errors is the cause of the others."""
    lines = outcome.stderr.decode(errors="replace").splitlines()
    words = next((line for line in lines if "***" in line), lines[-1] if lines else "")
    return words and f": {words[:200]}"
