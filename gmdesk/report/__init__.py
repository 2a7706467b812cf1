"""Results put into words, tables and charts for any front end. Internal; no Qt."""
