"""Fits of several years or areas, and the trend of their parameters."""
