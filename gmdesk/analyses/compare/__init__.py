"""Every law and estimator on one series."""
