"""From a series and a recipe to a fit: preparing, estimating and suggesting."""
