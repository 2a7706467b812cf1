"""Single ages from age groups."""
