"""One run of one recipe: its commands in turn, with echoing (5.2) and errors (5.5)."""

from __future__ import annotations

import os

from .. import output
from ..automatic import target_scope
from ..command_line import Command, parse_command
from ..database import FAILED, MISSING, OUT_OF_DATE, RUNNING, SUCCESS, File, Recipe
from ..environment import environment_for
from ..errata import follows_gnu
from ..expansion import expand, expand_variable
from ..host import signal
from ..messages import Location, debug, error, say, where
from ..options import settings
from ..processes import NOT_STARTED, start_process
from ..updating.cleanup import delete_changed_targets
from ..updating.outcome import finish, progress, report_unread_makefile, set_state
from ..updating.shuffle import shuffle_mode
from . import jobserver, signals
from .recipe_lines import lines_of, prefixes_of


class _StandardInput:
    """5.4.3: one job at a time has it, and the others read from a broken pipe."""

    owner: Job | None = None
    broken_pipe: int | None = None

    def for_job(self, job: Job) -> dict[int, int]:
        if self.owner is None:
            self.owner = job
            return {}
        if self.broken_pipe is None:
            self.broken_pipe, writer = os.pipe()
            os.close(writer)
        return {0: self.broken_pipe}


_standard_input = _StandardInput()


class Job:
    process: int | None = None
    wait_status: int | None = None  # of the present command, once it has ended
    environment: dict[str, str] | None = None
    # Of the present command.
    ignores_error: bool
    recursive: bool
    targets_deleted: bool

    def __init__(self, file: File, recipe: Recipe) -> None:
        """5.1.2: the whole recipe is expanded before its first line runs."""
        self.file = file
        self.recipe = recipe
        self.optional = file.optional
        self.lines = lines_of(recipe)
        self.scope = target_scope(file, file.stem, file.prerequisites)
        file.stem = expand_variable("*", self.scope)  # `-p` shows it
        self.capture = output.Capture() if settings.synchronize else None
        self.texts = []
        outer = where.reading
        output.state.capture = self.capture
        for number, line in enumerate(self.lines):
            self.line_number = number
            where.reading = self._location()
            self.texts.append(expand(line.text, self.scope))
        output.state.capture, where.reading = None, outer
        self.line_number = 0

    def _location(self) -> Location | None:
        start = self.recipe.location
        return start and (start[0], start[1] + self.line_number)

    def _place(self) -> str:
        location = self._location()
        return f"{location[0]}:{location[1]}" if location else "<builtin>"

    def has_command(self) -> bool:
        """Move on to the next line that has one."""
        while self.line_number < len(self.texts) and not self.texts[self.line_number]:
            self.line_number += 1
        return self.line_number < len(self.texts)

    def explain(self) -> None:
        """`--trace`"""
        file = self.file
        if file.phony:
            reason = "target is .PHONY"
        elif file.time == MISSING:
            reason = "target does not exist"
        else:
            missing = [each.file.name for each in file.prerequisites if each.file.time == MISSING]
            reason = expand_variable("?", self.scope) or " ".join(missing) or "unknown reasons"
        output.state.capture = self.capture
        say(f"{self._place()}: update target '{file.name}' due to: {reason}")
        output.state.capture = None

    def advance(self) -> None:
        """Go through the commands until one is running or the recipe is over."""
        while self.has_command():
            command, is_silent = self._take_command()
            if not command.arguments:
                continue
            if settings.question and not self.recursive:
                self.file.status = OUT_OF_DATE
                finish(self.file)
                return
            if settings.touch and not self.recursive:
                continue
            self._direct_output()
            if (
                "p" in settings.debug
                and "w" not in settings.debug
                and not follows_gnu["debug-print-location"]
            ):
                say(f"{self._place()}: recipe of '{self.file.name}'")
            if settings.just_print or "p" in settings.debug or not (is_silent or settings.is_silent):
                say(command.text)
            progress.commands_started += 1
            runs = not command.does_nothing() and (self.recursive or not settings.just_print)
            if runs:
                self._start(command)
            output.state.capture = None
            if runs:
                return
        set_state(self.file, RUNNING)
        self.file.status = SUCCESS
        finish(self.file)

    def _take_command(self) -> tuple[Command, bool]:
        """The next command, and whether it is not to be echoed."""
        line, text = self.lines[self.line_number], self.texts[self.line_number]
        own_prefixes = prefixes_of(text)
        prefixes = line.prefixes + own_prefixes
        self.recursive = line.recursive or "+" in own_prefixes
        if follows_gnu["canned-plus-spreads"]:
            line.recursive = self.recursive
        self.ignores_error = "-" in prefixes or self.file.ignores_errors
        text = text[len(own_prefixes) :].replace("\n" + self.recipe.prefix, "\n")
        lenient = "-" in line.prefixes or self.file.ignores_errors
        command = parse_command(text, self.scope, in_recipe=True, ignores_errors=lenient)
        self.texts[self.line_number] = command.rest or ""
        return command, "@" in prefixes or self.file.silent

    def _direct_output(self) -> None:
        """5.4.2: a sub-make synchronizes its own output, except under `-Orecurse`."""
        if self.capture and self.recursive and settings.synchronize != "recurse":
            self.capture.show()
        else:
            output.state.capture = self.capture

    def _start(self, command: Command) -> None:
        output.announce_directory()
        if self.environment is None:
            recursive = self.recursive or any(line.recursive for line in self.lines)
            self.environment = environment_for(self.scope, recursive=recursive)
        streams = _standard_input.for_job(self) | (
            output.state.capture.descriptors if output.state.capture else {}
        )
        if self.recursive:
            streams |= {number: number for number in jobserver.shared_pipe}
        self.targets_deleted = False
        signals.hold()
        self.process = start_process(command.arguments, self.environment, streams)
        self.wait_status = NOT_STARTED << 8 if self.process is None else None
        set_state(self.file, RUNNING)
        signals.release()
        debug("j", f"Putting child {id(self):#x} ({self.file.name}) PID {self.process} on the chain.")

    def judge_command(self, wait_status: int) -> bool:
        """The present command has ended. Return whether the recipe may go on."""
        debug("j", f"Reaping {'losing' if wait_status else 'winning'} child {id(self):#x} PID {self.process}")
        self.process = self.wait_status = None
        if _standard_input.owner is self:
            _standard_input.owner = None
        if wait_status == 0:
            return True
        if self.ignores_error or settings.ignore_errors:
            if not (settings.is_silent and follows_gnu["silent-hides-ignored-error"]):
                self._report(wait_status, ignored=True)
            return True
        code = os.waitstatus_to_exitcode(wait_status)
        is_answer = code == 1 and settings.question and self.recursive  # of a sub-make under -q
        self.file.status = OUT_OF_DATE if is_answer else FAILED
        self.file.failed_at = self._location()
        if not (is_answer or self.optional):
            self._report(wait_status, ignored=False)
        if code < 0 or settings.delete_on_error:
            self.delete_targets()
        return False

    def delete_targets(self) -> None:
        if not self.targets_deleted:
            delete_changed_targets(self.file)
        self.targets_deleted = True

    def _report(self, wait_status: int, *, ignored: bool) -> None:
        code = os.waitstatus_to_exitcode(wait_status)
        cause = f"Error {code}" if code >= 0 else str(signal.strsignal(-code))
        cause += " (core dumped)" * os.WCOREDUMP(wait_status) + " (ignored)" * ignored
        if mode := shuffle_mode():
            cause += f" shuffle={mode}"
        self._direct_output()
        report_unread_makefile()
        error(None, f"{'' if ignored else '*** '}[{self._place()}: {self.file.name}] {cause}")
        output.state.capture = None
