"""Life tables, from death rates, probabilities, survivors, or deaths with their population."""
