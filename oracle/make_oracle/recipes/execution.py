"""Executing a recipe (5.2, 5.3, 5.5), or printing it or asking about it instead (9.3)."""

import os
from contextlib import ExitStack
from typing import NamedTuple

from ..disputed import disputed
from ..reporting.messages import say
from ..reporting.output import announce_directory, held_in, show, show_and_close
from ..reporting.temporary import new_capture
from ..state.database import Recipe
from ..state.make import Make
from ..state.options import Sync
from ..state.progress import Job, Status
from ..state.variables import Scope
from ..system.files import STDERR, STDIN, STDOUT
from ..system.processes import NOT_STARTED, broken_pipe, exit_status
from ..system.signals import held_back
from ..trace import Event, Facts
from ..variables.export import environment_for
from .commands import Command, expand_recipe, without_inner_prefixes
from .errors import delete_changed_targets, report_failure
from .launching import launch
from .shell import Shell
from .slots import is_parallel, release_slot, take_slot


class Run(NamedTuple):
    status: Status
    commands: list[Command]


async def run_recipe(make: Make, job: Job, recipe: Recipe, scope: Scope, why: Facts) -> Run:
    """5.3: the commands run one at a time, in order. 5.4: after one that fails, the others do not."""
    if make.sync is not Sync.NONE:
        job.capture = new_capture(make)
    with held_in(make, job.capture):
        commands = expand_recipe(make, recipe, scope)
    await take_slot(make, job)
    with held_in(make, job.capture):
        make.trace.announce(Event.RECIPE_BEGINS, recipe.location, target=job.name, **why)
    status = Status.REMADE
    for command in commands:
        if (status := await _execute(make, job, command, scope)) is not Status.REMADE:
            break
    if job.capture:
        show_and_close(make, job.capture)
    release_slot(make, job)
    return Run(status, commands)


async def _execute(make: Make, job: Job, command: Command, scope: Scope) -> Status:
    """9.3: `-t` skips a command and `-q` ends at it, unless it is one that runs make."""
    job.location = command.location
    job.ignores_errors = command.ignores_errors or make.options.ignore_errors or job.target.ignores_errors
    with held_in(make, job.capture):
        shell = Shell(make, scope, without_e=drops_shell_option_e(make, job, command))
    if make.modes.one_shell and shell.is_posix:
        command = command._replace(text=without_inner_prefixes(command.text))
    if not command.text or not (arguments := shell.arguments_for(command.text)):
        return Status.REMADE
    if job.goal.touch and not command.is_recursive:
        return Status.REMADE
    if job.goal.question and not command.is_recursive:
        # Observed: if a recipe has been run in part, what it has made of its target is deleted.
        return _fail(make, job, Status.OUT_OF_DATE, delete=job.environment is not None)
    return await _run_command(
        make, job, command, arguments if needs_process(make, shell, command) else None, scope
    )


@disputed("ignore-errors-keeps-shell-e")
def drops_shell_option_e(make: Make, job: Job, command: Command) -> bool:
    """4.9: under `.POSIX` the shell has `-e`, except when the command's errors are ignored."""
    return job.ignores_errors


@disputed("colon-skips-shell")
def needs_process(make: Make, shell: Shell, command: Command) -> bool:
    """5.3: each line is executed by a new sub-shell."""
    return True


async def _run_command(
    make: Make, job: Job, command: Command, arguments: list[str] | None, scope: Scope
) -> Status:
    """9.3: `-n` only prints a command, unless it runs make. Without arguments it needs no process."""
    # 5.4.2: the output of a sub-make is not held back, except under `recurse`.
    capture = job.capture if make.sync is Sync.RECURSE or not command.is_recursive else None
    if job.capture and not capture and shows_output_before_sub_make(make):
        show(make, job.capture)
    is_only_printed = job.goal.just_print and not command.is_recursive
    with held_in(make, capture):
        _echo(make, job, command)
        job.goal.has_run_commands = True
        event = Event.COMMAND_PRINTED if is_only_printed else Event.COMMAND_REACHED
        make.trace.announce(event, command.location, target=job.name, command=command.text)
        if is_only_printed or arguments is None:
            announce_directory(make)
            return Status.REMADE
        process = _start(make, job, arguments, scope, command.is_recursive)
    ending = exit_status(NOT_STARTED) if process is None else await make.scheduler.status_of(process)
    make.files_may_change()
    with held_in(make, capture):
        status = _judge(make, job, command, ending)
    if job.capture and make.sync is Sync.LINE:
        show(make, job.capture)
    return status


