import pytest

from gmdesk.core.laws import LAWS
from gmdesk.ui.shell.help import HelpWindow


@pytest.mark.parametrize(
    ("law", "said", "unsaid"),
    [
        ("makeham", ["x counts steps", "at the end of its group"], ["meant for ages"]),
        ("logistic-rate", ["x is the time in years", "growth rates"], ["steps", "cumulated"]),
        ("kannisto", ["x is the age in years", "middle", "ages 80 to 110"], ["steps", "cumulated"]),
        ("linear-gompertz", ["x is the age in years", "rise of TF·F"], ["steps", "middle of the"]),
        ("brass-logit", ["has no x", "exact age at which"], ["steps", "middle of the"]),
        ("siler", ["x is the age", "mean of the curve", "probability of dying"], ["middle"]),
    ],
)
def test_the_help_says_what_x_is_in_each_law(qtbot, law, said, unsaid):
    window = HelpWindow(None)
    qtbot.addWidget(window)
    window.show_law(law)
    text = window.text.toPlainText()
    assert [words for words in said + unsaid if words in text] == said
    assert all(parameter.meaning in text for parameter in LAWS[law].parameters)
