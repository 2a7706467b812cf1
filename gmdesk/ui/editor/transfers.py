"""Cut, copy and paste. A large range is worked on in the background, and a small one at once."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Qt

from gmdesk.core.messages import Message, Refusal, warning
from gmdesk.core.progress import Progress, part, silent
from gmdesk.files.grid import Block, Cell, Sheet
from gmdesk.files.project import editing, entry
from gmdesk.files.project.editing import Changes
from gmdesk.files.project.model import Document
from gmdesk.files.project.navigation import Spot, size_of
from gmdesk.text.words import tr
from gmdesk.ui.editor.commands import EditCommands, runs_of
from gmdesk.ui.editor.grid import Grid
from gmdesk.ui.editor.source import CellSource
from gmdesk.ui.widgets import clipboard

_AT_ONCE = 5000  # cells
_CELL_LENGTH = 4  # letters on the clipboard, at the least


@dataclass(frozen=True)
class _Target:
    """A sheet as it was when the command was given."""

    source: CellSource
    document: Document | None

    def changed(self, changes: Changes) -> Document | Changes:
        """The slow half of a change, which a worker may do. A kept series is small, and waits."""
        if self.document is None:
            return changes
        name = self.source.place[1]
        document = editing.set_cells(self.document, name, changes)
        size_of(document.book.sheet(name))
        return document

    def commit(self, text: str, changed: Document | Changes) -> None:
        if self.source.document is not self.document:
            raise Refusal("editor.changed_meanwhile")
        if isinstance(changed, Document):
            self.source.commit(text, changed)
        else:
            self.source.set_cells(text, changed)


class Transfers(QObject):
    def __init__(self, grid: Grid, commands: EditCommands) -> None:
        super().__init__(grid)
        self._grid, self._cells, self._commands = grid, grid.cells, commands
        self._jobs = commands.source.session.jobs
        self._waiting: Callable[[], None] | None = None
        """A paste that was asked for before its copy was ready."""
        self._jobs.changed.connect(self._resume, Qt.ConnectionType.QueuedConnection)

    def _target(self) -> _Target:
        return _Target(self._commands.source, self._commands.source.document)

    def copy(self) -> None:
        self._copy(cutting=False)

    def cut(self) -> None:
        self._copy(cutting=True)

    def _copy(self, *, cutting: bool) -> None:
        blocks, sheet, target = self._commands.contents(), self._cells.sheet, self._target()
        decimal = target.source.found.decimal

        def work(progress: Progress) -> Callable[[], None]:
            cells = clipboard.packed(_closed_up(sheet, blocks, progress), decimal)
            if cutting:
                return partial(
                    self._cut, cells, target, target.changed(editing.cleared(sheet, blocks))
                )
            return partial(clipboard.offer, cells)

        self._waiting = None
        self._run("copy", work, _area(blocks), tr("Copying…"))

    def _cut(self, cells: clipboard.Packed, target: _Target, changed: Document | Changes) -> None:
        clipboard.offer(cells)
        target.commit(tr("Cut"), changed)

    def paste(self) -> None:
        chosen = self._commands.chosen()
        corner = min((block.top, block.left) for block in self._commands.contents())
        merged = any(self._cells.merges_in(Block(b.top, b.left, b.top, b.left)) for b in chosen)
        self._waiting = partial(
            self._paste,
            self._commands.source,
            [] if merged else chosen,
            corner,
            self._commands.decimal(*corner),
        )
        self._resume()

    def _resume(self) -> None:
        if self._waiting and not self._jobs.busy("copy"):
            paste, self._waiting = self._waiting, None
            paste()

    def _paste(self, source: CellSource, chosen: list[Block], corner: Spot, usual: str) -> None:
        held, decimal = clipboard.held(), source.found.decimal
        target = _Target(source, source.document)

        def work(progress: Progress) -> Callable[[], None]:
            pasted = clipboard.unpacked(held, decimal, usual, part(progress, 0, 0.5))
            blocks = _covered(pasted.rows, chosen, corner)
            changes = _repeated(pasted.rows, blocks, part(progress, 0.5, 1))
            return partial(self._pasted, target, target.changed(changes), blocks, pasted.doubtful)

        size = max(_area(chosen), len(held.exact or held.text) // _CELL_LENGTH)
        self._run("paste", work, size, tr("Pasting…"))

    def _pasted(
        self,
        target: _Target,
        changed: Document | Changes,
        blocks: list[Block],
        doubtful: tuple[str, float] | None,
    ) -> None:
        target.commit(tr("Paste"), changed)
        if target.source == self._commands.source:
            last = self._cells.columnCount() - 1
            self._grid.select(*(replace(b, right=min(b.right, last)) for b in blocks))
            self._grid.widen(range(blocks[0].top, blocks[0].bottom + 1))
        if doubtful:
            message = warning("editor.pasted_mark", text=doubtful[0], value=doubtful[1])
            target.source.session.told.emit(message)

    def _run(
        self, channel: str, work: Callable[[Progress], Callable[[], None]], cells: int, label: str
    ) -> None:
        """`work` gives what is left to do in the window's thread."""
        if cells > _AT_ONCE:
            self._jobs.submit(channel, work, self._finish, self._refused, label=label)
            return
        self._jobs.drop(channel)
        with self._commands.telling():
            work(silent)()

    def _finish(self, rest: Callable[[], None]) -> None:
        with self._commands.telling():
            rest()

    def _refused(self, message: Message) -> None:
        self._waiting = None  # it would paste what was copied before
        self._commands.source.session.told.emit(message)


def _area(blocks: Sequence[Block]) -> int:
    return sum((b.bottom - b.top + 1) * (b.right - b.left + 1) for b in blocks)


def _closed_up(sheet: Sheet, blocks: list[Block], progress: Progress) -> Iterator[list[Cell]]:
    """The rows of several ranges as those of one, as long as they line up."""
    down, across = (runs_of(blocks, lines) for lines in ("rows", "columns"))
    height = sum(map(len, down))
    editing.check_area(height, sum(map(len, across)))
    columns = [column for run in across for column in run]
    for number, row in enumerate(row for run in down for row in run):
        progress(number / height)
        if runs_of((b for b in blocks if b.top <= row <= b.bottom), "columns") != across:
            raise Refusal("editor.ranges_apart")
        cells = sheet.rows.get(row, {})
        yield [cells.get(column) for column in columns]


def _covered(rows: entry.Rows, chosen: list[Block], corner: Spot) -> list[Block]:
    """The selection, if the rows go into it a whole number of times; else their own extent."""
    if not rows:
        raise Refusal("editor.nothing_to_paste")
    height, width, (top, left) = len(rows), len(rows[0]), corner
    spare = ((b.bottom - b.top + 1) % height or (b.right - b.left + 1) % width for b in chosen)
    if chosen and not any(spare):
        return chosen
    return [Block(top, left, top + height - 1, left + width - 1)]


def _repeated(rows: entry.Rows, blocks: list[Block], progress: Progress) -> Changes:
    changes: dict[Spot, Cell] = {}
    for b in blocks:
        height, columns = b.bottom - b.top + 1, range(b.left, b.right + 1)
        editing.check_area(height, len(columns))
        for number in range(height):
            progress(number / height)
            line = rows[number % len(rows)]
            changes |= {(b.top + number, c): line[(c - b.left) % len(line)] for c in columns}
    return changes
