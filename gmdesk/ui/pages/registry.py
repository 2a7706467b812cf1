"""The tabs, in order. Each is imported and built when first opened, which keeps start-up quick."""

import importlib
from dataclasses import dataclass
from typing import TYPE_CHECKING

from gmdesk.core.messages import Term
from gmdesk.ui.state.session import Session

if TYPE_CHECKING:
    from gmdesk.ui.pages.page import Page


@dataclass(frozen=True)
class Tab:
    key: str
    title: Term
    module: str
    name: str

    def build(self, session: Session) -> "Page":
        module = importlib.import_module(f"gmdesk.ui.pages.{self.module}")
        page: Page = getattr(module, self.name)(session)
        return page


SIDE = (
    Tab("fit", Term("Fit"), "fit", "FitPage"),
    Tab("what-if", Term("What-if"), "what_if", "WhatIfPage"),
    Tab("single-ages", Term("Single ages"), "single_ages", "SingleAgesPage"),
    Tab("projection", Term("Projection"), "projection", "ProjectionPage"),
    Tab("growth", Term("Scenarios"), "growth", "GrowthPage"),
    Tab("dates", Term("Census dates"), "dates", "DatesPage"),
    Tab("trends", Term("Over time"), "trends", "TrendsPage"),
)
LOWER = (
    Tab("compare", Term("Compare"), "compare", "ComparePage"),
    Tab("batch", Term("Batch"), "batch", "BatchPage"),
)
TABS = {tab.key: tab for tab in SIDE + LOWER}
