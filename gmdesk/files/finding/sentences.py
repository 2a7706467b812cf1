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
    "reading.footnoted_year": Term(
        "“{text}” in {cell} was read as the year {year} with a footnote mark."
    ),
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
        "{count} more cell could not be read. It is marked in the sheet.",
        plural="{count} more cells could not be read. They are marked in the sheet.",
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
    "reading.partial_first_year": Term(
        "The months and days under age 1 ({labels}) do not make up a whole year, so they are left"
        " out and the series has no age 0."
    ),
    "reading.set_aside": Term(
        "Left out, so that nobody is counted twice: {labels}.",
        plural="Left out, so that nobody is counted twice: {labels}.",
        counted="labels",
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
    "reading.with_repair": Term("{problem} It is probably “{likely}”."),
    "reading.stray_key": Term(
        "“{text}” in {cell} is not the key of the lines that it goes with, so its figures are "
        "missing from their series."
    ),
    "reading.blank_key": Term(
        "The key in {cell} is blank, so its figures are missing from their series. Type the key."
    ),
    "reading.blank_label": Term(
        "The label in {cell} is blank, so its figures are left out. Type its age or year."
    ),
    "reading.unread_label": Term(
        "“{label}” in {cell} is not an age or a year, so its figures are left out. Write it like "
        "15-19, 85+ or 1990."
    ),
    "reading.label_twice": Term(
        "“{label}” is in both {other} and {cell}, and the figures for {cell} are left out. "
        "Correct the label if it is mistyped."
    ),
    "reading.label_overlaps": Term(
        "“{label}” in {cell} overlaps other groups, so its figures are left out."
    ),
    "reading.label_out_of_step": Term(
        "“{label}” in {cell} is out of step with the labels around it, and was read as written."
    ),
    "reading.labels_again": Term(
        "The labels start again at {cell} and nothing says why, so each run is a series of its "
        "own. A key may be missing there."
    ),
    "reading.same_keys": Term(
        "The figures from {cell} on have the same keys as others before them, so the name is "
        "numbered."
    ),
    "reading.other_lines": Term(
        "Not part of the run of labels, and left out: {labels}.",
        plural="Not part of the run of labels, and left out: {labels}.",
        counted="labels",
    ),
    "reading.blanks_are_zero": Term(
        "The blank in {cells} was read as zero.", plural="The blanks in {cells} were read as zero."
    ),
    "reading.blank_is_zero": Term("Blanks for which the totals leave nothing were read as zero."),
    "reading.blank_may_be_zero": Term(
        "Blanks were read as missing values, although the totals leave nothing for some of them."
    ),
    "reading.ages_by_numbers": Term(
        "The labels were taken for ages by their numbers: “{text}” was read as “{label}”."
    ),
    "reading.column_beside_labels": Term(
        "The column headed “{text}” ({cell}) is not one of the ages or years beside it. If it "
        "should be, write its heading like 15-19, 85+ or 1990."
    ),
    "reading.worded_year": Term("“{text}” was read as the year {year}."),
    "reading.hidden_superseded": Term(
        "A hidden line ({cell}) repeats the labels of a visible one, which was used.",
        plural="{count} hidden lines, from {cell} on, repeat the labels of visible ones, which "
        "were used.",
    ),
    "reading.in_no_series": Term(
        "The figure in {cells} is in no series. If it should be, check its label and keys.",
        plural="The figures in {cells} are in no series. If they should be, check their labels "
        "and keys.",
    ),
    "reading.unread_table": Term(
        "The figures in {cells} give no series, as no run of ages or years was found for them."
    ),
    "reading.unread_column": Term(
        "The cells in {cells} look like figures but were not read as values. Leave one number in "
        "each."
    ),
    "reading.rival": Term("The table in {cells} can be read in two ways. It was read {way}."),
    "reading.read_it": Term("Read it {way}"),
    "reading.way_down": Term("down the labels in column {column}"),
    "reading.way_across": Term("across the labels in row {line}"),
    "reading.way_header": Term(
        "with row {rows} as its header",
        plural="with rows {rows} as its header",
        counted="rows",
    ),
    "reading.way_no_header": Term("with no header"),
    "reading.way_keys": Term(
        "with column {columns} as its key",
        plural="with columns {columns} as its keys",
        counted="columns",
    ),
    "reading.joined_sheets": Term("The series is joined from the sheets {sheets}."),
    "reading.part_of_series": Term(
        "This is only the part from {first} to {last}. The whole is listed under the sheet {sheet}."
    ),
    "reading.selection_labels": Term(
        "The selected labels ({cells}) must be one row or one column with at least two ages or "
        "years."
    ),
    "reading.selection_size": Term(
        "The selection has {labels} labels ({cells}) and {values} value for each series. Select "
        "one value for each label.",
        plural="The selection has {labels} labels ({cells}) and {values} values for each series. "
        "Select one value for each label.",
        counted="values",
    ),
    # These are only met in the series that saved projects hold.
    "reading.repeated_labels": Term(
        "Only the first of the rows labelled {labels} was used. Correct the label if it is "
        "mistyped."
    ),
    "reading.unnamed_blocks": Term(
        "The labels come back and nothing says why, so each run is a series of its own. Check the"
        " highlighted cells."
    ),
    "reading.label_left_out": Term(
        "“{label}” could not be read as a label, so its value is left out. If it belongs in the "
        "series, write it like 15-19, 85+ or 1990."
    ),
    "reading.no_label": Term(
        "The value after “{before}” has no label, so it is left out. Type its label to include it."
    ),
}
