"""The faults that can be planted in Python code, and drawing them at random."""

import ast
import copy
import random
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from .tracing_code import TracingCode

_OPPOSITES: list[tuple[type[ast.AST], type[ast.AST]]] = [
    (ast.Eq, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
    (ast.Lt, ast.LtE),
    (ast.Gt, ast.GtE),
    (ast.And, ast.Or),
    (ast.Add, ast.Sub),
    (ast.Mult, ast.FloorDiv),
    (ast.BitAnd, ast.BitOr),
    (ast.LShift, ast.RShift),
]
_OPERATORS = dict(_OPPOSITES) | {second: first for first, second in _OPPOSITES}
_NAME_PAIRS = [
    ("min", "max"),
    ("any", "all"),
    ("startswith", "endswith"),
    ("lstrip", "rstrip"),
    ("find", "rfind"),
    ("partition", "rpartition"),
    ("removeprefix", "removesuffix"),
]
_NAMES = dict(_NAME_PAIRS) | {second: first for first, second in _NAME_PAIRS}
_REMOVABLE = (ast.Expr, ast.Assign, ast.AugAssign, ast.Delete, ast.Raise, ast.Return, ast.Break, ast.Continue)
_FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)

Code = ast.stmt | ast.expr


class Fault(NamedTuple):
    file: str
    kind: str
    node: Code
    replacement: Code
    statement: range  # a run can meet the fault only through one of these lines
    function: range | None  # the lines of the innermost function around it

    def planted_in(self, source: str) -> str:
        tree = _Planter(self.node, self.replacement).visit(ast.parse(source))
        return ast.unparse(ast.fix_missing_locations(tree))


class _Planter(ast.NodeTransformer):
    def __init__(self, old: Code, new: Code) -> None:
        self.old = old
        self.new = new

    def visit(self, node: ast.AST) -> ast.AST:
        if isinstance(node, Code) and _place(node) == _place(self.old) and _same(node, self.old):
            return self.new
        return self.generic_visit(node)


def _place(node: Code) -> tuple[int | None, ...]:
    return node.lineno, node.col_offset, node.end_lineno, node.end_col_offset


def _same(first: Code, second: Code) -> bool:
    return ast.dump(first) == ast.dump(second)


def draw(sources: Mapping[str, str], count: int, seed: int) -> list[Fault]:
    """Up to `count` faults on different lines. Every line that can have one is as likely as any other."""
    by_line: dict[tuple[str, int], list[Fault]] = defaultdict(list)
    for fault in possible_faults(sources):
        by_line[fault.file, fault.node.lineno].append(fault)
    dice = random.Random(seed)
    lines = sorted(by_line)
    dice.shuffle(lines)
    return [dice.choice(by_line[line]) for line in lines[:count]]


def possible_faults(sources: Mapping[str, str]) -> Iterator[Fault]:
    """Those in code that decides a result."""
    trees = {file: ast.parse(source) for file, source in sources.items()}
    tracing = TracingCode(trees)
    for file, tree in trees.items():
        if not tracing.has_file(file):
            left_alone = {inner for node in tracing.nodes_in(tree) for inner in ast.walk(node)}
            yield from (each for each in faults_in(file, tree, range(0), None) if each.node not in left_alone)


def faults_in(file: str, parent: ast.AST, statement: range, function: range | None) -> Iterator[Fault]:
    for field, value in ast.iter_fields(parent):
        if field in ("annotation", "returns"):
            continue
        inside = lines_in(parent) if isinstance(parent, _FUNCTIONS) and field == "body" else function
        for node in value if isinstance(value, list) else [value]:
            if not isinstance(node, ast.AST) or _never_runs(node) or _is_implied(node, parent):
                continue
            lines = own_lines(node) if isinstance(node, ast.stmt | ast.ExceptHandler) else statement
            if isinstance(node, Code):
                for kind, replacement in _changes(node, is_condition=field in ("test", "ifs")):
                    yield Fault(file, kind, node, replacement, lines, inside)
            yield from faults_in(file, node, lines, inside)


def _never_runs(node: ast.AST) -> bool:
    """Docstrings, and what is there for the type checker."""
    match node:
        case ast.Expr(ast.Constant()) | ast.Name("TYPE_CHECKING"):
            return True
        case ast.If(test=ast.Name("TYPE_CHECKING")) | ast.Assign([ast.Name("TYPE_CHECKING" | "__all__")]):
            return True
    return False


def _is_implied(node: ast.AST, parent: ast.AST) -> bool:
    """A `return None` that ends a function: without it, Python compiles the same program."""
    return isinstance(parent, _FUNCTIONS) and node is parent.body[-1] and ast.unparse(node) == "return None"


def lines_in(node: ast.stmt | ast.ExceptHandler) -> range:
    return range(node.lineno, (node.end_lineno or node.lineno) + 1)


def own_lines(node: ast.stmt | ast.ExceptHandler) -> range:
    """A compound statement's are those before its body."""
    body = getattr(node, "body", None)
    return range(node.lineno, max(body[0].lineno, node.lineno + 1)) if body else lines_in(node)


def _changes(node: Code, is_condition: bool) -> Iterator[tuple[str, Code]]:
    if is_condition and isinstance(node, ast.expr):
        yield "negated condition", ast.UnaryOp(ast.Not(), node)
    if isinstance(node, _REMOVABLE):
        yield "removed statement", ast.Pass()
    match node:
        case ast.Compare(ops=operators):
            for index, operator in enumerate(operators):
                changed = [*operators[:index], _OPERATORS[type(operator)](), *operators[index + 1 :]]
                yield "comparison", _with(node, "ops", changed)
        case ast.BoolOp(op=connective, values=values):
            yield "boolean operator", _with(node, "op", _OPERATORS[type(connective)]())
            for index in range(len(values)):
                rest = values[:index] + values[index + 1 :]
                yield "removed operand", ast.BoolOp(connective, rest) if rest[1:] else rest[0]
        case ast.UnaryOp(ast.Not() | ast.USub(), operand):
            yield "removed operator", operand
        case ast.BinOp() | ast.AugAssign() if type(node.op) in _OPERATORS:
            yield "arithmetic operator", _with(node, "op", _OPERATORS[type(node.op)]())
        case ast.Constant(constant) if (other := _other_constant(constant)) is not None:
            yield "constant", ast.Constant(other)
        case ast.Return(ast.expr() as result) if not isinstance(result, ast.Constant):
            yield "return value", ast.Return(ast.Constant(None))
        case ast.Break() | ast.Continue():
            yield "break or continue", ast.Continue() if isinstance(node, ast.Break) else ast.Break()
        case ast.Name(name, ast.Load()) if name in _NAMES:
            yield "similar function", _with(node, "id", _NAMES[name])
        case ast.Attribute(attr=name) if name in _NAMES:
            yield "similar function", _with(node, "attr", _NAMES[name])


def _other_constant(value: object) -> str | bytes | int | float | None:
    match value:
        case bool():
            return not value
        case int() | float():
            return value + 1
        case str():
            return value[:-1] + ("Y" if value.endswith("X") else "X")
        case bytes():
            return value + b"X"
    return None


def _with(node: Code, field: str, value: object) -> Code:
    changed = copy.copy(node)
    setattr(changed, field, value)
    return changed
