"""`--help` (9.8), made from the option table."""

from .option_table import OPTIONS, Option

_COLUMN = 34


def usage(program: str) -> str:
    """Observed: the first two lines, which scripts look for."""
    lines = [f"Usage: {program} [options] [target] ...", "Options:"]
    for option in OPTIONS:
        if option.help:
            forms = "  " + ", ".join([_form(option, spelling) for spelling in option.spellings.split()])
            gap = "" if len(forms) < _COLUMN else "\n" + " " * _COLUMN
            lines.append(f"{forms:{_COLUMN}}{gap}{option.help}")
    lines += ["", "This is make-oracle. Section 9.8 of The GNU Make Manual explains each option."]
    return "\n".join(lines) + "\n"


def _form(option: Option, spelling: str) -> str:
    is_long = spelling.startswith("--")
    if not option.argument:
        return spelling
    if option.bare is None:
        return f"{spelling}{'=' if is_long else ' '}{option.argument}"
    return f"{spelling}[{'=' if is_long else ''}{option.argument}]"
