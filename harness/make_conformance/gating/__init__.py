"""What decides an exit status: baselines, shards, and snapshots of divergences."""
