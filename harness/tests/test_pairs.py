import pytest

from make_conformance.authoring import pairs, pairs_page
from make_conformance.authoring.option_roads import arrivals
from make_conformance.case import Case, Step
from make_conformance.features import index


def case_of(*steps, id="a::b"):
    return Case(id=id, name="b", section="9.8", rule="A rule.", steps=list(steps))


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        (
            Step(args=["-ks", "--jobs=2"]),
            {("-k", "command line"), ("-s", "command line"), ("-j", "command line")},
        ),
        (Step(args=["-Iinc", "v=-k", "--", "-n"]), {("-I", "command line")}),
        (Step(env={"GNUMAKEFLAGS": "e --stop"}), {("-e", "environment"), ("-S", "environment")}),
        (Step(files={"a.mk": "override MAKEFLAGS += -r\n"}), {("-r", "makefile")}),
        (Step(makefile="all: ; echo MAKEFLAGS = -r\n"), set()),
    ],
)
def test_the_road_of_an_option(step, expected):
    assert list(arrivals(case_of(step), pairs.options())) == [expected]


def test_options_meet_only_within_a_step():
    counts = pairs.count([case_of(Step(args=["-B", "-n"]), Step(args=["-t"]))], {"a::b": ["variable:MAKE"]})
    assert (counts.options["-B", "-n"], counts.options["-B", "-t"]) == (1, 0)
    assert [counts.roads["-t", road] for road in ("command line", "makefile", "sub-make")] == [1, 0, 1]


def test_a_case_counts_once_for_each_pair_that_it_uses():
    used = ["rule:grouped", "option:-n", "option:--dry-run", "directive:define"]
    counts = pairs.count([case_of(Step())], {"a::b": used})
    assert {cell: count for cell, count in counts.features.items() if count} == {("&:", "-n"): 1}


def test_the_page_lists_the_empty_cells():
    still_empty = pairs_page.render([]).partition("## Still empty")[2]
    assert "| `-B` | `-W` · `-o` · `-L` · " in still_empty


def test_the_table_names_only_what_exists():
    indexed = {feature for entry in index.shipped().values() for feature in entry.usage.features}
    assert {name for feature in pairs.features() for name in feature.indexed_as} - indexed == set()
    kinds = {feature.kind for feature in pairs.features()}
    assert {kind for entry in pairs.kinds_apart() for kind in (entry.kind, *entry.others)} <= kinds
    names = {option.name for option in pairs.options()}
    assert {partner for option in pairs.options() for partner in option.partners} <= names
