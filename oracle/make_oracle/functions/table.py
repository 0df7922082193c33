"""Each function by its name, with its section and the fewest and the most arguments that it takes."""

from collections.abc import Mapping

from ..state.make import Function
from . import conditions, control, file_names, scoping, strings

FUNCTIONS: Mapping[str, Function] = {
    "subst": Function("8.2", strings.subst, 3, 3),
    "patsubst": Function("8.2", strings.patsubst, 3, 3, takes_scope=True),
    "strip": Function("8.2", strings.strip),
    "findstring": Function("8.2", strings.findstring, 2, 2),
    "filter": Function("8.2", strings.filter_, 2, 2),
    "filter-out": Function("8.2", strings.filter_out, 2, 2),
    "sort": Function("8.2", strings.sort),
    "word": Function("8.2", strings.word, 2, 2),
    "wordlist": Function("8.2", strings.wordlist, 3, 3),
    "words": Function("8.2", strings.words_),
    "firstword": Function("8.2", strings.firstword),
    "lastword": Function("8.2", strings.lastword),
    "dir": Function("8.3", file_names.dir_),
    "notdir": Function("8.3", file_names.notdir),
    "suffix": Function("8.3", file_names.suffix),
    "basename": Function("8.3", file_names.basename),
    "addsuffix": Function("8.3", file_names.addsuffix, 2, 2),
    "addprefix": Function("8.3", file_names.addprefix, 2, 2),
    "join": Function("8.3", file_names.join, 2, 2),
    "wildcard": Function("8.3", file_names.wildcard, takes_scope=True),
    "realpath": Function("8.3", file_names.realpath),
    "abspath": Function("8.3", file_names.abspath, takes_scope=True),
    "if": Function("8.4", conditions.if_, 2, 3, takes_scope=True, lazy=True),
    "or": Function("8.4", conditions.or_, 1, None, takes_scope=True, lazy=True),
    "and": Function("8.4", conditions.and_, 1, None, takes_scope=True, lazy=True),
    "intcmp": Function("8.4", conditions.intcmp, 2, 5, takes_scope=True, lazy=True),
    "let": Function("8.5", scoping.let, 3, 3, takes_scope=True, lazy=True),
    "foreach": Function("8.6", scoping.foreach, 3, 3, takes_scope=True, lazy=True),
    "file": Function("8.7", control.file, 1, 2, takes_scope=True),
    "call": Function("8.8", scoping.call, 1, None, takes_scope=True),
    "value": Function("8.9", scoping.value, takes_scope=True),
    "eval": Function("8.10", control.eval_, takes_scope=True),
    "origin": Function("8.11", scoping.origin, takes_scope=True),
    "flavor": Function("8.12", scoping.flavor, takes_scope=True),
    "error": Function("8.13", control.error_, takes_scope=True),
    "warning": Function("8.13", control.warning, takes_scope=True),
    "info": Function("8.13", control.info, takes_scope=True),
    "shell": Function("8.14", control.shell, takes_scope=True),
}
