"""What every benchmark command has in common: its options, its page under reports/, and its exit status."""

import argparse
import datetime
import os
import platform
import re
import signal
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NoReturn

from make_conformance import loader
from make_conformance.case import Case
from make_conformance.errors import UsageError
from make_conformance.process import signals
from make_conformance.process.parallel import core_count
from make_conformance.reports.markup import code
from make_conformance.selection import Selection, select
from make_conformance.textio import atomic
from make_conformance.textio.text import counted, printable

ROOT = Path(__file__).resolve().parents[2]


def new_parser(description: str | None, page: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument(
        "--page", type=Path, default=ROOT / "reports" / page, help=f"where to write (default: reports/{page})"
    )
    return parser


def add_work_option(parser: argparse.ArgumentParser, name: str) -> None:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    parser.add_argument(
        "--work",
        type=lambda text: Path(text).resolve(),
        default=str(cache / "make-conformance" / name),
        metavar="DIR",
        help="the folder for what is kept between runs (default: %(default)s)",
    )


def add_cases_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--cases", type=Path, default=loader.shipped_cases(), metavar="PATH", help="instead of the corpus"
    )


def load_cases(path: Path) -> list[Case]:
    return select(loader.load_cases(path), Selection())


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"expected a positive whole number, not {text!r}")
    return int(text)


def say(text: str) -> None:
    print(printable(text), file=sys.stderr, flush=True)


def against_target(is_met: bool) -> str:
    return "met" if is_met else "**not met**"


def make_name(name: str) -> str:
    """As Markdown, without the folders of this machine."""
    return code(re.sub(r"\S*/", "", name))


def today() -> str:
    return datetime.date.today().isoformat()


def hardware() -> str:
    details = Path("/proc/cpuinfo")
    model = re.search(r"^model name\s*: (.+)", details.read_text() if details.exists() else "", re.M)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{counted(core_count(), 'core')} of {model[1] if model else platform.machine()}, "
        f"{memory:.0f} GiB, {platform.system()}, Python {platform.python_version()}"
    )


def write_page(path: Path, title: str, results: str, method: str, details: Sequence[str] = ()) -> None:
    """Write the page, and show its results."""
    command = f"./run python benchmarks/{Path(sys.argv[0]).name}"
    origin = f"Written by `{command}` on {today()}, on {hardware()}."
    atomic.write(path, "\n\n".join([f"# {title}", results, method, origin, *details]) + "\n")
    print(results)
    say(f"Wrote {path}")


def run_command(main: Callable[[], bool]) -> NoReturn:
    """Exit 0 if `main` says that its targets are met, 1 if not, and 2 if nothing could be measured."""
    signals.raise_on_signals()
    try:
        sys.exit(0 if main() else 1)
    except (UsageError, OSError) as error:
        say(f"{Path(sys.argv[0]).stem}: {error}")
        sys.exit(2)
    except signals.Interrupted as interruption:
        say(f"Stopped by {signal.Signals(interruption.number).name}")
        sys.exit(128 + interruption.number)
