"""What the results mean as a whole: the causes of failures, the gate and shards."""
