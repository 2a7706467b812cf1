"""Draw the guide's picture in each language from the real window, using a bundled example.

python packaging/screenshots.py        (with no screen: xvfb-run -a python packaging/screenshots.py)
"""

import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtGui import QImage

from gmdesk.core.fitting.examples import examples
from gmdesk.resources import DOCS
from gmdesk.text.translation import LANGUAGES
from gmdesk.ui.shell.app import application
from gmdesk.ui.shell.self_check import settle
from gmdesk.ui.shell.window import MainWindow

SERIES = {example.key: example.series for example in examples()}
WORDS = {
    "en": ("Sex,Age,Active population,Inactive population", "Men", "Women"),
    "es": ("Sexo,Edad,Población activa,Población inactiva", "Hombres", "Mujeres"),
}


def table(folder: Path, language: str) -> Path:
    """Nájera Campos's figures for Aguascalientes."""
    header, men, women = WORDS[language]
    lines = [header]
    for key, sex in (("total", "Total"), ("men", men), ("women", women)):
        active, idle = (SERIES[f"aguascalientes-1990-{s}-{key}"] for s in ("active", "inactive"))
        rows = zip(active.axis.labels, active.values, idle.values, strict=True)
        lines += [f"{sex},{age.replace(' y más', '+')},{a:.0f},{b:.0f}" for age, a, b in rows]
    path = folder / "Aguascalientes 1990.csv"
    path.write_text("\n".join(lines), encoding="utf-8")
    return path


def draw(folder: Path, language: str) -> None:
    settings = QSettings(str(folder / f"{language}.ini"), QSettings.Format.IniFormat)
    for name, value in {"language": language, "theme": "light", "decimal": "point"}.items():
        settings.setValue(f"view/{name}", value)
    window = MainWindow(settings)
    window.showNormal()
    window.resize(1200, 690)
    window.open_paths([str(table(folder, language))])
    settle(window)
    picture = window.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
    picture.save(str(DOCS / "guide" / language / "window.png"), quality=0)  # 0 packs it tightest
    window.session.jobs.close()
    window.hide()


def main() -> None:
    QStandardPaths.setTestModeEnabled(True)
    application()
    with tempfile.TemporaryDirectory() as folder:
        for language in LANGUAGES:
            draw(Path(folder), language)


if __name__ == "__main__":
    main()
