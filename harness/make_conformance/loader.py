"""From case files to validated cases."""

import difflib
import os
import re
import unicodedata
from pathlib import Path
from typing import Any, get_args

import msgspec
from msgspec.structs import replace

from .case import KEYS, Case, CaseEntry, File, Resource, RuleFile, Step
from .corpus import profiles, slips, yamltree
from .corpus.placeholders import to_bytes
from .corpus.yamltree import Place, Tree
from .errors import UsageError
from .textio.textfile import read_text

MAX_FILE_SIZE = 1 << 20
SUFFIXES = (".yaml", ".yml")

_PATTERN_WORDS = {
    "section": "a section number such as 6.2 or B",
    "cites": "the id of a statement, such as 6.11/14",
    "since": "a version such as 4.4",
    "status": "a number, or a signal such as SIGINT",
    "mode": "three octal digits",
    "umask": "three octal digits",
    **dict.fromkeys(["name", "erratum", "requires"], "ASCII letters and digits, and `_.+-` after the first"),
}
_ONLY_IN_STEPS = (
    "args",
    "stdin",
    "signal",
    "terminal",
    "expect",
    "gnu",
    "age",
    "remove",
    "writes",
    "inherit",
)


def shipped_cases() -> Path:
    """The corpus: inside the package when installed, beside it in a checkout."""
    return profiles.GNU.cases


def case_files(path: Path) -> list[Path]:
    if not path.is_dir():
        return [path]
    found = []
    for parent, folders, names in os.walk(path, onerror=_refuse_folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in names if is_case_file_name(name)]
    return sorted(found, key=lambda file: file.parts)


def is_case_file_name(name: str) -> bool:
    """Hidden files belong to editors and other tools."""
    return name.lower().endswith(SUFFIXES) and not name.startswith(".")


def _refuse_folder(error: OSError) -> None:
    raise UsageError(f"{error.filename}: cannot be read: {error.strerror}")


def cases_root(path: Path) -> Path:
    """The folder that ids are relative to. A part of the corpus keeps the ids that it has in the whole."""
    path = path.resolve()
    return profiles.corpus_of(path) or (path if path.is_dir() else path.parent)


def load_cases(path: Path) -> list[Case]:
    """Every case in a file or under a folder."""
    root = cases_root(path)
    cases: dict[str, Case] = {}
    for file in case_files(path.resolve()):
        for case in load_file(file, root):
            if (other := cases.setdefault(case.id, case)) is not case:
                raise UsageError(f"{file}:{case.line}: the id {case.id} is also taken in {other.path}")
    return list(cases.values())


def load_file(path: Path, root: Path, *, need_expectations: bool = True) -> list[Case]:
    tree = yamltree.parse(read_text(path, MAX_FILE_SIZE), path)
    try:
        rule_file = msgspec.convert(tree.data, RuleFile, strict=False)
    except msgspec.ValidationError as error:
        raise _explain(tree, str(error)) from None
    # Some file systems store an accent apart from its letter, and ids must be the same on all of them.
    prefix = unicodedata.normalize("NFC", path.relative_to(root).with_suffix("").as_posix())
    if not prefix.isprintable():
        raise UsageError(f"{path}: the path is part of each id, so it must be printable UTF-8")
    is_shipped = profiles.corpus_of(path) is not None
    strict_files = is_shipped if rule_file.strict_files is None else rule_file.strict_files
    cases: dict[str, Case] = {}
    for index, entry in enumerate(rule_file.cases):
        place: Place = ("cases", index)
        if entry.name in cases:
            raise tree.error(place, f"the case name `{entry.name}` is repeated")
        _check_entry(tree, place, entry, need_expectations)
        cases[entry.name] = Case(
            id=f"{prefix}::{entry.name}",
            name=entry.name,
            section=entry.section or rule_file.section,
            rule=(entry.rule or rule_file.rule).strip(),
            steps=[_strict(step) if strict_files else step for step in _steps_of(entry)],
            note=_note_of(entry),
            since=entry.since or rule_file.since,
            basis=entry.basis or rule_file.basis,
            requires=rule_file.requires + entry.requires,
            erratum=entry.erratum,
            path=path,
            line=tree.line_of(place),
            cites=_cites_of(entry, rule_file),
            withdrawn=entry.withdrawn.strip(),
        )
    return list(cases.values())


def _note_of(entry: CaseEntry) -> str:
    """Every report of a failure shows the note, so it also says that a case is withdrawn."""
    withdrawal = f"Withdrawn in POSIX.1-2024: {entry.withdrawn.strip()}" if entry.withdrawn.strip() else ""
    return f"{entry.note.strip()} {withdrawal}".strip()


def _cites_of(entry: CaseEntry, rule_file: RuleFile) -> list[str]:
    """The file's citations hold only for the cases that the manual requires."""
    if entry.cites is not None:
        return entry.cites
    return rule_file.cites if (entry.basis or rule_file.basis) == "manual" else []


def _steps_of(entry: CaseEntry) -> list[Step]:
    if not entry.steps:
        return [Step(**{name: getattr(entry, name) for name in Step.__struct_fields__})]
    first, *rest = (replace(step, env=entry.env | step.env) for step in entry.steps)
    makefile = entry.makefile if first.makefile is None else first.makefile
    return [replace(first, makefile=makefile, files=entry.files | first.files), *rest]


def _strict(step: Step) -> Step:
    return replace(step, writes=step.writes or [])


