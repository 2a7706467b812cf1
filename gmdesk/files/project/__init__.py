"""Projects: everything the user has opened and decided, and its file format."""
