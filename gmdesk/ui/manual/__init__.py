"""The manual in the program: the pages of docs/guide, a page for each law, and their search."""
