"""A difference as a case file."""

import re
from typing import Any

import msgspec
import yaml
from msgspec.structs import replace

from make_conformance.case import Expect, File, Step
from make_conformance.corpus.placeholders import ANY, LINES, canonical
from make_conformance.sandbox import Observation
from make_conformance.textio.text import one_line
from make_conformance.tools.authoring.recording import MAX_RECORDED_FILE

from .comparison import RM_LINE, TEMPORARY, Difference, Pair, expectation, sorted_names

_HEADER = "# Before this joins a corpus, give it the section and the rule that it tests.\n"


def render(difference: Difference, pair: Pair, name: str, origin: str) -> str:
    """A case that expects what the reference did. `origin` says how it was found."""
    steps = []
    for step, wanted, found in zip(difference.steps, difference.expected, difference.seen, strict=True):
        expect = _expect(step, wanted, found, pair.ignored_files)
        expect = _with_wildcards(replace(expect, any_order=pair.any_order, exact=list(difference.exact)))
        steps.append(msgspec.to_builtins(replace(step, expect=expect)))
    note = f"{origin} On {pair.tested.name}: {difference.reason}."
    case = {"name": name, "note": one_line(note)} | (steps[0] if len(steps) == 1 else {"steps": steps})
    rule = one_line(f"A make does here what {pair.reference.version or pair.reference.name} does.")
    content = {"section": 1, "rule": rule, "basis": "observed", "cases": [case]}
    return _HEADER + yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1 << 30)


def _expect(step: Step, wanted: Observation, found: Observation, ignored: frozenset[str]) -> Expect:
    """The reference's result, less the given files and the long ones on which both makes agree."""
    expect = expectation(wanted, found)
    given = {name: file.text if isinstance(file, File) else file for name, file in step.files.items()}
    given["Makefile"] = given.get("Makefile", step.makefile)
    for name, text in list(expect.files.items()):
        is_folder = any(other.startswith(name + "/") for other in wanted.files)
        is_given = name == "Makefile" or (name in given and canonical(given[name] or "") == text)
        if text == found.files.get(name) and (is_folder or is_given or len(text) > MAX_RECORDED_FILE):
            del expect.files[name]
        elif name in ignored:
            expect.files[name] = LINES
    # Where the makes remove the same intermediate files, the case must not demand GNU's order.
    removals = [sorted_names(line) for line in RM_LINE.finditer(found.stdout)]
    expect.stdout = RM_LINE.sub(
        lambda line: line["start"] + ANY if sorted_names(line) in removals else line[0], expect.stdout
    )
    return expect


def _with_wildcards(expect: Expect) -> Expect:
    stdout, stderr = (text.replace(TEMPORARY, ANY) for text in (expect.stdout, expect.stderr))
    files = {name: text.replace(TEMPORARY, ANY) for name, text in expect.files.items()}
    return replace(expect, stdout=stdout, stderr=stderr, files=files)


class _Dumper(yaml.SafeDumper):
    """Writes texts as blocks with real tabs, which PyYAML would otherwise put in quotes."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        style = None
        if not text.isprintable():
            is_plain = re.sub("[\t\n]", "", text).isprintable() and not re.search(r"\A\s|[ \t]\n", text)
            style = "|" if is_plain and re.search(r"\S\n\Z", text) else '"'
        return self.represent_scalar("tag:yaml.org,2002:str", text, style)

    def represent_words(self, words: list[Any]) -> yaml.SequenceNode:
        return self.represent_sequence("tag:yaml.org,2002:seq", words, flow_style=isinstance(words[0], str))

    def choose_scalar_style(self) -> Any:
        return "|" if getattr(self.event, "style", None) == "|" else super().choose_scalar_style()

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_words)
