"""A curve by age, carried past the last age of its table."""
