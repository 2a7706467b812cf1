"""Cutting a sheet into tables, each with its titles, header and body."""
