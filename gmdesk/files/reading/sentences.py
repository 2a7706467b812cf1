"""What is said of files that are read."""

from gmdesk.core.messages import Term

WORDING = {
    "reading.not_found": Term("There is no file at {path}. Check its name and folder."),
    "reading.cannot_open": Term(
        "The file cannot be opened ({reason}). Close it in other programs and try again."
    ),
    "reading.damaged": Term(
        "The file is damaged or incomplete. Download it again, or open it in a spreadsheet "
        "program and save a new copy."
    ),
    "reading.empty": Term("The file is empty: it has no filled cells."),
    "reading.not_a_table": Term(
        "This file is not a table. Open an Excel or OpenDocument workbook, or a CSV or text file."
    ),
    "reading.pdf": Term("This is a PDF. Copy the table in your PDF viewer and paste it here."),
    "reading.binary_workbook": Term(
        "This is a binary Excel workbook (xlsb). Save it as xlsx and open that."
    ),
    "reading.password": Term(
        "The file is protected by a password. Open it in a spreadsheet program and save a copy "
        "without one."
    ),
    "reading.entities": Term(
        "The file declares XML entities, which are unsafe to read. Open it in a "
        "spreadsheet program and save a new copy."
    ),
    "reading.open_quote": Term(
        "A quotation mark is opened on line {line}, or soon after, and is not closed on its row. "
        "Remove it and open the file again."
    ),
    "reading.sheets_apart": Term(
        "This page only frames its sheets, which Excel saved in a folder beside it. Open {path} "
        "instead."
    ),
    "reading.px_count": Term(
        "This PC-Axis file has {found} figure, but its variables call for {wanted}. Download it "
        "again.",
        plural="This PC-Axis file has {found} figures, but its variables call for {wanted}. "
        "Download it again.",
        counted="found",
    ),
    "reading.code_page": Term(
        "The file does not state its encoding, and was read as {name}. If accents look wrong, save"
        " it as UTF-8."
    ),
    "reading.hidden_cells": Term(
        "The workbook hides {cells}, and the figures there were read. Clear them if they do not "
        "belong in the series."
    ),
    "reading.shown_per_cent": Term(
        "The workbook shows {cells} as percentages. They were read as stored: {stored} for "
        "{shown}%."
    ),
    "reading.shown_scaled": Term(
        "The workbook shows {cells} on another scale. They were read as stored: {stored} for "
        "{shown}."
    ),
    "reading.shown_unsigned": Term(
        "The workbook hides the minus sign in {cells}, as is done to draw a pyramid. They were "
        "read as stored, such as {stored}. If they are counts, type them without the sign."
    ),
    "reading.too_large": Term(
        "The file is larger than {limit} MB. Save the part that you need as a file of its own."
    ),
    "reading.too_large_unpacked": Term(
        "The workbook unpacks to more than {limit} MB. Save the sheets that you need as a file of"
        " their own."
    ),
    "reading.too_many_cells": Term(
        "The file has more than {limit} filled cells. Save the part that you need as a file of "
        "its own."
    ),
    "reading.no_memory": Term(
        "There is not enough memory to read {name}. Close other programs, or split the file by "
        "region or by year. A long table takes least memory as a CSV file with one header row and "
        "every key on every row."
    ),
    "reading.nothing_pasted": Term("There is no text to paste. Copy a table first."),
    "reading.windows_text": Term(
        "The file does not state its encoding, and was read as Western European (Windows-1252). "
        "If accents look wrong, save it as UTF-8."
    ),
    "reading.spaces_as_thousands": Term(
        "Spaces separate both the columns and the thousands of this text. Each row was "
        "read as {columns} value: compare the cells with the source.",
        plural="Spaces separate both the columns and the thousands of this text. Each row was "
        "read as {columns} values: compare the cells with the source.",
        counted="columns",
    ),
}
