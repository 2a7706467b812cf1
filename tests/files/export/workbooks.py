"""Finding things in an exported workbook by their captions."""


def column(sheet, title, count):
    head = next(cell for row in sheet for cell in row if cell.value == title)
    return [sheet.cell(head.row + 1 + index, head.column).value for index in range(count)]


def row_of(sheet, caption):
    return next(row for row in sheet.iter_rows(values_only=True) if row[0] == caption)


def texts(sheet):
    return [cell.value for row in sheet for cell in row if isinstance(cell.value, str)]
