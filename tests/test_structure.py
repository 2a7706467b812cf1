"""Names mean one thing, and imports run one way."""

import ast
from collections import Counter
from graphlib import TopologicalSorter
from pathlib import Path

import grimp

import gmdesk

PACKAGE = Path(gmdesk.__file__).parent
MODULES = sorted(PACKAGE.rglob("*.py"))


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions and under TYPE_CHECKING count too."""
    graph = grimp.build_graph("gmdesk", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    order = list(TopologicalSorter(imports).static_order())  # CycleError names the circle
    assert order.index("gmdesk.ui.pages.page") < order.index("gmdesk.ui.pages.registry")


def test_a_class_name_means_one_thing():
    """The API's Series and Refusal are the public faces of the core's."""
    names = Counter(
        node.name
        for path in MODULES
        if path != PACKAGE / "api.py"
        for node in ast.parse(path.read_text(encoding="utf-8")).body
        if isinstance(node, ast.ClassDef)
    )
    assert [name for name, uses in names.items() if uses > 1] == []


def test_no_folder_has_much_over_twenty_modules():
    sizes = Counter(path.parent for path in MODULES if path.name != "__init__.py")
    assert {folder: size for folder, size in sizes.items() if size > 22} == {}
