"""The window. Internal; no mathematics."""