def _explain(tree: Tree, message: str) -> UsageError:
    """Turn msgspec's `cause - at $.path` into a file, line and cause."""
    cause, _, at = message.replace(" - at `key` in `$", " - at `$").partition(" - at `$")
    place, value = _locate(tree.data, at, message)
    if unknown := re.fullmatch(r"Object contains unknown field `(.*)`", cause, re.S):
        key = unknown[1]
        place = (*place, key)
        guesses = difflib.get_close_matches(key, [known for known in KEYS if known != key], n=1)
        return tree.error(place, f"unknown key `{key}`" + "".join(f"; did you mean `{g}`?" for g in guesses))
    if place[-2:] == ("inherit", "limits") and (limit := re.fullmatch(r"Invalid enum value '(.*)'", cause)):
        known = ", ".join(f"`{name}`" for name in get_args(Resource))
        return tree.error((*place, limit[1]), f"unknown limit `{limit[1]}`; expected one of {known}")
    if missing := re.fullmatch(r"Object missing required field `(.*)`", cause):
        return tree.error(place, f"the key `{missing[1]}` is missing")
    keys = [key for key in place if key in KEYS and isinstance(key, str)]
    if keys and (fix := slips.in_value(keys[-1], value, cause)):
        return tree.error(place, f"bad value for `{keys[-1]}`: {fix}")
    for term, word in {"object": "mapping", "array": "list", "str": "text", "float": "number"}.items():
        cause = re.sub(rf"\b{term}\b", word, cause.replace(" | null", ""))
    if "matching regex" in cause and keys and keys[-1] in _PATTERN_WORDS:
        cause = f"expected {_PATTERN_WORDS[keys[-1]]}"
    return tree.error(place, f"bad value for `{keys[-1]}`: {cause}" if keys else f"not a case file: {cause}")


def _locate(data: Any, path: str, message: str) -> tuple[Place, Any]:
    """The place and value at msgspec's path, which has `[...]` for a key that the author chose."""
    place: Place = ()
    value = data
    for name, index in re.findall(r"\.(\w+)|\[(\d+|\.\.\.)\]", path):
        key = _faulty_key(data, value, message) if index == "..." else name or int(index)
        place, value = (*place, key), value[key]
    return place, value


def _faulty_key(data: Any, mapping: dict[str, Any], message: str) -> str:
    """Bisect the mapping to find the entry that causes the error message."""
    entries = left = list(mapping.items())
    while len(left) > 1:
        half = len(left) // 2
        mapping.clear()
        mapping.update(left[:half])
        try:
            msgspec.convert(data, RuleFile, strict=False)
            left = left[half:]
        except msgspec.ValidationError as error:
            left = left[:half] if str(error) == message else left[half:]
    mapping.update(entries)
    return left[0][0]


def _check_entry(tree: Tree, place: Place, entry: CaseEntry, need_expectations: bool) -> None:
    _check_step(tree, place, entry)
    for key in _ONLY_IN_STEPS if entry.steps else ():
        if getattr(entry, key) or (key == "writes" and entry.writes is not None):
            raise tree.error((*place, key), f"in a case with `steps`, `{key}` belongs to a step")
    runs = {(*place, "steps", index): step for index, step in enumerate(entry.steps)} or {place: entry}
    for step_place, step in runs.items():
        if step is not entry:
            _check_step(tree, step_place, step)
        if need_expectations and step.expect is None:
            raise tree.error(step_place, "`expect` is missing; `make-conformance record` can propose it")
    if (entry.erratum is not None) != any(step.gnu for step in runs.values()):
        raise tree.error(place, "`erratum` and `gnu` (GNU make's differing result) go together")


def _check_step(tree: Tree, place: Place, step: Step) -> None:
    names: list[tuple[Place, str]] = [(("files", name), name) for name in step.files]
    names += [(("age", name), name) for name in step.age] + [(("remove",), name) for name in step.remove]
    names += [(("writes",), name) for name in step.writes or ()]
    if step.signal:
        names.append((("signal", "when"), step.signal.when))
    for key, result in (("expect", step.expect), ("gnu", step.gnu)):
        if result:
            names += [((key, "files", name), name) for name in result.files or ()]
            names += [((key, "absent"), name) for name in result.absent or ()]
    for where, name in names:
        raw = _raw(name)
        parts = raw.split(b"/")
        if not parts[0] or b".." in parts or b"\0" in raw or set(parts) <= {b".", b""}:
            raise tree.error((*place, *where), f"the file name {name!r} is not inside the sandbox")
    for name, file in step.files.items():
        if isinstance(file, File) and _kinds_of(file) > 1:
            raise tree.error((*place, "files", name), "give only one of `text`, `dir`, `symlink` and `fifo`")
    if step.makefile is not None and "Makefile" in step.files:
        raise tree.error((*place, "files", "Makefile"), "`makefile` is already written as Makefile")
    if step.inherit and step.inherit.unprivileged and "processes" in step.inherit.limits:
        raise tree.error((*place, "inherit"), "`unprivileged` cannot go with a limit on `processes`")
    passed = {"args": step.args, "env": [*step.env, *step.env.values()]}
    passed["inherit"] = step.inherit.environment if step.inherit else []
    for key, texts in passed.items():
        if any(b"\0" in _raw(text) for text in texts):
            raise tree.error((*place, key), f"`{key}` cannot hold a NUL byte")
    if any(b"=" in _raw(name) or not name for name in step.env):
        raise tree.error((*place, "env"), "a name in `env` cannot be empty or hold `=`")


def _raw(text: str) -> bytes:
    return to_bytes(text, {"dir": "/dir", "make": "/make"})


def _kinds_of(file: File) -> int:
    return sum([file.text is not None, file.dir, file.symlink is not None, file.fifo])
