import pytest
from PySide6.QtCore import Qt

from gmdesk.text.numbers import marks
from gmdesk.ui.widgets.spin import NumberSpin


def typed(qtbot, spin, text):
    spin.selectAll()
    qtbot.keyClicks(spin, text)
    qtbot.keyClick(spin, Qt.Key.Key_Return)
    return spin.value()


@pytest.mark.parametrize("decimal", [".", ","])
@pytest.mark.parametrize(
    ("text", "value"),
    [("2e-5", 2e-5), ("0,00002", 2e-5), ("0.125", 0.125), ("130 000 000", 13e7), ("-1,5", -1.5)],
)
def test_either_mark_in_either_locale(qtbot, monkeypatch, decimal, text, value):
    monkeypatch.setattr(marks, "decimal", decimal)
    spin = NumberSpin(1.0)
    qtbot.addWidget(spin)
    assert typed(qtbot, spin, text) == value


@pytest.mark.parametrize(("value", "stepped"), [(2e-5, 2.01e-5), (13e7, 131e6), (0.5, 0.501)])
def test_a_step_suits_the_size_of_the_value(qtbot, value, stepped):
    spin = NumberSpin(value)
    qtbot.addWidget(spin)
    qtbot.keyClick(spin, Qt.Key.Key_Up)
    assert spin.value() == stepped


@pytest.mark.parametrize("text", ["abc", "-3", "2.5", "nan"])
def test_bad_text_keeps_the_value(qtbot, text):
    spin = NumberSpin(7, minimum=0, whole=True)
    qtbot.addWidget(spin)
    assert (typed(qtbot, spin, text), spin.text()) == (7, "7")


def test_passing_through_does_not_round(qtbot):
    spin = NumberSpin(1 / 3)
    qtbot.addWidget(spin)
    with qtbot.assertNotEmitted(spin.edited):
        qtbot.keyClick(spin, Qt.Key.Key_Return)
    assert spin.value() == 1 / 3
