"""The `make-oracle` command: one run of make, and the ways in which it ends."""

from __future__ import annotations

import gc
import os
import sys

from . import catalogue, errata, functions, limits, output, phases, startup, temporary  # noqa: F401
from .host import ENVIRONMENT, from_system, read_environment, signal
from .jobs import jobserver, scheduler, signals
from .messages import Stop, debug, fatal
from .options import settings
from .updating.cleanup import remove_intermediate_files

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


def main() -> None:
    _prepare_python()
    read_environment()
    errata.choose_side()
    if errata.SIDE == "gnu":
        catalogue.__spec__.loader.exec_module(catalogue)  # type: ignore[union-attr]
    startup.name_program()
    status = _attempt(_make)
    output.close_capture()
    while _attempt(_clean_up) and scheduler.has_jobs():
        pass
    output.finish()
    temporary.remove_all()
    if output.state.write_failed:
        output.write_unannounced(output.STDERR, f"{output.program_name()}: write error: stdout\n")
        status = 1
    os._exit(status)  # taking the data base apart object by object would only cost time


def _prepare_python() -> None:
    gc.disable()
    sys.setrecursionlimit(limits.PYTHON_FRAMES)
    sys.set_int_max_str_digits(0)
    for number in (signal.SIGPIPE, signal.SIGXFSZ, signal.SIGCHLD):  # Python ignores the first two
        signal.signal(number, signal.SIG_DFL)
    for number in signals.FATAL:
        if signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _die_of_signal)


def _attempt(step: Callable[[], int]) -> int:
    try:
        return step()
    except Stop as stop:
        return stop.status
    except RecursionError:
        return fatal(None, "prerequisites or variables are nested too deeply").status
    except MemoryError:
        return fatal(None, "virtual memory exhausted").status
    except OSError as problem:
        subject = f"{from_system(str(problem.filename))}: " if problem.filename else ""
        return fatal(None, f"{subject}{problem.strerror}").status


def _make() -> int:
    if errata.SIDE not in ("manual", "gnu"):
        raise fatal(None, f"MAKE_ORACLE_FOLLOW is '{errata.SIDE}', but must be 'manual' or 'gnu'")
    startup.import_environment()
    startup.read_arguments()
    if settings.help or settings.version or "b" in settings.debug:
        from .usage import print_version, usage

        if settings.version or "b" in settings.debug:
            print_version()
        if settings.help:
            output.write_unannounced(output.STDOUT, "\n" * settings.version + usage())
        if settings.help or settings.version:
            return 0
    if settings.level > limits.SUB_MAKE_LEVELS:
        raise fatal(None, f"sub-makes are more than {limits.SUB_MAKE_LEVELS} levels deep")
    startup.change_directory()
    if errata.follows_gnu["missing-tmpdir"]:
        temporary.directory()  # GNU make looks at once, whether or not it will need a file
    phases.join_parent_jobserver()
    startup.define_variables()
    phases.read()
    try:
        return phases.update()
    except phases.Restart:
        return _restart()


def _clean_up() -> int:
    scheduler.wait_for_unfinished_jobs()
    remove_intermediate_files()
    if settings.print_data_base:
        from .print_database import print_data_base

        print_data_base()
    jobserver.close()
    return 0


def _restart() -> int:
    """3.5: start with a clean slate, as a new program in the same process."""
    if settings.restarts >= limits.RESTARTS:
        raise fatal(None, f"the makefiles have been remade {limits.RESTARTS} times")
    _clean_up()
    arguments = [from_system(argument) for argument in sys.argv]
    if settings.temp_stdin in temporary.to_remove:
        temporary.to_remove.remove(settings.temp_stdin)
        arguments[1:1] = [] if settings.restarts else [f"--temp-stdin={settings.temp_stdin}"]
    debug("b", f"Re-executing[{settings.restarts + 1}]: {' '.join(arguments)}")
    temporary.remove_all()
    os.chdir(settings.first_directory)
    jobserver.keep_for_restart()
    restarts = "-" * output.state.has_entered + str(settings.restarts + 1)
    python = sys.orig_argv[1 : len(sys.orig_argv) - len(sys.argv) + 1]
    os.execve(
        sys.executable, [sys.executable, *python, *arguments[1:]], ENVIRONMENT | {"MAKE_RESTARTS": restarts}
    )


def _die_of_signal(number: int, frame: object) -> None:
    """5.6"""
    signal.signal(number, signal.SIG_DFL)
    output.state.capture = None
    temporary.remove_all()
    scheduler.interrupt(number)
    remove_intermediate_files(interrupted=True)
    if number != signal.SIGQUIT:  # whose core dump would be of no use
        signals.release()
        os.kill(os.getpid(), number)
    os._exit(1)
