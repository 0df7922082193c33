"""What a copy of the oracle runs before its own code. This is at every start, so it imports little."""

import marshal
import os
import sys
from importlib.machinery import ExtensionFileLoader, ModuleSpec

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable


def trace(library: str, package: str, folder: str) -> None:
    """Record the arcs taken in the files under `package` into a new file in `folder`.

    `library` is coverage.py's C tracer. It is loaded alone, since importing the rest of coverage.py would
    take several times as long as a case does.
    """
    loader = ExtensionFileLoader("coverage.tracer", library)
    module = loader.create_module(ModuleSpec(loader.name, loader, origin=library))
    loader.exec_module(module)

    def should_trace(path: str, _frame: object) -> object:
        answer = module.CFileDisposition()
        answer.trace = path.startswith(package)
        answer.original_filename = answer.canonical_filename = answer.source_filename = path
        answer.reason, answer.file_tracer, answer.has_dynamic_filename = "", None, False
        return answer

    tracer = module.CTracer()
    tracer.data, tracer.file_tracers, tracer.should_trace_cache = {}, {}, {}
    tracer.should_trace, tracer.trace_arcs = should_trace, True
    tracer.lock_data = tracer.unlock_data = lambda: None
    tracer.warn = tracer.check_include = tracer.concur_id_func = tracer.disable_plugin = None
    tracer.should_start_context = tracer.switch_context = None
    path = f"{folder}/{os.urandom(8).hex()}"

    def saving_first(function: "Callable[..., object]") -> "Callable[..., object]":
        def call(*arguments: object, **keywords: object) -> object:
            draft = f"{path}-{os.urandom(4).hex()}.draft"  # a signal's handler may save in the meantime
            try:
                with open(draft, "wb") as file:
                    file.write(marshal.dumps(tracer.data))
                os.replace(draft, path)
            except OSError:  # the case is over, or has taken away the means to write
                pass
            return function(*arguments, **keywords)

        return call

    # The ways to end without a clean-up, and starting a command, which may lead to a fatal signal.
    for name in ("_exit", "execv", "execve", "kill", "posix_spawn"):
        setattr(os, name, saving_first(getattr(os, name)))
    tracer.start()


def confine_signals() -> None:
    """A planted fault can turn a process id into any number, so let no signal leave the case's session."""
    kill = os.kill

    def kill_within_session(process: int, number: int) -> None:
        if process < 0 or os.getsid(process) != os.getsid(0):
            sys.exit(f"a signal was meant for process {process}, which is no part of the case")
        kill(process, number)

    os.kill = kill_within_session
