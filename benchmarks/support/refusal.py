"""GNU make behind a script that refuses some features. It knows them by their text, not from the oracle."""

import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path

from make_conformance import makes
from make_conformance.case import Case, File
from make_conformance.errors import UsageError

_FLAGS_WITHOUT_A_VALUE = "BbdehikLmnpqRrSstvw"
# Each is a regular expression to both Python and `grep -E`.
_SPELLINGS = {
    "function": r"\$[({]NAME[ 	]",
    "directive": r"^ *((override|export|private|else) +)*NAME([ 	]|$)",
    "target": r"(^|[ 	])NAME([ 	]|:|$)",
    "automatic": r"(^|[^$])\$(NAME|[({]NAME[)}:])",
    "operator": r"^[^	=#]*[^:+?!=]NAME",
    "variable": r"^ *((override|export) +)*NAME *[:+?]*=|\$[({]NAME[)}:]",
}


def can_refuse(feature: str) -> bool:
    return feature.partition(":")[0] in ("option", *_SPELLINGS)


def write_script(features: Sequence[str], path: Path) -> None:
    """It looks at its arguments and at every file under its folder, in each sub-make too."""
    if (bash := shutil.which("bash")) is None:
        raise UsageError("bash is not on PATH")
    in_arguments, in_files = map(shlex.quote, _expressions(features))
    path.write_text(
        f"#!{bash} -p\n"
        f"grep={shlex.quote(shutil.which('grep') or 'grep')}\n"
        f"if printf '%s\\n' \"$@\" | $grep -qE -e {in_arguments} ||\n"
        f"  $grep -rqsE -D skip -e {in_files} .; then\n"
        "  echo 'make: *** not implemented.  Stop.' >&2; exit 2\n"
        "fi\n"
        f'exec -a "$0" {shlex.quote(makes.resolve("gnu").command[0])} "$@"\n'
    )
    path.chmod(0o755)


def may_be_refused(case: Case, features: Sequence[str]) -> bool:
    """False only if no text of the case has the name of one of the features."""
    texts = []
    for step in case.steps:
        files = [file.text if isinstance(file, File) else file for file in step.files.values()]
        texts += [step.makefile, step.stdin, *files, *step.args, *step.env.values()]
    text = "\n".join(filter(None, texts))
    names = [feature.partition(":")[2] for feature in features]
    loose = [rf"(^|\s)-\w*{name[1]}" if re.fullmatch(r"-\w", name) else re.escape(name) for name in names]
    return bool(re.search("|".join(loose), text))


def _expressions(features: Sequence[str]) -> tuple[str, str]:
    in_arguments, in_files = [], []
    for kind, _, name in (feature.partition(":") for feature in features):
        if kind != "option":
            in_files.append(_SPELLINGS[kind].replace("NAME", re.sub(r"[.*+?^|$]", r"\\\g<0>", name)))
        elif name.startswith("--"):
            in_arguments.append(f"^{name}(=|$)")
        else:
            in_arguments.append(f"^-[{_FLAGS_WITHOUT_A_VALUE}]*{name[1]}")
    nothing = "^a^"
    return "|".join(in_arguments + in_files), "|".join(in_files) or nothing
