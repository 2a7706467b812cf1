"""Checks of the data and of the residuals, which name the row to look at."""
