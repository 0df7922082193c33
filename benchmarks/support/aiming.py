"""Which runs can meet a planted fault, and in what order they are most likely to catch it."""

import ast
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

from msgspec.structs import replace

from make_conformance.case import Case

from .copies import FOLLOWING_GNU
from .faults import Fault, lines_in, own_lines
from .reach import Trace

# By file, a set of lines: bit N of the number stands for line N.
Places = dict[str, int]


class Aim:
    def __init__(self, sources: Mapping[str, str], cases: Sequence[Case], traces: Sequence[Trace]) -> None:
        self.sources = sources
        self.cases = {case.id: case for case in cases}
        self.trees = {file: ast.parse(source) for file, source in sources.items()}
        # The digests mix the chapters, since neighbouring cases tend to miss the same faults.
        self.traces = sorted(traces, key=lambda trace: trace.digest)
        self._inputs = {case.id: repr(case.steps) for case in cases}
        self._mentions: dict[str, list[tuple[str, ast.stmt, bool]]] = defaultdict(list)
        for file, tree in self.trees.items():
            for name, statement, is_in_function in _mentions(tree, None, is_in_function=False):
                self._mentions[name].append((file, statement, is_in_function))

    def runs_for(self, fault: Fault) -> list[Trace]:
        places = {fault.file: _bits(fault.statement)} if fault.function else self._users_of_constant(fault)
        runs = self._in_order(fault, self._reaching(places))
        if not fault.function and not runs:
            return self.traces[:1]  # the fault may still keep the oracle from loading
        return runs + self._on_gnu_side(fault)

    def _reaching(self, places: Places | None) -> list[Trace]:
        """A run that could not save its trace may have been anywhere."""
        return [
            trace
            for trace in self.traces
            if places is None
            or not trace.lines
            or any(_lines(trace, file) & bits for file, bits in places.items())
        ]

    def _users_of_constant(self, fault: Fault) -> Places | None:
        """The statements that read what a module assigns here. None if any run may depend on it."""
        waiting = [each for each in self.trees[fault.file].body if fault.node.lineno in lines_in(each)]
        seen = set(waiting)
        places: Places = defaultdict(int)
        while waiting:
            match waiting.pop():
                case ast.Assign([ast.Name(name)]) | ast.AnnAssign(ast.Name(name)):
                    for file, statement, is_in_function in self._mentions[name]:
                        if is_in_function:
                            places[file] |= _bits(own_lines(statement))
                        elif statement not in self.trees[file].body:
                            return None
                        elif statement not in seen:
                            seen.add(statement)
                            waiting.append(statement)
                case _:
                    return None
        return places

    def _in_order(self, fault: Fault, traces: list[Trace]) -> list[Trace]:
        """First those that name the changed text. Each path through the function gets its turn."""
        around = fault.function or fault.statement
        near = _bits(around) if fault.function else -1
        source = self.sources[fault.file]
        cited = _sections("\n".join(source.split("\n")[around.start - 1 : around.stop])) or _sections(source)
        text = fault.node.value if isinstance(fault.node, ast.Constant) else None
        word = text if isinstance(text, str) and len(text) > 1 else None
        paths = Counter(_lines(trace, fault.file) & near for trace in traces)
        turns: Counter[tuple[bool, int]] = Counter()

        def rank(trace: Trace) -> tuple[bool, int, int]:
            is_named = word is not None and word in self._inputs[trace.case]
            path = _lines(trace, fault.file) & near
            turns[is_named, path] += 1
            return not is_named, turns[is_named, path], paths[path]

        by_section = sorted(traces, key=lambda trace: self.cases[trace.case].section not in cited)
        return sorted(by_section, key=rank)

    def _on_gnu_side(self, fault: Fault) -> list[Trace]:
        """Most cases are traced on `oracle` alone. Where it runs a decision, `oracle-gnu` runs the other."""
        if not fault.file.startswith("gnu/"):
            return []
        lines = self.sources[fault.file].split("\n")
        above = lines[fault.function.start - 2] if fault.function else ""
        replaced = re.compile(r"@replaces\((?:\w+\.)*(\w+)\)")
        names = replaced.findall(above) or replaced.findall(self.sources[fault.file])
        places: Places = defaultdict(int)
        for file, tree in self.trees.items():
            for node in tree.body:
                if isinstance(node, ast.FunctionDef) and node.name in names:
                    places[file] |= _bits(range(node.body[0].lineno, lines_in(node).stop))
        traced = {trace.case for trace in self.traces if trace.side == FOLLOWING_GNU}
        return [
            replace(each, side=FOLLOWING_GNU) for each in self._reaching(places) if each.case not in traced
        ]


def _mentions(
    node: ast.AST, statement: ast.stmt | None, *, is_in_function: bool
) -> Iterator[tuple[str, ast.stmt, bool]]:
    """Each name that is read, with its statement. An import under another name counts as reading."""
    statement = node if isinstance(node, ast.stmt) else statement
    match node:
        case ast.Name(name, ast.Load()) | ast.Attribute(attr=name) | ast.alias(name, str()) if statement:
            yield name, statement, is_in_function
    for child in ast.iter_child_nodes(node):
        is_body = isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef) and isinstance(child, ast.stmt)
        yield from _mentions(child, statement, is_in_function=is_in_function or is_body)


def _sections(text: str) -> set[str]:
    return set(re.findall(r"\b\d+(?:\.\d+)+\b", text))


def _bits(lines: Iterable[int]) -> int:
    return sum(1 << line for line in lines)


def _lines(trace: Trace, file: str) -> int:
    return int.from_bytes(trace.lines.get(file, b""))
