"""Several series and their fits on one plot."""
