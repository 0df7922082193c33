"""Features as a person would say them."""

_BY_KIND = {
    "automatic": "the automatic variable `{}`",
    "builtin": "the built-in rule `{}`",
    "directive": "the `{}` directive",
    "function": "the `{}` function",
    "operator": "the `{}` operator",
    "option": "the `{}` option",
    "target": "the special target `{}`",
    "variable": "the variable `{}`",
}
_BY_NAME = {
    "builtin:rules": "the set of built-in rules",
    "builtin:variables": "the set of built-in variables",
    "function:*": "nearly every function",
    "option:--*": "nearly every long option",
    "recipe:+": "the recipe prefix `+`",
    "recipe:-": "the recipe prefix `-`",
    "recipe:@": "the recipe prefix `@`",
    "recipe:after-semicolon": "a recipe after `;`",
    "recipe:canned": "a canned recipe",
    "recipe:interrupt": "the clean-up after a signal",
    "rule:cancel": "the cancelling of an implicit rule",
    "rule:chain": "a chain of implicit rules",
    "rule:grouped": "a rule with grouped targets",
    "rule:intermediate-removed": "the removal of intermediate files",
    "rule:order-only": "an order-only prerequisite",
    "rule:pattern-peers": "a pattern rule with several targets",
    "syntax:archive-member": "an archive member as a target",
    "syntax:command-line-variable": "a variable on the command line",
    "syntax:computed-name": "a computed variable name",
    "syntax:continuation": "a line that is continued with a backslash",
    "syntax:else-if": "a condition after `else`",
    "syntax:export-all": "`export` without names",
    "syntax:library": "a `-lNAME` prerequisite",
    "syntax:makefile-on-stdin": "a makefile on standard input",
    "syntax:pattern-specific": "a pattern-specific variable",
    "syntax:remade-makefile": "the remaking of makefiles",
    "syntax:substitution-reference": "a substitution reference",
    "syntax:target-specific": "a target-specific variable",
    "syntax:tilde": "`~` in a file name",
    "syntax:wildcard": "a wildcard in a file name",
}


def in_words(feature: str) -> str:
    """Such as "the `:::=` operator" for `operator::::=`. What a makefile spells is in backquotes."""
    kind, _, name = feature.partition(":")
    if feature in _BY_NAME:
        return _BY_NAME[feature]
    if kind == "automatic":
        name = f"${name}" if len(name) == 1 else f"$({name})"
    if kind == "rule":
        return f"a {name} rule"
    return _BY_KIND[kind].format(name) if kind in _BY_KIND else f"`{feature}`"
