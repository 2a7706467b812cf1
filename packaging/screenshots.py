"""Draw the manual's pictures from the real window, using the bundled examples.

python packaging/screenshots.py        (with no screen: xvfb-run -a python packaging/screenshots.py)
"""

import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths
from PySide6.QtGui import QImage

from gmdesk.core.fitting.examples import examples
from gmdesk.ui.shell.app import application
from gmdesk.ui.shell.self_check import settle
from gmdesk.ui.shell.window import MainWindow

PICTURES = Path(__file__).resolve().parents[1] / "docs" / "images"
SERIES = {example.key: example.series for example in examples()}


def tables(folder: Path) -> tuple[Path, Path]:
    """Nájera Campos's tables for Aguascalientes, and Ogaz Pierce's totals for Mexico."""
    lines = ["Censo,Sexo,Edad,Población activa,Población inactiva"]
    for key, sex in (("total", "Total"), ("men", "Hombres"), ("women", "Mujeres")):
        active, idle = (SERIES[f"aguascalientes-1990-{s}-{key}"] for s in ("active", "inactive"))
        rows = zip(active.axis.labels, active.values, idle.values, strict=True)
        lines += [f"Aguascalientes 1990,{sex},{age},{a:.0f},{b:.0f}" for age, a, b in rows]
    mexico = SERIES["mexico-1920-1990-groups"]
    totals = [f"{y},{n:.0f}" for y, n in zip(mexico.axis.labels, mexico.values, strict=True)]
    ages, years = folder / "Aguascalientes.csv", folder / "México.csv"
    ages.write_text("\n".join(lines), encoding="utf-8")
    years.write_text("\n".join(["Año,México", *totals]), encoding="utf-8")
    return ages, years


def draw(folder: Path, language: str) -> None:
    settings = QSettings(str(folder / f"{language}.ini"), QSettings.Format.IniFormat)
    for name, value in {"language": language, "theme": "light", "decimal": "point"}.items():
        settings.setValue(f"view/{name}", value)
    window = MainWindow(settings)
    window.showNormal()
    window.resize(1366, 700)
    ages, years = tables(folder)
    for table, tab in ((ages, "fit"), (None, "single-ages"), (years, "growth")):
        window.open_paths([str(table)] if table else [])
        settle(window)
        window.workspace.open_tab(tab)
        settle(window)
        picture = window.grab().toImage().convertToFormat(QImage.Format.Format_RGB888)
        picture.save(str(PICTURES / f"{tab}-{language}.png"))
    window.session.jobs.close()
    window.hide()


def main() -> None:
    QStandardPaths.setTestModeEnabled(True)
    application()
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        for language in ("en", "es"):
            draw(Path(folder), language)


if __name__ == "__main__":
    main()
