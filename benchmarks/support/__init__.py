"""The parts of the benchmark commands."""
