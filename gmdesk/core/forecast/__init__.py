"""The recommended projection of a total, and how far it has missed on real populations."""
