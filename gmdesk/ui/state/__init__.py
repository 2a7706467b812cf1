"""What the window shows, its history and its background jobs."""
