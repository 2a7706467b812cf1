"""Fit demographic laws to census tables."""
