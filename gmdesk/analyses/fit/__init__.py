"""The fit itself."""
