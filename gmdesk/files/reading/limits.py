"""How large a file may be. Each limit is checked before the cells are loaded."""

from gmdesk.core.messages import Refusal

MEGABYTE = 2**20
FILE_BYTES = 200 * MEGABYTE
UNPACKED_BYTES = 1024 * MEGABYTE
CELLS = 20_000_000
CODED = 3
"""A cell of a long text, held by columns, counts for this many times less."""


def check_file(size: int) -> None:
    if size > FILE_BYTES:
        raise Refusal("reading.too_large", limit=FILE_BYTES // MEGABYTE)


def check_unpacked(size: int) -> None:
    if size > UNPACKED_BYTES:
        raise Refusal("reading.too_large_unpacked", limit=UNPACKED_BYTES // MEGABYTE)


def check_cells(count: int, by_columns: bool = False) -> None:
    if count > (limit := CELLS * CODED if by_columns else CELLS):
        raise Refusal("reading.too_many_cells", limit=limit)
