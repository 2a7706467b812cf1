"""A fit under other parameters."""
