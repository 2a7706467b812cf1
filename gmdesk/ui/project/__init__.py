"""Opening, saving, recovering and exporting the user's work."""
