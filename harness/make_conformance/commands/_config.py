"""`make-conformance.toml`: the options of `run` that a project always gives (docs/running.md)."""

import difflib
import re
import shlex
import tomllib
from pathlib import Path
from typing import Annotated, Any, get_origin

import msgspec
from msgspec import Meta, Struct, field

from make_conformance.corpus import profiles
from make_conformance.errors import UsageError
from make_conformance.process import Limits
from make_conformance.selection import parse_selection
from make_conformance.textio.textfile import read_text

DEFAULT_PATH = Path("make-conformance.toml")
MAX_FILE_SIZE = 1 << 20

_ONLY_ON_THE_COMMAND_LINE = ("update-baseline", "shard", "config")


class Config(Struct, rename="kebab"):
    """Each key is an option without its dashes."""

    make: list[str] = []
    cases: list[Path] = []
    profile: str | None = None
    section: list[str] = []
    id: list[str] = []
    basis: str | None = None
    gnu_version: str | None = None
    exclude: list[str] = []
    with_features: list[str] = field(default_factory=list, name="with")
    without: list[str] = []
    timeout: float | None = None
    jobs: Annotated[int, Meta(ge=1)] | None = None
    retries: Annotated[int, Meta(ge=0)] | None = None
    strict: bool = False
    baseline: Path | None = None
    fail_on_new: bool = False
    json: Path | None = None
    times: bool = False
    junit: Path | None = None
    html: Path | None = None
    markdown: Path | None = None
    badge: Path | None = None
    verbose: bool = False


def find(given: Path | None) -> Path | None:
    return given or (DEFAULT_PATH if DEFAULT_PATH.exists() else None)


def read(path: Path) -> Config:
    """The paths in the file are relative to its folder."""
    text = read_text(path, MAX_FILE_SIZE)
    try:
        table = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{path}: is not valid TOML: {error}") from None
    config = Config()
    for key, value in table.items():
        try:
            _set(config, key, value, path.parent)
            _check_values(config)
        except (UsageError, msgspec.ValidationError) as error:
            raise UsageError(f"{path}:{_line_of(key, text)}: `{key}`: {_plain(error)}") from None
    config.make = [_spec_in(path.parent, spec) for spec in config.make]
    return config


def _set(config: Config, key: str, value: Any, folder: Path) -> None:
    def path_in_folder(_kind: type, name: Any) -> Path:
        if not isinstance(name, str) or "\0" in name:
            raise UsageError("expected a path in quotes")
        return Path(name) if name == "-" else folder / name

    fields = {each.encode_name: each for each in msgspec.structs.fields(Config)}
    if key in _ONLY_ON_THE_COMMAND_LINE:
        raise UsageError("this option can only be given on the command line")
    if key not in fields:
        guesses = difflib.get_close_matches(key, fields, n=1)
        raise UsageError("no such option" + "".join(f"; did you mean `{guess}`?" for guess in guesses))
    if get_origin(fields[key].type) is list and not isinstance(value, list):
        value = [value]
    setattr(config, fields[key].name, msgspec.convert(value, fields[key].type, dec_hook=path_in_folder))


def _check_values(config: Config) -> None:
    """`run` checks these too, but its message would name an option that the user did not type."""
    profiles.named(config.profile)
    parse_selection(config.section, basis=config.basis, gnu_version=config.gnu_version)
    if config.timeout is not None:
        Limits(seconds=config.timeout)


def _plain(error: Exception) -> str:
    cause = re.sub(r"^--[a-z-]+ ", "", str(error))
    cause = cause.partition(" - at `$")[0].replace(" | null", "").replace("Expected", "expected")
    return cause.replace("`str`", "text in quotes")


def _line_of(key: str, text: str) -> int:
    found = re.search(rf"""^[ \t\["']*{re.escape(key)}["' \t]*[=.\]]""", text, re.M)
    return text.count("\n", 0, found.start() if found else 0) + 1


def _spec_in(folder: Path, spec: str) -> str:
    """Let the words of a make's command that begin with `./` or `../` start from the folder."""
    if folder == Path():
        return spec
    prefix = shlex.quote(str(folder.absolute())) + "/"
    return re.sub(r"(^(?:[\w.+-]+=)?|\s)(?=\.\.?/)", lambda start: start[1] + prefix, spec)