@disputed("recursive-line-flushes-output")
def shows_output_before_sub_make(make: Make) -> bool:
    """5.4.2: what the other lines have printed is held back until the target is complete.

    Observed: commands that `-n` has only printed keep their place in the order.
    """
    return make.sync is Sync.LINE or make.options.just_print


def _echo(make: Make, job: Job, command: Command) -> None:
    """5.2: a command is printed first, unless `@`, `-s` or `.SILENT` forbids it. `-n` prints it anyway."""
    is_silent = command.is_silent or make.is_silent or job.target.silent
    if not is_silent or job.goal.just_print or "p" in _debug_levels(make):
        say(make, command.text)


def _debug_levels(make: Make) -> str:
    """9.8: while makefiles are remade there is no debugging, unless `m` asks for it."""
    levels = make.options.debug_levels
    return levels if "m" in levels or not make.is_remaking_makefiles else ""


def _start(make: Make, job: Job, arguments: list[str], scope: Scope, is_recursive: bool) -> int | None:
    """5.4.3: of the recipes that run at once, only one has standard input."""
    job.environment = environment_of_command(make, job, scope)
    streams = {STDOUT: make.capture.stdout, STDERR: make.capture.stderr} if make.capture else {}
    job.has_standard_input = not any(other.has_standard_input for other in make.jobs if other is not job)
    with held_back(), ExitStack() as pipes:
        if not job.has_standard_input:
            streams[STDIN] = pipes.enter_context(broken_pipe())
        job.process = launch(make, arguments, job.environment, streams, is_recursive=is_recursive)
        if job.process:
            make.scheduler.adopt(job.process)
    facts = {"target": job.name, "child": job.process, "in_parallel": is_parallel(make)}
    make.trace.announce(Event.PROCESS_STARTED, job.location, **facts)
    return job.process


@disputed("export-expanded-once")
def environment_of_command(make: Make, job: Job, scope: Scope) -> dict[str, str]:
    """5.7.2: the exported variables are expanded every time that a command is invoked."""
    return environment_for(make, scope)


def _judge(make: Make, job: Job, command: Command, ending: int) -> Status:
    """5.5: a nonzero status is an error, which is reported even if it is ignored."""
    code = os.waitstatus_to_exitcode(ending)
    _announce_ending(make, job, code)
    job.process = None
    if not ending:
        return Status.REMADE
    if job.ignores_errors:
        report_failure(make, job, ending, is_ignored=True)
        return Status.REMADE
    delete = is_deleted_on_error(make, ending)
    if job.goal.question and command.is_recursive and code == 1:  # 9.3: the answer of a sub-make's `-q`
        return _fail(make, job, Status.OUT_OF_DATE, delete=delete)
    if not job.goal.is_optional:  # 3.3
        report_failure(make, job, ending, is_ignored=False)
    return _fail(make, job, Status.FAILED, delete=delete)


@disputed("killed-command-deletes-target")
def is_deleted_on_error(make: Make, ending: int) -> bool:
    """5.5: the target is deleted only under `.DELETE_ON_ERROR`. 5.6: a killed command is no exception."""
    return make.modes.delete_on_error


def _announce_ending(make: Make, job: Job, code: int) -> None:
    make.trace.announce(Event.PROCESS_ENDED, job.location, target=job.name, child=job.process, status=code)
    if code and job.ignores_errors:
        make.trace.announce(Event.ERROR_IGNORED, job.location, target=job.name)


def _fail(make: Make, job: Job, status: Status, *, delete: bool) -> Status:
    if delete:
        delete_changed_targets(make, job)
    return status
