import itertools
import multiprocessing

import pytest

from make_conformance.errors import UsageError
from make_conformance.process.parallel import parallel_map


@pytest.mark.parametrize(("jobs", "chunk_size", "count"), [(1, 1, 5), (3, 1, 50), (2, 7, 50), (2, 1, 0)])
def test_answers_come_in_order(jobs, chunk_size, count):
    with parallel_map(lambda number: -number, range(count), jobs, chunk_size) as answers:
        assert list(answers) == [-number for number in range(count)]


def test_leaving_the_block_stops_endless_work():
    with parallel_map(str, itertools.count(), 2) as answers:
        assert next(answers) == "0"
    assert multiprocessing.active_children() == []


def test_a_workers_error_reaches_the_caller():
    def refuse(item):
        if item == 0:
            raise UsageError(f"bad {item}")

    with pytest.raises(UsageError, match="bad 0"), parallel_map(refuse, range(4), 2) as answers:
        list(answers)
