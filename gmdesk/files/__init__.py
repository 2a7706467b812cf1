"""Reading tables, finding series, Excel export and project files. Internal; no Qt."""
