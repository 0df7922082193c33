"""An expected result as plain text."""

from make_conformance.case import Expect
from make_conformance.reports.failure import block
from make_conformance.textio.text import one_line


def describe_result(expect: Expect) -> str:
    order = " (lines in any order)" if expect.any_order else ""
    lines = [block(f"stdout{order}", expect.stdout)]
    if expect.stderr:
        lines.append(block(f"stderr{order}", expect.stderr))
    lines += [block(f"file {name}", text) for name, text in expect.files.items()]
    lines += [f"file {one_line(name)}: does not exist" for name in expect.absent]
    return "\n".join([*lines, f"status: {expect.status}"])
