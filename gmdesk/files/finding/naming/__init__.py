"""The keys of a table's rows and columns, which name its series and give their axes."""
