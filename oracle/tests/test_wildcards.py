"""Wildcards in file names (4.4), without running a make."""

import fnmatch
import itertools

import pytest

from make_oracle.rules.wildcards import matches, matching_files


@pytest.mark.parametrize(
    ("pattern", "matching", "others"),
    [
        ("*.c", "a.c a.b.c", "a.h a.cc .a.c"),
        (".*", ".a ..", "a"),
        ("?a", "ba", "a bba .a"),
        ("[a-c]", "a b c", "d - ab"),
        ("[!a-c]", "d -", "a c ."),
        ("[^a]", "b ^", "a"),
        ("[]a]", "] a", "b"),
        ("[a-]", "a -", "b"),
        ("[[:digit:]x]", "0 9 x", "a :"),
        ("[a", "[a", "a"),
        (r"\*", "*", "a"),
        (r"[\]]", "]", "\\"),
    ],
)
def test_names_that_match(pattern, matching, others):
    names = matching.split() + others.split()
    assert [name for name in names if matches(pattern, name)] == matching.split()


def test_short_patterns_agree_with_fnmatch():
    names = ["".join(letters) for size in range(1, 5) for letters in itertools.product("ab", repeat=size)]
    for parts in itertools.product(["a", "b", "*", "?", "[!a]"], repeat=3):
        pattern = "".join(parts)
        assert [name for name in names if matches(pattern, name)] == fnmatch.filter(names, pattern), pattern


@pytest.mark.parametrize(
    ("pattern", "found"),
    [
        ("*", ["dangling", "lib", "src", "top.c"]),
        ("*/*.c", ["lib/c.c", "src/a.c", "src/b.c"]),
        ("*/", ["lib/", "src/"]),
        ("src/../*.c", ["src/../top.c"]),
        ("src/a.c", ["src/a.c"]),
        ("none/*", []),
        ("top.c/*", []),
    ],
)
def test_files_that_match(tmp_path, monkeypatch, pattern, found):
    for name in ("src/b.c", "src/a.c", "src/.hidden.c", "lib/c.c", "top.c"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).touch()
    (tmp_path / "dangling").symlink_to("nowhere")
    monkeypatch.chdir(tmp_path)
    assert matching_files(pattern) == found
