"""What is said of the tables in a sheet."""

from gmdesk.core.messages import Term

WORDING = {
    "reading.hidden_sheet": Term(
        "The workbook hides this sheet, so it was not searched for series."
    ),
    "reading.assumed_ages": Term("The labels are bare numbers, and were read as ages."),
    "reading.assumed_durations": Term("The labels are bare numbers, and were read as durations."),
    "reading.axis_chosen": Term("Labels that are bare numbers are read as you chose."),
    "reading.age_codes": Term(
        "The numbers under “{heading}” were read as single ages, but may be codes for age groups."
    ),
    "reading.codes_as_groups": Term(
        "The numbers under “{heading}” are read as 0-4, 5-9 and so on, with the last group open."
    ),
    "reading.footnoted_year": Term("“{text}” was read as the year {year} with a footnote mark."),
    "reading.not_ages": Term("The numbers under “{heading}” were not read as ages."),
    "reading.assumed_decimal": Term("Figures such as “{text}” were read as having three decimals."),
    "reading.assumed_thousands": Term("Figures such as “{text}” were read as thousands: {plain}."),
    "reading.dash_is_zero": Term("A dash was read as zero."),
    "reading.dash_is_missing": Term("A dash was read as a missing value."),
    "reading.formula_without_result": Term(
        "{cell} is a formula with no stored result, so it is missing. Open the workbook in a "
        "spreadsheet program and save it, or type the value."
    ),
    "reading.error_cell": Term(
        "{cell} holds the error {text}, so it is missing. Type the value in its place."
    ),
    "reading.other_mark": Term(
        "“{text}” in {cell} does not use this table's decimal mark ({mark}), so it is missing. "
        "Type it again."
    ),
    "reading.not_a_number": Term(
        "“{text}” in {cell} is not a number, so it is missing. Correct the cell."
    ),
    "reading.more_problems": Term(
        "Further cells that could not be read: {count}. They are marked in the sheet."
    ),
    "reading.missing": Term("The table gives no value for {labels}."),
    "reading.flagged": Term("The flags or brackets in {cells} were ignored, and the figures read."),
    "reading.date_recovered": Term(
        "A spreadsheet had turned the label in {cell} into a date. It was read as {label}."
    ),
    "reading.day_first": Term(
        "The dates were read as day, month and year. Write them like 1990-03-12 to be sure."
    ),
    "reading.serial_dates": Term(
        "The numbers under “{heading}” were read as dates that a spreadsheet stored as days."
    ),
    "reading.brackets": Term(
        "“{text}” in {cell} may or may not be negative, so it is missing. Type it without brackets."
    ),
    "reading.periods": Term("Each period is placed halfway between its first and last year."),
    "reading.repeated_labels": Term(
        "Only the first of the rows labelled {labels} was used. Correct the label if it is "
        "mistyped."
    ),
    "reading.unnamed_blocks": Term(
        "The labels come back and nothing says why, so each run is a series of its own. Check the"
        " highlighted cells."
    ),
    "reading.partial_first_year": Term(
        "The months and days under age 1 ({labels}) do not make up a whole year, so they are left"
        " out and the series has no age 0."
    ),
    "reading.set_aside": Term("Left out, so that nobody is counted twice: {labels}."),
    "reading.label_left_out": Term(
        "“{label}” could not be read as a label, so its value is left out. If it belongs in the "
        "series, write it like 15-19, 85+ or 1990."
    ),
    "reading.no_label": Term(
        "The value after “{before}” has no label, so it is left out. Type its label to include it."
    ),
    "reading.gap": Term("The table has nothing between “{before}” and “{after}”."),
    "reading.unknown_age": Term(
        "Age not stated: {count} ({cell}). It is set aside, and can be spread over the ages pro "
        "rata."
    ),
    "reading.total_agrees": Term("The values add up to the table's total, {total} in {cell}."),
    "reading.total_rounded": Term(
        "The values add up to the table's total, {total} in {cell}, but for {difference}, which "
        "rounding can explain."
    ),
    "reading.total_not_a_sum": Term(
        "The table's total, {total} in {cell}, looks like a rate or a mean, so the values were "
        "not checked against it."
    ),
    "reading.total_short": Term(
        "The values add up to {difference} less than the table's total, {total} in {cell}. Look "
        "for a missing row or a mistyped value."
    ),
    "reading.total_over": Term(
        "The values add up to {difference} more than the table's total, {total} in {cell}. Look "
        "for a mistyped value or a row counted twice."
    ),
    "reading.selection_labels": Term(
        "The selected labels ({cells}) must be one row or one column with at least two ages or "
        "years."
    ),
    "reading.selection_size": Term(
        "The selection has {labels} labels ({cells}) and {values} values for each series. Select "
        "one value for each label."
    ),
}
