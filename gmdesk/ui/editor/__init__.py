"""The Data tab: a spreadsheet over the open workbooks and the kept series."""
