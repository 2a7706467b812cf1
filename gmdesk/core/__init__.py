"""Series, laws, estimators and what follows from a fit. Internal; numpy and scipy only."""
