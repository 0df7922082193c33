"""One module for each subcommand, with a function `command`. The options that they share are here."""

from pathlib import Path
from typing import Annotated

from typer import Option

from . import _completion as completion

SPEC_HELP = "oracle, oracle-gnu, gnu, a command, or NAME=COMMAND"

MakesOption = Annotated[
    list[str] | None,
    Option("--make", metavar="SPEC", help=f"A make to test: {SPEC_HELP}. Repeatable. [default: oracle, gnu]"),
]
CasesOption = Annotated[
    list[Path] | None,
    Option(
        "--cases",
        metavar="PATH",
        help="A case file or a folder of them. Repeatable. [default: the shipped cases]",
    ),
]
ProfileOption = Annotated[
    str | None,
    Option(
        "--profile",
        metavar="NAME",
        help="The shipped cases: gnu (the GNU make manual), posix (POSIX.1-2017) or posix-2024. "
        "[default: gnu]",
        autocompletion=completion.one_of("gnu", "posix", "posix-2024"),
    ),
]
SectionsOption = Annotated[
    list[str] | None,
    Option(
        "--section",
        metavar="NUMBER",
        help="Only this section and those under it. Repeatable.",
        autocompletion=completion.sections,
    ),
]
IdsOption = Annotated[
    list[str] | None,
    Option(
        "--id",
        metavar="PATTERN",
        help="Only ids that contain this text; a case name after :: must be whole. "
        "* and ? are wildcards. Repeatable.",
        autocompletion=completion.case_ids,
    ),
]
BasisOption = Annotated[
    str | None,
    Option(
        "--basis",
        metavar="manual|observed|quirk",
        help="Only the cases with this basis.",
        autocompletion=completion.one_of("manual", "observed", "quirk"),
    ),
]
GnuVersionOption = Annotated[
    str | None,
    Option("--gnu-version", metavar="VERSION", help="Only the cases that this release of GNU make passes."),
]
ExcludeOption = Annotated[
    list[str] | None,
    Option(
        "--exclude",
        metavar="PATTERN",
        help="Leave out the ids that --id would select. Repeatable.",
        autocompletion=completion.case_ids,
    ),
]
WithOption = Annotated[
    list[str] | None,
    Option(
        "--with",
        metavar="FEATURE",
        help="Only the cases that use this feature. Repeat it for the cases that use any of several.",
        autocompletion=completion.features,
    ),
]
WithoutOption = Annotated[
    list[str] | None,
    Option(
        "--without",
        metavar="FEATURE",
        help="Leave out the cases that use this feature, such as option:-n or 'function:*'. Repeatable.",
        autocompletion=completion.features,
    ),
]
TimeoutOption = Annotated[
    float, Option("--timeout", metavar="SECONDS", help="The limit for one run of a make.")
]
JobsOption = Annotated[
    int | None, Option("--jobs", "-j", metavar="N", min=1, help="Worker processes. [default: one a core]")
]
StrictOption = Annotated[bool, Option("--strict", help="Demand `identical`; `conforms` is not enough.")]
VerboseOption = Annotated[bool, Option("--verbose", "-v", help="Explain every failure, not only the first.")]

BaselineOption = Annotated[
    Path | None,
    Option(
        "--baseline",
        metavar="FILE",
        help="A baseline or a JSON result: exit 1 only if a case got worse than in it.",
    ),
]
UpdateBaselineOption = Annotated[
    bool, Option("--update-baseline", help="Write these results to the baseline.")
]
FailOnNewOption = Annotated[
    bool, Option("--fail-on-new", help="Also exit 1 if a case that the baseline does not know fails.")
]

JsonOption = Annotated[
    Path | None,
    Option(
        "--json", metavar="FILE", help="Write the result as JSON. For every report, - is standard output."
    ),
]
TimesOption = Annotated[bool, Option("--times", help="Keep each case's seconds in the JSON result.")]
JunitOption = Annotated[Path | None, Option("--junit", metavar="FILE", help="Write a JUnit XML report.")]
HtmlOption = Annotated[
    Path | None, Option("--html", metavar="FILE", help="Write a self-contained HTML report.")
]
BadgeOption = Annotated[
    Path | None, Option("--badge", metavar="FILE", help="Write the score as an SVG badge.")
]
MarkdownOption = Annotated[
    Path | None, Option("--markdown", metavar="FILE", help="Write a Markdown summary.")
]
