"""`make-conformance explain`: why make does what it does, on a case or in a project."""

import os
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.reports.outputs import wanted_reports
from make_conformance.selection import find_case, load_corpus
from make_conformance.textio import atomic
from make_conformance.tools.explain import project_run
from make_conformance.tools.explain.of_case import explain_case
from make_conformance.tools.explain.of_project import explain_project
from make_conformance.tools.explain.question import Question

from . import CasesOption, ProfileOption
from ._completion import case_ids


def command(
    subject: Annotated[
        str,
        Argument(
            metavar="ID|DIR",
            help="A case, as `show` takes it, or a project's folder.",
            autocompletion=case_ids,
        ),
    ],
    args: Annotated[
        list[str] | None, Argument(metavar="[-- ARGS]", help="Arguments for make in DIR.")
    ] = None,
    target: Annotated[str | None, Option(metavar="T", help="Say why T is remade, or why not.")] = None,
    variable: Annotated[str | None, Option(metavar="V", help="Say where the value of V comes from.")] = None,
    run: Annotated[bool, Option("--run", help="Really run the recipes in DIR.")] = False,
    verbose: Annotated[bool, Option("--verbose", "-v", help="Show every step in full.")] = False,
    json: Annotated[
        Path | None, Option("--json", metavar="FILE", help="Write the steps as JSON; - is standard output.")
    ] = None,
    cases: CasesOption = None,
    profile: ProfileOption = None,
    timeout: Annotated[
        float | None,
        Option(
            metavar="SECONDS",
            help=f"For one run. [default: {Limits.seconds:g} for a case, {project_run.SECONDS} for DIR]",
        ),
    ] = None,
) -> None:
    """Explain why make does what it does, on a case or in a project's folder.

    In a folder it is a dry run. As under -n, $(shell) and lines with + or $(MAKE) still run. A missing
    makefile is made, but one that exists is never remade.

    The exit status is 0, or 2 if the run could not be made or was stopped at a limit.
    """
    for option, name in (("ID|DIR", subject), ("--target", target), ("--variable", variable)):
        if name is not None and not name.strip():
            raise UsageError(f"{option} is empty")
    question = Question(target, variable, verbose)
    destination = wanted_reports(keep=cases or [], json=json).get("json")
    if os.path.isdir(subject) and not (cases or profile):
        seconds = project_run.SECONDS if timeout is None else timeout
        explanation = explain_project(Path(subject), args or [], question, not run, seconds)
    else:
        _check_is_an_id(subject, for_folder="--run" if run else "an argument for make" if args else None)
        case = find_case(subject, load_corpus(cases, profile))
        explanation = explain_case(case, question, Limits.seconds if timeout is None else timeout)
    if explanation.fault:
        explanation.notes.append(f"The run was stopped ({explanation.fault}), so this is only its beginning.")
    if destination:
        atomic.write(destination, explanation.as_json())
    if destination != atomic.STANDARD_OUTPUT:
        print(explanation.as_text(verbose), end="", flush=True)
    if explanation.fault:
        raise UsageError(f"the run was stopped: {explanation.fault}")


def _check_is_an_id(subject: str, for_folder: str | None) -> None:
    if os.path.isfile(subject):
        raise UsageError(
            f"{subject}: is a file; give its folder (for a makefile of another name, add `-- -f NAME`), "
            "or a case's id with --cases"
        )
    if subject.startswith(("/", "./", "../", "~")) and "::" not in subject and not os.path.isdir(subject):
        raise UsageError(f"{subject}: no such folder")
    if for_folder:
        raise UsageError(f"{for_folder} goes with a folder, and {subject} is taken for a case's id")
