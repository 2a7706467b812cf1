"""Standard errors, intervals and bands."""

from gmdesk.core.messages import Term

WORDING = {
    "uncertainty.level": Term(
        "There are no intervals: their level must lie between 0 and 1, such as 0.95, not {level}."
    ),
    "uncertainty.nothing_estimated": Term(
        "There are no intervals, since every parameter was given and none was estimated."
    ),
    "uncertainty.not_converged": Term(
        "There are no intervals, since the estimator did not settle on a curve. Try least squares "
        "or a simpler law."
    ),
    "uncertainty.tangled": Term(
        "There are no intervals, since these data cannot tell the parameters apart. Hold one of "
        "them fixed, or choose a simpler law."
    ),
    "uncertainty.unstable": Term(
        "There are no intervals, since the smallest change in the data upsets this fit. Try "
        "another estimator or a simpler law."
    ),
    "uncertainty.no_spare_points": Term(
        "There are no intervals: the parameters use up the only point, and none is left to "
        "measure the scatter. Add points, or choose a law with fewer parameters.",
        plural="There are no intervals: the parameters use up all {points} points, and none is "
        "left to measure the scatter. Add points, or choose a law with fewer parameters.",
        counted="points",
    ),
    "uncertainty.exact": Term(
        "There are no intervals: the curve passes through every point, so there is no scatter to "
        "measure."
    ),
    "uncertainty.unbounded": Term(
        "The interval of d includes 1, where the other parameters can take almost any size and "
        "still give the same curve. Judge the fit by its band, not by their intervals."
    ),
    "uncertainty.rough": Term(
        "The data determine some parameters only loosely, so their intervals are rough."
    ),
    "uncertainty.loose": Term(
        "The data determine the parameters only loosely, and their intervals may be too "
        "narrow. They are more reliable if you give a value for {keys}."
    ),
    "uncertainty.too_loose": Term(
        "There are no intervals: the data determine the parameters too loosely for them "
        "to be trusted. Give a value for {keys}."
    ),
    "uncertainty.drift": Term(
        "The points lie above and below the curve in long runs: the law does not follow their "
        "shape, and the true values may well lie outside the band."
    ),
    "uncertainty.few_points": Term(
        "The intervals are wide because only {spare} degree of freedom is left to measure the "
        "scatter.",
        plural="The intervals are wide because only {spare} degrees of freedom are left to "
        "measure the scatter.",
        counted="spare",
    ),
    "uncertainty.by_weights": Term(
        "The {percent}% intervals come from the scatter of the points, taken as independent."
    ),
    "uncertainty.by_size": Term(
        "The {percent}% intervals come from the scatter of the points, allowing for some to "
        "scatter more than others."
    ),
    "uncertainty.by_increments": Term(
        "The {percent}% intervals come from the scatter of the increments from row to row, since "
        "each value carries the errors of those before it."
    ),
    "uncertainty.by_misfit": Term(
        "The {percent}% intervals come from how far each group lies from the curve, summed as the "
        "values are. That is far more than chance in the counts, so they mostly measure misfit."
    ),
    "uncertainty.by_deaths": Term(
        "The {percent}% intervals come from the chance variation of the deaths (Poisson)."
    ),
    "uncertainty.overdispersed": Term(
        "The deaths vary about the curve {dispersion:.1f} times as much as chance alone explains. "
        "The standard errors, intervals and band are those of pure chance (Poisson), so they are "
        "about {factor:.1f} times too narrow."
    ),
    "uncertainty.leaves_out": Term(
        "A band shows where this law's curve may lie. It leaves out that the law itself may be "
        "wrong, above all beyond the data, and any error that all the values share, such as an "
        "undercount."
    ),
    "uncertainty.constants": Term("The intervals take these as exact: {keys}."),
}
