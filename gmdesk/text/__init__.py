"""Sentences, numbers and translation. Internal; no Qt."""
