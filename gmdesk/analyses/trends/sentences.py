"""What is said about fits compared over time."""

from gmdesk.core.messages import Term

WORDING = {
    "trends.nothing": Term(
        "There is nothing to compare yet. Save the fit of each census on the Fit tab, from this "
        "file or from others, or filter the list down to the series that you want."
    ),
    "trends.too_many": Term(
        "There are {count} series here, and up to {most} can be compared. Filter the list, or fit "
        "them all as a batch."
    ),
    "trends.none_fitted": Term("No ticked series has a fit. {reasons}"),
    "trends.axes_differ": Term(
        "Series by age, by duration and by year cannot be compared with one another. Untick some."
    ),
    "trends.refused": Term("{name} is left out. {reason}"),
    "trends.no_partner": Term(
        "No counterpart of “{name}” was found for it. Fit it on its own and save that fit."
    ),
    "trends.more_refused": Term(
        "{count} more series could not be fitted and is left out.",
        plural="{count} more series could not be fitted and are left out.",
    ),
    "trends.some_drawn": Term(
        "The plot shows {drawn} of the {count} fits. The tables have them all."
    ),
    "trends.projected": Term("Projected to {year}"),
    "trends.too_few": Term("A trend needs the fits of at least two years."),
    "trends.not_comparable": Term(
        "The parameters cannot be compared, so there is no trend. {reason}"
    ),
    "trends.laws_differ": Term(
        "“{one}” uses the law {a} and “{two}” uses {b}. Fit them with the same law."
    ),
    "trends.scales_differ": Term(
        "“{one}” and “{two}” are not cumulated or divided in the same way. Prepare them alike."
    ),
    "trends.origins_differ": Term(
        "“{one}” has its origin at {a} and “{two}” at {b}. Start both fits at the same row."
    ),
    "trends.steps_differ": Term(
        "“{one}” has a step of {a} and “{two}” of {b}. Regroup them to the same width."
    ),
    "trends.standards_differ": Term(
        "“{one}” and “{two}” use different standards. Fit them against the same one."
    ),
    "trends.estimators_differ": Term(
        "“{one}” and “{two}” use different estimators, which alone changes the parameters."
    ),
    "trends.rows_differ": Term(
        "“{one}” and “{two}” do not have the same rows, which alone changes the parameters."
    ),
    "trends.loose": Term(
        "The data do not determine the parameters of “{name}”. Compare the curves, and "
        "do not trust a trend of the parameters.",
        plural="The data do not determine the parameters of {count} fits, such as “{name}”. "
        "Compare the curves, and do not trust a trend of the parameters.",
    ),
    "trends.by_year": Term("These series run over years already. The Projection tab extends them."),
    "trends.no_year": Term("To extend a trend, give each fit its year. “{name}” has none."),
    "trends.same_year": Term(
        "“{one}” and “{two}” are of the same year, so they are compared but make no trend."
    ),
    "trends.far": Term(
        "The trend is carried {ahead} years ahead from only {span} year of fits. Treat it as an "
        "illustration.",
        plural="The trend is carried {ahead} years ahead from only {span} years of fits. Treat it "
        "as an illustration.",
        counted="span",
    ),
    "trends.crosses_one": Term(
        "{key} passes through 1, where the curve changes its kind, so its trend is not to be "
        "trusted. Set {key} yourself, or untick the years on the other side."
    ),
    "trends.runs_away": Term(
        "The projection comes to {ratio:.3g} times the latest fit, which is not credible. Choose a "
        "nearer year, or set a target."
    ),
    "trends.implausible": Term(
        "The parameters' trend takes the curve far from where the table's own rows are heading, "
        "most of all at {label}. Try the drift of each row, or a nearer year."
    ),
    "trends.by_rows": Term(
        "The trend of this law's parameters gives a poor curve. So each row is carried on at its "
        "own drift, and the law is fitted to the result."
    ),
    "trends.headline": Term("{grade}. Projected to {year}."),
    "trends.range": Term(
        "The range comes from the errors of carrying on each row's own trend from the earlier "
        "years, widened to hold the curve."
    ),
    "trends.range_of_two": Term(
        "With two years there are no errors to measure, so the range is as wide as the rows' own "
        "change, widened to hold the curve."
    ),
    "trends.backtest": Term(
        "As a check, the earlier years' trend misses the groups fitted for {year} by {error}% of "
        "their total."
    ),
    "trends.backtest_poor": Term(
        "The earlier years' trend misses the groups fitted for {year} by {error}% of their total. "
        "Expect the projection to miss by as much."
    ),
}
