"""Which of the oracle's code only feeds its trace, and so decides no result (docs/benchmarks.md).

The rule looks at the source alone, and never at whether a fault is caught.
"""

import ast
import re
from collections.abc import Iterator, Mapping

_FILES = re.compile(
    r"trace(?:_record)?\.py|reporting/journal\.py|(?:.*/)?(?:announcing|watching)(?:\.py|/.*)"
)
_LISTENS = re.compile(r"(?:\w+\.)*trace\.listeners(?: and .*)?")
_OWN_SETTING = "MAKE_ORACLE_TRACE"


class TracingCode:
    def __init__(self, trees: Mapping[str, ast.Module]) -> None:
        functions = [
            (file, node) for file, tree in trees.items() for node in ast.walk(tree) if _is_announcer(node)
        ]
        self._announcers = {
            node.name
            for file, node in functions
            if isinstance(node, ast.FunctionDef) and (self.has_file(file) or "trace." in ast.unparse(node))
        }

    def has_file(self, file: str) -> bool:
        return bool(_FILES.fullmatch(file))

    def nodes_in(self, tree: ast.AST) -> Iterator[ast.AST]:
        """Each stands for all that is inside it too."""
        for node in ast.walk(tree):
            match node:
                case ast.stmt() if self._only_traces(node):
                    yield node
                case ast.Call(ast.Name("disputed"), labels):
                    yield from labels
                case ast.Call(ast.Name("Function"), [section, *_]):
                    yield section
                case ast.Constant(str() as text) if text.startswith(_OWN_SETTING):
                    yield node

    def _only_traces(self, statement: ast.stmt) -> bool:
        match statement:
            case ast.Expr(ast.Call(ast.Attribute(ast.Attribute(attr="trace")))):
                return True
            case ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(attr=name))):
                return name in self._announcers
            case ast.Assign([ast.Attribute(ast.Attribute(attr="trace"))]):
                return True
            case ast.FunctionDef(name) if name in self._announcers:
                return True
            case ast.If(test, _, []) if _LISTENS.fullmatch(text := ast.unparse(test)) or _OWN_SETTING in text:
                return True
            case ast.If(test) if any(isinstance(node, ast.NamedExpr) for node in ast.walk(test)):
                return False  # later code may use the name that it sets
            case ast.If(_, body, otherwise) | ast.For(_, _, body, otherwise):
                return all(map(self._only_traces, body + otherwise))
        return False


def _is_announcer(node: ast.AST) -> bool:
    return isinstance(node, ast.FunctionDef) and node.name.lstrip("_").startswith("announce")
