"""The real projects, and getting their sources through the machine's own apt configuration."""

import shlex
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from msgspec import Struct

from make_conformance.errors import UsageError


class Project(Struct, frozen=True):
    name: str  # also of its Debian source package
    makefiles: str
    header: str  # touched before the rebuild
    arguments: tuple[str, ...] = ()
    configure: str = ""  # run once, before any make is compared
    first_goal: str = ""  # made on its own at the start of the full build
    goal: str = ""


KERNEL = Project("linux", "Kbuild", "include/linux/sort.h", ("V=1",), first_goal="tinyconfig", goal="vmlinux")
PROJECTS = [
    Project(
        "cjson",
        "CMake",
        "cJSON_Utils.h",
        ("-C", "build", "VERBOSE=1"),
        configure="cmake -S . -B build -G 'Unix Makefiles' -DENABLE_CJSON_UTILS=ON",
    ),
    Project(
        "libogg",
        "Automake",
        "include/ogg/ogg.h",
        configure="./configure --disable-maintainer-mode CFLAGS=-O0",
    ),
    Project("pciutils", "hand-written", "lspci.h", ("OPT=-O0",)),
    Project("xxhash", "hand-written", "xxhash.h", ("CFLAGS=-O0", "V=1")),
    KERNEL,
]

_KERNEL_PACKAGE = "linux-source-6.1"


def unpack(project: Project, tree: Path, apt_folder: Path) -> str:
    """Put the project's source at `tree`, and return its version."""
    with tempfile.TemporaryDirectory(dir=tree.parent) as name:
        scratch = Path(name)
        if project is KERNEL:
            version = _unpack_kernel(scratch)
        else:
            tool(["apt-get", "-qq", *_source_options(apt_folder), "source", project.name], scratch)
            version = next(scratch.glob("*.dsc")).stem.partition("_")[2]
        next(path for path in scratch.iterdir() if path.is_dir()).rename(tree)
    return version


def _unpack_kernel(scratch: Path) -> str:
    archive = Path(f"/usr/src/{_KERNEL_PACKAGE}.tar.xz")
    if not archive.exists():
        raise UsageError(f"the kernel needs Debian's packages {_KERNEL_PACKAGE}, bc, bison, flex, libelf-dev")
    tool(["tar", "--no-same-owner", "-xf", str(archive)], scratch)
    return tool(["dpkg-query", "--show", "--showformat=${Version}", _KERNEL_PACKAGE], scratch)


def _source_options(folder: Path) -> list[str]:
    """Few machines list source packages, so list those of the configured archives in a folder of our own."""
    places = {
        "Etc::SourceList": folder / "sources.list",
        "Etc::SourceParts": folder / "parts",
        "State::Lists": folder / "lists",
        "Cache": folder,
    }
    options = [f"-oDir::{name}={path}" for name, path in places.items()]
    for part in ("parts", "lists/partial"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    query = ["apt-get", "indextargets", "--format", "deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)"]
    lines = tool([*query, "Origin: Debian", "Created-By: Packages"], folder).splitlines(keepends=True)
    if not lines:
        raise UsageError("apt knows no archive of Debian; run `apt-get update`")
    places["Etc::SourceList"].write_text("".join(dict.fromkeys(lines)))
    tool(["apt-get", "-qq", *options, "update"], folder)
    return options


def tool(command: Sequence[str], folder: Path, env: Mapping[str, str] | None = None) -> str:
    """The output of a command that has to succeed."""
    if "/" not in command[0] and shutil.which(command[0]) is None:
        raise UsageError(f"{command[0]} is not on PATH")
    done = subprocess.run(
        command, cwd=folder, env=env, stdin=subprocess.DEVNULL, capture_output=True, errors="replace"
    )
    if done.returncode:
        raise UsageError(f"`{shlex.join(command)}` failed:\n{done.stderr[-2000:]}")
    return done.stdout
