"""Scenarios under a logistic growth rate."""
