"""The comparison of laws and estimators."""

from gmdesk.core.messages import Term

WORDING = {
    "compare.name": Term("{law} · {estimator}"),
    "compare.for_death_rates": Term("This law is for death rates by age."),
    "compare.for_fertility": Term("This law is for fertility rates at the ages of childbearing."),
    "compare.for_proportions": Term("This law is for proportions by age."),
    "compare.for_survivors": Term("This law is for the survivors of a life table."),
    "compare.for_totals": Term("This law is for a population or its growth rate over time."),
    "compare.nothing": Term("No law can be fitted to this series. The table gives the reasons."),
    "compare.earns": Term(
        "Makeham's extra parameter {key} earns its place: it is more than the scatter could "
        "explain. The error is {full:.2f}%, against Gompertz's {simple:.2f}%."
    ),
    "compare.not_earned": Term(
        "Makeham's extra parameter {key} does not earn its place: the scatter alone could explain "
        "it. The error is {full:.2f}%, against Gompertz's {simple:.2f}%."
    ),
    "compare.unproven": Term(
        "AICc prefers Makeham, but its extra parameter {key} is not shown to earn its place: the "
        "scatter alone could explain it. The error is {full:.2f}%, against Gompertz's "
        "{simple:.2f}%."
    ),
    "compare.untestable": Term(
        "These data cannot show whether Makeham's extra parameter {key} earns its place. The error "
        "is {full:.2f}%, against Gompertz's {simple:.2f}%."
    ),
    "compare.cumulated": Term(
        "The residuals of cumulated values are correlated, so AICc overrates extra parameters "
        "here. Weigh the error and the backtest as well."
    ),
    "compare.best": Term("“{law}” comes first. {verdict}"),
    "compare.groups": Term(
        "ΔAICc holds only among fits with the same letter. The others were fitted to other values "
        "or with another likelihood."
    ),
    "compare.unranked": Term(
        "A fit has no AICc when it has too few points to spare or leaves no residual."
    ),
    "compare.columns": Term(
        "Fits are ranked by their verdict, and then by their error with a penalty for parameters. "
        "The backtest is the error on the last quarter of the points, fitted without them. ΔAICc "
        "is the distance from the least AICc; under 2 is a tie."
    ),
}
