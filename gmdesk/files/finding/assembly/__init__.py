"""Series from tables whose keys are known: their figures, their labels and their checks."""
