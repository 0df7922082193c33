"""Reading, writing and showing users' text without losing or misreading any."""
