"""Build real projects with GNU make 4.4.1 and with the oracle, and compare what the two do."""

import difflib
import fcntl
import hashlib
import re
import shutil
from pathlib import Path

import msgspec
from msgspec import Struct
from support import building, command
from support.building import FULL_BUILD, PHASES, REBUILD, Phase, Site
from support.projects import PROJECTS, Project, tool

from make_conformance import makes
from make_conformance.errors import UsageError
from make_conformance.makes import Make
from make_conformance.reports.markup import escape, table
from make_conformance.textio import atomic

JOBS = (1, 2)

METHOD = """\
Each project is Debian's source package, built by both makes at the same path from the same file times:
in full, again with nothing to do, and again after one header is touched. The kernel's full build is
`tinyconfig`, then `vmlinux`. A cell says whether the makes agree in the exit status, the commands that
they start, the names, modes and contents of the files written or removed, and, when serial, standard output
and error. It also says if a serial build starts the same commands in another order. In brackets are GNU
make's numbers of commands and files. See [the method](../docs/benchmarks.md#real-builds)."""


class Row(Struct):
    """One project at one number of jobs."""

    version: str
    date: str
    cells: list[str]  # one for each phase
    agrees: bool


def main() -> bool:
    by_name = {project.name: project for project in PROJECTS}
    parser = command.new_parser(__doc__, "real-builds.md")
    parser.add_argument("projects", nargs="*", metavar="PROJECT", help=f"{', '.join(by_name)} (default: all)")
    parser.add_argument("--make", default="oracle-gnu", metavar="SPEC", help="the make to compare with GNU's")
    parser.add_argument("--jobs", type=int, choices=JOBS, help="only the serial or only the parallel build")
    parser.add_argument("--reference-only", action="store_true", help="only fill the cache of GNU's builds")
    command.add_work_option(parser, "builds")
    options = parser.parse_args()
    if unknown := set(options.projects) - set(by_name):
        parser.error(f"no project is called {min(unknown)}; choose from {', '.join(by_name)}")
    if not re.fullmatch(r"[\w/.-]+", str(options.work), re.ASCII):
        parser.error("--work: these makefiles need a path of letters, digits and `/_.-`")
    make = makes.resolve(options.make)
    atomic.check_writable(options.page)
    options.work.mkdir(parents=True, exist_ok=True)
    agreements = []
    with (options.work / "lock").open("w") as lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise UsageError(f"{options.work}: another run is building there") from None
        building.compile_recorder(options.work)
        for name in options.projects or by_name:
            site = Site(options.work, by_name[name])
            version = site.prepare()
            for jobs in [options.jobs] if options.jobs else JOBS:
                expected = reference(site, version, jobs)
                if not options.reference_only:
                    agreements.append(compare(site, version, make, jobs, expected))
    if agreements:
        results = f"{command.make_name(make.name)} against GNU make 4.4.1:\n\n{summary(options.work, make)}"
        command.write_page(options.page, "Real builds", results, METHOD)
    return all(agreements)


def reference(site: Site, version: str, jobs: int) -> dict[str, Phase]:
    """GNU make's build, repeated only when the project, the compiler or the way to observe changes."""
    setting = [site.project, version, str(site.folder), tool(["cc", "--version"], site.folder)]
    setting += [shutil.which("ccache"), Path(building.__file__).read_text(), building.RECORDER.read_text()]
    cache = site.folder / f"gnu-j{jobs}-{hashlib.sha256(msgspec.json.encode(setting)).hexdigest()[:16]}.json"
    if cache.exists():
        return msgspec.json.decode(cache.read_bytes(), type=dict[str, Phase])
    logs = site.folder / "logs" / f"reference-j{jobs}"
    phases = build_with_logs(site, makes.resolve("gnu"), jobs, logs)
    if any(phase.status != "0" for phase in phases.values()):
        raise UsageError(f"GNU make cannot build {site.project.name} here; see {logs}")
    if not all(phases[name].commands and phases[name].files for name in (FULL_BUILD, REBUILD)):
        raise UsageError(f"a build of {site.project.name} shows no command or no file to compare; see {logs}")
    atomic.write(cache, msgspec.json.encode(phases))
    return phases


def build_with_logs(site: Site, make: Make, jobs: int, logs: Path) -> dict[str, Phase]:
    command.say(f"{site.project.name} -j{jobs}: building with {make.name}")
    phases = site.build(make, jobs)
    shutil.rmtree(logs, ignore_errors=True)
    for name, phase in phases.items():
        for part, lines in parts_of(phase, jobs=1).items():
            write_log(logs / f"{name}.{part}", lines)
    return phases


def compare(site: Site, version: str, make: Make, jobs: int, expected: dict[str, Phase]) -> bool:
    """Build with `make`, and keep the row of results and a diff for each part that differs."""
    logs = log_folder(site.work, site.project, make, jobs)
    found = build_with_logs(site, make, jobs, logs)
    row = Row(version, command.today(), [], agrees=True)
    for name in PHASES:
        if name not in found:
            row.cells.append("not reached")
            continue
        gnu, other = parts_of(expected[name], jobs), parts_of(found[name], jobs)
        differing = [part for part in gnu if gnu[part] != other[part]]
        for part in differing:
            diff = difflib.unified_diff(gnu[part], other[part], "gnu", make.name, lineterm="")
            command.say(f"  {name}: differs in {part}: {write_log(logs / f'{name}.{part}.diff', list(diff))}")
        if differing == ["commands"] and sorted(gnu["commands"]) == sorted(other["commands"]):
            verdict = "same, in another order"
        else:
            verdict = f"**differs in {', '.join(differing)}**" if differing else "same"
            row.agrees &= not differing
        row.cells.append(f"{verdict} ({len(gnu['commands']):,}; {len(gnu['files']):,})")
    atomic.write(logs / "row.json", msgspec.json.encode(row))
    return row.agrees


def parts_of(phase: Phase, jobs: int) -> dict[str, list[str]]:
    """What has to agree. Parallel jobs start in any order, and their output mixes even within lines."""
    parts = {"status": [phase.status], "commands": phase.commands, "files": phase.files}
    if jobs > 1:
        return parts | {"commands": sorted(phase.commands)}
    return parts | {"stdout": phase.stdout, "stderr": phase.stderr}


def log_folder(work: Path, project: Project, make: Make, jobs: int) -> Path:
    return work / project.name / "logs" / (re.sub(r"[^\w.-]", "_", make.name)[-100:] + f"-j{jobs}")


def write_log(path: Path, lines: list[str]) -> Path:
    path = path.with_name(path.name.replace(" ", "-"))
    atomic.write(path, "".join(f"{line}\n" for line in lines))
    return path


def summary(work: Path, make: Make) -> str:
    """The latest result of each build with this make, from this run or an earlier one."""
    rows = []
    for project in PROJECTS:
        for jobs in JOBS:
            path = log_folder(work, project, make, jobs) / "row.json"
            row = Row("", "", ["not run"] * len(PHASES), agrees=False)
            if path.exists():
                row = msgspec.json.decode(path.read_bytes(), type=Row)
            name = escape(f"{project.name} {row.version}".strip())
            rows.append([name, project.makefiles, str(jobs), *row.cells, row.date])
    return table(["project", "makefiles", "jobs", *PHASES, "date"], "llrllll", rows)


if __name__ == "__main__":
    command.run_command(main)
