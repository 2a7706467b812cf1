import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from gmdesk.core.fitting.examples import tasks
from gmdesk.core.laws import LAWS
from gmdesk.core.messages import warning
from gmdesk.core.series.measure import measure_of
from gmdesk.ui.manual.window import ManualWindow


@pytest.fixture
def manual(qtbot):
    window = ManualWindow(None)
    qtbot.addWidget(window)
    window.show_topic()
    return window


def heading_on_top(manual):
    text = manual.text
    layout, block = text.document().documentLayout(), text.document().begin()
    while layout.blockBoundingRect(block).top() < text.verticalScrollBar().value():
        block = block.next()
    return block.text()


def click_words(qtbot, text, words):
    cursor = text.document().find(words)
    cursor.setPosition(cursor.selectionStart() + 2)
    text.setTextCursor(cursor)
    qtbot.mouseClick(text.viewport(), Qt.MouseButton.LeftButton, pos=text.cursorRect().center())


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
def test_the_help_says_what_x_is_in_each_law(manual, law, said, unsaid):
    manual.show_topic(f"law:{law}")
    text = manual.text.toPlainText()
    assert [words for words in said + unsaid if words in text] == said
    assert all(parameter.meaning in text for parameter in LAWS[law].parameters)


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    ("tab", "measure", "answer"),
    [
        ("single-ages", "counts", "85+"),
        ("age-quality", "counts", "Whipple"),
        ("life-table", "counts", "67.7"),  # as MortCast gives for these deaths
        ("projection", "totals", "80%"),
        ("fit", "fertility-rates", "%"),
    ],
)
def test_a_task_opens_on_its_tab_and_the_manual_follows(desk, language, tab, measure, answer):
    desk.window.prefer("language", language)
    desk.window.prefer("decimal", "point")
    desk.settle()
    desk.click(desk.window.start.tasks[tab])
    assert desk.workspace.key == tab and desk.session.history.stack.isClean()
    assert measure_of(desk.session.series).kind == measure
    assert answer in desk.workspace.side_page.messages.headline.text()
    (task,) = (one for one in tasks() if one.tab == tab)
    sheet = desk.session.project.documents[0].book.sheets[0]
    assert task.source in sheet.cell(max(sheet.rows), 0)
    desk.menu("Manual")
    assert desk.window.menus.help.text.page.name == f"guide/{language}/{tab}.md"


def test_f1_follows_the_page_and_the_law_stays_a_click_away(desk):
    desk.click(desk.window.start.tasks["single-ages"])
    desk.tab("projection")
    desk.qtbot.keyClick(desk.window, Qt.Key.Key_F1)
    manual = desk.window.menus.help
    assert manual.text.extraSelections()[0].cursor.selectedText() == "Go past the open group"
    desk.click(manual.law)
    assert heading_on_top(manual) == LAWS[desk.session.recipe.law].title
    desk.choose(desk.tab("fit").method.law, "gompertz")
    desk.menu("Help on this law")
    assert heading_on_top(manual) == "Gompertz" and "Least squares" in manual.text.toPlainText()


def test_a_warning_leads_to_its_remedy(desk):
    desk.click(desk.window.start.tasks["life-table"])
    desk.click(desk.workspace.side_page.messages.warnings.buttons[0])
    manual = desk.window.menus.help
    assert heading_on_top(manual) == "Life expectancy depends on how the table is closed"
    quoted = warning("members.doubt", name="North", doubt=warning("fit.negative_d", d=-1))
    desk.session.told.emit(quoted)
    desk.click(desk.window.banner.help)
    assert heading_on_top(manual) == "The curve zigzags"


def test_a_problem_in_the_sheet_leads_to_its_remedy(desk):
    desk.open_table(["0-4", "5-9", "10-14", "15-19"], Men=[900, "8O0", 700, 600])
    desk.click(desk.workspace.editor.notices.help)
    assert heading_on_top(desk.window.menus.help) == "A cell could not be read"


def test_a_search_ignores_accents_and_case(desk):
    desk.window.prefer("language", "es")
    desk.settle()
    desk.click(desk.window.start.manual)
    manual = desk.window.menus.help
    desk.qtbot.keyClicks(manual.search, "PIRAMIDE areas")
    assert manual.found.item(0).text().endswith("Comparar pirámides y áreas")
    assert "pirámide" in {mark.cursor.selectedText() for mark in manual.text.extraSelections()}
    manual.search.setText("zzz")
    assert not manual.found.count() and "Ningún" in manual.count.text()
    manual.search.clear()
    assert manual.contents.isVisible()


def test_a_warning_is_found_by_its_own_words(qtbot, manual):
    manual.search.setText("The values add up to 1 200 less than the table's total")
    assert heading_on_top(manual).startswith("The values do not add up")
    qtbot.keyClick(manual.search, Qt.Key.Key_Return)
    assert manual.isVisible()


def test_links_lead_to_pages_and_laws_and_back(qtbot, manual):
    click_words(qtbot, manual.text, "which law suits")
    assert manual.contents.currentItem().text(0) == "Which law suits which data"
    click_words(qtbot, manual.text, "Heligman-Pollard")
    assert manual.text.page.name == "law:heligman-pollard"
    for _ in range(2):
        qtbot.mouseClick(manual.back, Qt.MouseButton.LeftButton)
    assert manual.text.page.title == "Getting started" and not manual.back.isEnabled()
    click_words(qtbot, manual.text, "command line")
    assert manual.text.page.name == "command-line.md"


def test_no_task_is_cut_on_a_small_screen(desk):
    desk.window.resize(900, 520)
    desk.settle()
    for button in desk.window.start.tasks.values():
        for words in button.findChildren(QLabel):
            assert words.heightForWidth(words.width()) <= words.height()
            assert button.rect().contains(words.geometry())
