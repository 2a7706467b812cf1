"""The parts of a place, projected so that they add up to the whole."""
