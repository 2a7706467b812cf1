"""The answers of many series as tables."""
