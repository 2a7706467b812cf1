"""Every analysis, by key, in the order of the tabs. To add one, add its folder's name."""

import importlib

from gmdesk.analyses.declaration import Analysis

_FOLDERS = (
    "fit",
    "what_if",
    "single_ages",
    "life_table",
    "age_quality",
    "projection",
    "growth",
    "census_dates",
    "parts",
    "trends",
    "compare",
    "together",
)

_DECLARED: list[Analysis] = [
    importlib.import_module(f"gmdesk.analyses.{folder}.declaration").ANALYSIS for folder in _FOLDERS
]
ANALYSES = {analysis.key: analysis for analysis in _DECLARED}
FIT = ANALYSES["fit"]
