"""What the window, the command line and the API share. Internal; no Qt."""
