"""Patterns with a `%` (4.12.1, 8.2, 10.5.4), without running a make."""

import itertools

import pytest

from make_oracle.patterns import Pattern, PatternIndex, parse_pattern, substitute_words


@pytest.mark.parametrize(
    ("text", "prefix", "suffix"),
    [
        ("%.o", "", ".o"),
        ("plain", "plain", None),
        ("a%b%c", "a", "b%c"),
        (r"5\%", "5%", None),
        (r"5\%-%.in", "5%-", ".in"),
        (r"dir\\%", "dir\\", ""),
        (r"a\\\%b%", r"a\%b", ""),
        (r"a\b%\\c\%", r"a\b", r"\\c\%"),
    ],
)
def test_the_first_unquoted_percent_splits_the_pattern(text, prefix, suffix):
    assert parse_pattern(text) == Pattern(prefix, suffix)


@pytest.mark.parametrize(
    ("pattern", "word", "stem"),
    [
        ("lib%.a", "libm.a", "m"),
        ("lib%.a", "lib.a", ""),
        ("lib%.a", "libm.so", None),
        ("lib%.a", "xlibm.a", None),
        ("ab%ba", "aba", None),
        ("word", "word", ""),
        ("word", "words", None),
    ],
)
def test_the_stem_is_between_a_prefix_and_a_suffix_that_do_not_overlap(pattern, word, stem):
    assert parse_pattern(pattern).stem_of(word) == stem


@pytest.mark.parametrize(
    ("pattern", "replacement", "result"),
    [("%.c", "%.o", "a.o b.h .o"), ("%.c", "x", "x b.h x"), ("%.c", "", "b.h"), ("%.x", "%", "a.c b.h .c")],
)
def test_substitution_replaces_the_matching_words_and_folds_whitespace(pattern, replacement, result):
    assert substitute_words(parse_pattern(pattern), parse_pattern(replacement), " a.c\tb.h  .c\n") == result


def test_the_index_finds_what_trying_each_pattern_finds():
    texts = ["".join(letters) for size in range(5) for letters in itertools.product("ab", repeat=size)]
    patterns = [Pattern(prefix, suffix) for prefix in texts[:7] for suffix in texts[:7]] * 2
    index = PatternIndex()
    for number, pattern in enumerate(patterns):
        index.add(pattern, number)
    for name in texts:
        expected = [number for number, pattern in enumerate(patterns) if pattern.stem_of(name)]
        assert list(index.matching(name)) == expected
