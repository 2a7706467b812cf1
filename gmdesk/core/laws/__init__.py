"""Every law, by key. To add one, declare it in a module here and list it below."""

from gmdesk.core.laws import (
    bends,
    fertility,
    growth,
    lifespan,
    linked,
    makeham,
    mortality,
    recent_growth,
)
from gmdesk.core.laws.model import Model

LAWS: dict[str, Model] = {
    law.key: law
    for law in (
        makeham.EXPONENTIAL,
        makeham.GOMPERTZ,
        makeham.MAKEHAM,
        makeham.ONSET,
        bends.TWO_BENDS,
        bends.HUMP,
        bends.PROPORTION,
        bends.PROPORTION_HUMP,
        growth.LOGISTIC,
        linked.ASYMPTOTE,
        linked.TWO_ASYMPTOTES,
        linked.LOGIT,
        linked.ODDS,
        linked.RATIO,
        fertility.LINEAR,
        fertility.RELATIONAL,
        mortality.BRASS_LOGIT,
        growth.LOGISTIC_RATE,
        recent_growth.RECENT_GROWTH,
        mortality.GOMPERTZ_HAZARD,
        mortality.MAKEHAM_HAZARD,
        mortality.KANNISTO,
        lifespan.BEARD,
        lifespan.SILER,
        lifespan.HELIGMAN_POLLARD,
    )
}
