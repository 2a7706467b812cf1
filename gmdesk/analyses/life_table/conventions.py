"""The names of the rules, and the list of those that one life table followed."""

from gmdesk.analyses.life_table.calculation import LifeTableResult
from gmdesk.core.messages import Term, Text, note

SEXES = {"male": Term("Male"), "female": Term("Female"), "both": Term("Both sexes")}
_EARLY = {
    "coale-demeny": Term("Coale-Demeny"),
    "west": Term("Coale-Demeny West, from q0"),
    "north": Term("Coale-Demeny North, from q0"),
    "east": Term("Coale-Demeny East, from q0"),
    "south": Term("Coale-Demeny South, from q0"),
    "other-ages": Term("As at other ages"),
}
INFANT = {"andreev-kingkade": Term("Andreev-Kingkade"), **_EARLY}
CHILD = _EARLY
GROUPS = {
    "greville": Term("Greville, or ½"),
    "half": Term("Half the interval"),
    "constant": Term("Constant hazard"),
}
CLOSINGS = {
    "rate": Term("The open group's rate"),
    "kannisto": Term("Kannisto"),
    "gompertz": Term("Gompertz"),
    "makeham": Term("Makeham"),
    "given": Term("A given life expectancy"),
}
_SHORT = {"rate": Term("Last rate"), "given": Term("Printed ex")}
CLOSING_FITS = {
    "log-rates": Term("Least squares of ln m"),
    "logits": Term("Least squares of logits"),
    "poisson": Term("Poisson likelihood"),
}
TITLES = {
    "values": Term("Values"),
    "population": Term("Population"),
    "sex": Term("Sex"),
    "infant": Term("ax at age 0"),
    "child": Term("ax at 1-4"),
    "groups": Term("ax at other ages"),
    "closing": Term("Closed by"),
    "single_ages": Term("Single ages"),
    "interval": Term("Interval"),
}


def conventions(result: LifeTableResult) -> dict[str, Text]:
    """By the keys of `TITLES`. A rule that no row called for is left out."""
    rules, starts, widths = result.rules, result.table.starts, result.closed.table.widths
    used: dict[str, Text] = {"values": Term("Observed values")}
    if result.fit:
        used["values"] = note("life-table.fitted_by", law=result.fit.law.title)
    if result.population:
        used["population"] = result.population.name
    if starts[0] < 5:
        used["sex"] = SEXES[rules.sex]
    if starts[0] == 0 and widths[0] >= 1:
        used["infant"] = INFANT[rules.infant]
    if 5 in result.closed.table.starts[1:3] and not result.expanded:
        used["child"] = CHILD[rules.child]
    single = result.table.widths[:-1].max() <= 1 and rules.groups == "greville"
    used["groups"] = GROUPS["half" if single else rules.groups]
    used["closing"] = closing_phrase(result)
    if result.expanded:
        used["single_ages"] = Term("A smooth hazard that keeps each group's survivors")
    if result.errors is not None:
        used["interval"] = note("life-table.chiang", level=100 * result.level)
    return used


def settled(result: LifeTableResult) -> dict[str, Text | float]:
    """What each option came to, by its key in the declaration."""
    table, closed = result.table, result.closed
    found: dict[str, Text | float] = {
        "sex": SEXES[result.rules.sex],
        "closing": _SHORT.get(closed.method) or CLOSINGS[closed.method],
        "open_age": table.starts[-1],
        "radix": table.radix,
        "level": result.level,
    }
    if result.fit and closed.method == "rate":
        found["closing"] = result.fit.law.title
    if result.population:
        found["exposure"] = result.population.name
    if table.starts[:2].tolist() == [0, 1]:
        found["infant_mortality"] = round(1000 * table.qx[0], 2)
    if law := closed.law:
        found |= {"closing_first": law.first, "closing_last": law.last}
        found["closing_fit"] = CLOSING_FITS[law.estimator]
        found["law_from"] = closed.table.starts[closed.observed]
    return found


def closing_phrase(result: LifeTableResult) -> Text:
    closed, table = result.closed, result.closed.table
    if law := closed.law:
        return note(
            "life-table.by_law",
            law=CLOSINGS[law.key],
            age=table.starts[closed.observed],
            first=law.first,
            last=law.last,
            estimator=CLOSING_FITS[law.estimator],
        )
    if closed.given_at is not None:
        years = table.ex[table.starts == closed.given_at][0]
        return note("life-table.by_expectancy", age=closed.given_at, years=years)
    if result.fit and closed.schedule.edges[-1] > closed.schedule.open_age:
        return note("life-table.by_fit", age=table.starts[-1])
    return CLOSINGS["rate"]
