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
    "variable": r"(^|:) *((override|export|private) +)*NAME *[:+?]*=|\$[({]NAME[)}:]",
}


def can_refuse(feature: str) -> bool:
    return feature.partition(":")[0] in ("option", *_SPELLINGS)


def write_script(features: Sequence[str], path: Path) -> None:
    """It looks at its arguments and at every file under its folder, in each sub-make too.

    Only the first make looks at its environment, since GNU make puts variables into a sub-make's.
    """
    if (bash := shutil.which("bash")) is None:
        raise UsageError("bash is not on PATH")
    as_option, in_text, in_environment = map(shlex.quote, _expressions(features))
    path.write_text(
        f"#!{bash} -p\n"
        f"grep={shlex.quote(shutil.which('grep') or 'grep')}\n"
        f"if printf '%s\\n' \"$@\" | $grep -qE -e {as_option} ||\n"
        # The `=` of a long option is no operator.
        f'  for each; do [[ $each != --*=* ]] || each=${{each#*=}}; printf "%s\\n" "$each"; done |\n'
        f"    $grep -qE -e {in_text} ||\n"
        f"  {{ [[ -z $MAKELEVEL ]] && compgen -e | $grep -qxE -e {in_environment}; }} ||\n"
        f"  $grep -rqsE -D skip -e {in_text} .; then\n"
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
        texts += [step.makefile, step.stdin, *files, *step.args, *step.env, *step.env.values()]
    text = "\n".join(filter(None, texts))
    names = [feature.partition(":")[2] for feature in features]
    loose = [rf"(^|\s)-\w*{name[1]}" if re.fullmatch(r"-\w", name) else re.escape(name) for name in names]
    return bool(re.search("|".join(loose), text))


def _expressions(features: Sequence[str]) -> list[str]:
    """For options, for the text of makefiles and arguments, and for the names in the environment."""
    as_option, in_text, in_environment = [], [], []
    for kind, _, name in (feature.partition(":") for feature in features):
        literal = re.sub(r"[.*+?^|$]", r"\\\g<0>", name)
        if kind != "option":
            in_text.append(_SPELLINGS[kind].replace("NAME", literal))
        elif name.startswith("--"):
            as_option.append(f"^{name}(=|$)")
        else:
            as_option.append(f"^-[{_FLAGS_WITHOUT_A_VALUE}]*{name[1]}")
        if kind == "variable":
            in_environment.append(literal)
    nothing = "^a^"
    return ["|".join(choices) or nothing for choices in (as_option, in_text, in_environment)]
