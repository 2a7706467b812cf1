"""Finding a series among those of the project."""
