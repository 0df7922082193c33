"""The `make-conformance` command. Each module of `commands` is one subcommand."""

import importlib
import io
import pkgutil
import signal
import sys
from typing import Annotated, NoReturn

import typer

from . import commands
from .commands._help import GroupedCommands
from .errors import UsageError
from .process.signals import Interrupted, raise_on_signals
from .textio.text import printable


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    raise_on_signals()
    try:
        _application(sys.argv[1:])(prog_name="make-conformance")
    except UsageError as error:
        _stop(str(error), 2)
    except OSError as error:
        _stop(": ".join(str(part) for part in (error.filename, error.strerror or error) if part), 2)
    except Interrupted as interruption:
        _stop(f"stopped by {signal.Signals(interruption.number).name}", 128 + interruption.number)


def _application(arguments: list[str]) -> typer.Typer:
    application = typer.Typer(
        cls=GroupedCommands,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    application.callback()(_global_options)
    modules = {
        module.name.removesuffix("_"): module.name
        for module in pkgutil.iter_modules(commands.__path__)
        if not module.name.startswith("_")
    }
    # Importing only the command that was asked for keeps the start quick.
    for name in [name for name in arguments[:1] if name in modules] or sorted(modules):
        application.command(name)(importlib.import_module(f"{commands.__name__}.{modules[name]}").command)
    return application


def _show_version(wanted: bool) -> None:
    if wanted:
        from . import versions

        print(versions.describe())
        raise typer.Exit


def _global_options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Does this make do what the GNU make manual says, and where exactly does it not?"""


def _stop(message: str, status: int) -> NoReturn:
    print(f"make-conformance: {printable(message)}", file=sys.stderr)
    sys.exit(status)
