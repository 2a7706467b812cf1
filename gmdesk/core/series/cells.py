"""Where in a sheet values came from. Rows and columns count from 0."""

from collections.abc import Iterator, Sequence

from gmdesk.core.light import light_dataclass


def column_name(column: int) -> str:
    """0 is A and 26 is AA."""
    name = ""
    column += 1
    while column:
        column, letter = divmod(column - 1, 26)
        name = chr(65 + letter) + name
    return name


def address(row: int, column: int) -> str:
    """A cell as a spreadsheet names it, such as E79."""
    return f"{column_name(column)}{row + 1}"


@light_dataclass(slots=True)
class Cells:
    """One cell for each value. A single row or column stands for all, and series share them."""

    rows: Sequence[int]
    columns: Sequence[int]

    def __len__(self) -> int:
        return max(len(self.rows), len(self.columns))

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return (self.at(index) for index in range(len(self)))

    def at(self, index: int) -> tuple[int, int]:
        row = self.rows[index if len(self.rows) > 1 else 0]
        return int(row), int(self.columns[index if len(self.columns) > 1 else 0])

    def ranges(self) -> str:
        """The cells as a spreadsheet writes them, such as `A10:A14,A18`."""
        runs: list[list[tuple[int, int]]] = []
        for row, column in self:
            if runs:
                first, last = runs[-1][0], runs[-1][-1]
                down = (row, column) == (last[0] + 1, first[1]) and last[1] == first[1]
                across = (row, column) == (first[0], last[1] + 1) and last[0] == first[0]
                if down or across:
                    runs[-1].append((row, column))
                    continue
            runs.append([(row, column)])
        return ",".join(
            address(*run[0]) + (f":{address(*run[-1])}" if len(run) > 1 else "") for run in runs
        )
