"""The harness: case -> sandbox -> observation -> verdict -> report."""
