"""Intercensal rates, and counts moved to a common day."""
