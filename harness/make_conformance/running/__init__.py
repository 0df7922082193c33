"""What `runner` and `suite` stand on: sandboxes, probes, workers and signals."""
