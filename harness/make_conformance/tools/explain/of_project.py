"""What make would do in a user's folder, and why."""

import os
import shlex
from collections.abc import Sequence
from pathlib import Path

from make_oracle.trace import Event

from . import needs
from .causes import Causes
from .explanation import Block, Explanation
from .journal import Journal
from .project_run import DRY_RUN, open_project
from .question import Question
from .steps import all_steps
from .targets import find_target

_REAL_RUN = "This is a real run: the recipes have been run."
_ONLY_THIS_RUN = (
    "This covers only what this run did. Other goals, branches or recipes may need a later release."
)


def explain_project(
    folder: Path, arguments: Sequence[str], question: Question, is_dry: bool, seconds: float
) -> Explanation:
    settings = question.settings(everything=question.verbose and question.is_general)
    with open_project(folder, is_dry, seconds) as project:
        runs = [project.run(arguments, settings)]
        journal, target = runs[0].journal, question.target
        if target and is_dry and not runs[0].fault and _is_off_the_default_goal(journal, target):
            separator = [] if "--" in arguments else ["--"]
            runs.append(project.run([*arguments, *separator, target], settings))

    explanation = Explanation(spellings={project.oracle.link: "make"}, fault=runs[-1].fault)
    explanation.notes = [DRY_RUN if is_dry else _REAL_RUN, *runs[-1].kept_makefiles()]
    if not question.is_general:
        explanation.blocks = question.answer(journal, is_dry)
    elif question.verbose:
        command = shlex.join(["make", *["-n"] * is_dry, *arguments])
        explanation.blocks = [Block(command, all_steps(journal, private=os.environ))]
    else:
        explanation.blocks = [Causes(journal, is_dry, verbose=False).overview()]
    for again in runs[1:]:
        answer = question.answer(again.journal, is_dry)
        explanation.blocks[1:] = [Block(f"As a goal of its own: {title}", lines) for title, lines in answer]

    journals = [run.journal for run in runs]
    needs.add_needs(explanation, journals, our_own=["option:-n"] if is_dry and "-n" not in arguments else [])
    explanation.ending = [remark for run in runs for remark in run.remarks]
    explanation.ending += [_ONLY_THIS_RUN, needs.last_line(explanation, journals)]
    return explanation


def _is_off_the_default_goal(journal: Journal, target: str) -> bool:
    """Did the user name no goal, and the default one not lead to the target?"""
    began = journal.top().all(Event.UPDATING_BEGINS)
    return bool(began) and began[0].by_default and "=" not in target and not find_target(journal, target)
