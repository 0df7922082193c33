"""Putting the results of `--shard K/N` runs back together."""

from collections.abc import Sequence
from pathlib import Path

from msgspec.structs import replace

from make_conformance import results
from make_conformance.errors import UsageError
from make_conformance.results import Results

from .causes import ranking


def merge(paths: Sequence[Path]) -> Results:
    """One result from all the shards of one run. A missing, repeated or foreign shard is an error."""
    shards: dict[int, tuple[Path, Results]] = {}
    parts = [(path, results.read(path)) for path in paths]
    first_path, first = parts[0]
    for path, part in parts:
        if part.shard is None:
            raise UsageError(f"{path}: is not a shard; it was written without --shard")
        for what, value in _circumstances(part).items():
            if value != (expected := _circumstances(first)[what]):
                raise UsageError(f"{path}: differs from {first_path} in {what}: {value}, not {expected}")
        if part.shard.index in shards:
            raise UsageError(
                f"{path}: shard {part.shard} is repeated; {shards[part.shard.index][0]} is the same one"
            )
        shards[part.shard.index] = path, part
    count = first.shard.count if first.shard else 0
    if missing := [f"{index}/{count}" for index in range(1, count + 1) if index not in shards]:
        raise UsageError(f"missing shard{'s' * (len(missing) > 1)}: {', '.join(missing[:20])}")
    merged = replace(
        first, shard=None, features={}, results=[result for _, part in parts for result in part.results]
    )
    _check_complete(merged)
    results.sort(merged)
    merged.causes = ranking.rank(
        merged, {id: used for _, part in parts for id, used in part.features.items()}
    )
    return merged


def _circumstances(part: Results) -> dict[str, object]:
    """What all shards of a run share. A make's path may differ from machine to machine."""
    return {
        "the number of shards": part.shard and part.shard.count,
        "the makes": sorted((make.name, make.version) for make in part.makes),
        "the profile": part.profile,
        "the selection": str(part.selection) or "everything",
        "--strict": part.strict,
        "the suite's version": part.suite_version,
        "the corpus": part.corpus,
        "the cases (digest)": part.cases_digest,
    }


def _check_complete(merged: Results) -> None:
    expected = merged.case_count * len(merged.makes)
    distinct = {(result.id, result.make) for result in merged.results}
    if not len(merged.results) == len(distinct) == expected:
        raise UsageError(
            f"the shards hold {len(merged.results):,} results ({len(distinct):,} distinct), not {expected:,}"
        )
