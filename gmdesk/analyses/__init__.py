"""A folder for each answer: its calculation, its section and its sentences."""
