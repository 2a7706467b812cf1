"""Settings, estimators and their results."""

from gmdesk.core.messages import Term

WORDING = {
    "setting.unknown": Term("The law {law} has no setting called {key}. It takes: {known}."),
    "setting.idle": Term("The setting {key} has no effect with the estimator {estimator}."),
    "setting.not_number": Term("{key} must be a number, not “{value}”."),
    "setting.not_whole": Term("{key} must be a whole number, not {value}."),
    "setting.not_positive": Term("{key} must be above zero, not {value}."),
    "setting.not_choice": Term("{key} cannot be “{value}”. Choose one of: {known}."),
    "fit.unknown_law": Term("There is no law called {key}. Choose one of: {known}."),
    "fit.unknown_estimator": Term("There is no estimator called {key}. Choose one of: {known}."),
    "fit.estimator_not_for_law": Term("The estimator {estimator} does not apply to the law {law}."),
    "fit.cannot_hold": Term(
        "The estimator {estimator} cannot hold a parameter fixed ({keys}). Free it, or use least "
        "squares."
    ),
    "fit.too_few": Term(
        "There are too few points: {points}, where {needed} are needed. Add points, or choose a "
        "simpler law."
    ),
    "fit.no_spare_points": Term(
        "There are as many parameters as points ({points}), so a close fit says nothing about the"
        " law."
    ),
    "fit.nothing_positive": Term("No value is above zero, so this law cannot be fitted."),
    "fit.constant_needed": Term("The data suggest no value for {key}. Give one."),
    "fit.constant_taken": Term(
        "{key} was not given, so {value} was taken to suit the data. You can give another value."
    ),
    "fit.equals": Term("{key} = {value}"),
    "fit.evaluated": Term(
        "Every parameter was given, so the law was evaluated and nothing was estimated."
    ),
    "fit.rescaled": Term(
        "{key} was multiplied by {factor}, so that the fitted total is the observed one."
    ),
    "fit.no_solution": Term(
        "No curve of this law could be found for these data. Check the values and the constants, "
        "or try another law."
    ),
    "fit.no_value": Term("With these parameters the curve has no value at {place}. Change them."),
    "fit.not_converged": Term(
        "The search stopped before the parameters settled, so a closer curve may exist. Try least"
        " squares, a simpler law, or holding a parameter."
    ),
    "fit.negative_d": Term(
        "d is negative ({d}), so the curve zigzags and has no value between steps. Least squares "
        "gives a smooth curve."
    ),
    "fit.d_held_at_one": Term(
        "With d held at 1, b and K do the same work. Hold d at another value, or use the "
        "exponential."
    ),
    "fit.limit_d_one": Term(
        "The best curve lies at a limit: d tends to 1, where K, a and b grow without bound. These"
        " are the nearest values that can be written down. They give the fitted curve only with "
        "all their digits, and mean nothing one by one."
    ),
    "fit.limit_d_zero": Term(
        "The best curve lies at a limit: d tends to 0, so b and d only serve to fit the first "
        "point, {place}. Check it, or try a simpler law."
    ),
    "fit.limit_d_large": Term(
        "The best curve lies at a limit: d grows without bound, so b and d only serve to fit the "
        "last point, {place}. These are the nearest values that can be written down, and b needs "
        "all its digits. Do not project this curve."
    ),
    "fit.limit_b": Term(
        "The best curve lies at a limit, where the parameters are too large or too small to write"
        " down. These are the nearest values that can be, and they need all their digits."
    ),
    "fit.limit_constant": Term(
        "The best curve lies at a limit: {key} went to the end of its range, {value}, so the data"
        " do not settle it. Give it a value, or try a simpler law."
    ),
    "fit.all_digits": Term(
        "b is so close to 1 that the formula gives the fitted curve only with all its digits."
    ),
    "fit.no_bend": Term(
        "The data have no bend, so b is 1 and d cannot be told from them. The exponential law is "
        "enough."
    ),
    "fit.tangled": Term(
        "The data cannot tell the parameters apart: quite different values give almost the same "
        "curve. Hold one fixed, or try a simpler law."
    ),
    "fit.tangled_constants": Term(
        "The data cannot tell {keys} apart from the other parameters: quite different values give"
        " almost the same curve. Give a value that you trust, or try a simpler law."
    ),
    "fit.on_logarithms": Term(
        "The squares are those of the logarithms of the rates, so that every age counts."
    ),
    "fit.zero_weights": Term(
        "A zero would have an infinite weight, so it weighs as much as the smallest other value."
    ),
    "fit.needs_exposure": Term(
        "Poisson likelihood needs deaths and the population exposed. Choose the exposure, or use "
        "least squares on the rates."
    ),
    "fit.negative_value": Term(
        "The value at {place} is negative, which quasi-likelihood cannot take. Correct it, leave "
        "it out, or use least squares."
    ),
    "fit.negative_deaths": Term("The deaths at {place} are negative. Correct them."),
    "fit.unequal_spacing": Term(
        "This estimator needs equally spaced points, and the step from {a} to {b} differs from "
        "the rest. Choose a range, or use least squares."
    ),
    "fit.no_logarithm": Term(
        "This estimator takes logarithms, and the value at {place} is {value}. Choose a range "
        "that avoids it, or use least squares."
    ),
    "fit.beyond_asymptote": Term(
        "The value at {place}, {value}, is on or beyond a limit of the curve with {constants}. "
        "Change the constants, leave the row out, or use least squares."
    ),
    "fit.no_difference": Term(
        "The logarithms show no bend for this estimator to measure. Use the exponential law, or "
        "least squares."
    ),
    "fit.negative_ratio": Term(
        "The ratio of the differences is negative ({ratio}) and its even root does not exist, so "
        "this estimator finds no d. Use least squares."
    ),
    "fit.out_of_range": Term(
        "This estimator gives parameters too large or too small to write down. Use least squares."
    ),
    "fit.pivots_outside": Term(
        "The {pivots} pivots must be different points, numbered from 0 to {last}. Change the "
        "first pivot or the spacing."
    ),
    "fit.pivots": Term("The pivots are {labels}."),
    "fit.spare_points": Term(
        "The points do not divide into {groups} equal groups, so the sums leave out {labels}."
    ),
    "fit.group_length": Term(
        "The groups must have {longest} point.",
        plural="The groups must have from 1 to {longest} points.",
        counted="longest",
    ),
    "fit.length_taken": Term(
        "Groups of m = {m} point were taken, as they give the lowest sum of squares.",
        plural="Groups of m = {m} points were taken, as they give the lowest sum of squares.",
        counted="m",
    ),
    "fit.not_childbearing": Term(
        "This law is for fertility rates over the ages of childbearing, and these rows cover "
        "other ages."
    ),
    "fit.far_in_timing": Term(
        "a is {a:.3f}, outside −0.3 to 0.3: childbearing is much earlier or later than in the "
        "standard. Check the data, or choose another standard."
    ),
    "fit.far_in_spread": Term(
        "b is {b:.3f}, outside 0.8 to 1.25: childbearing is much more or less concentrated than "
        "in the standard. Check the data, or choose another standard."
    ),
    "fit.rates_rise": Term(
        "The growth rates rise, so in the long run they tend to the upper rate, {rate}."
    ),
    "fit.index": Term("With P0 = 100 the population is an index. Give P0 to have it in people."),
    "fit.late_onset": Term(
        "x0 = {x0} puts the onset at {age}, when the series has already begun. Give x0 in steps: "
        "(onset − {origin})/{step}."
    ),
    "fit.not_per_person": Term(
        "Most of these values are over 1, so they are not rates or probabilities per person. If "
        "they are per 1 000, divide them by 1 000; if they are deaths, choose the exposure."
    ),
    "fit.needs_childhood": Term(
        "The law {law} has a term for childhood, and these rows begin at {label}. Fit from birth, "
        "or choose a law of adult mortality."
    ),
    "fit.no_early_bend": Term("With the parameters that are held, the curve is simply {curve}."),
    "fit.term_vanishes": Term(
        "{key} is 0, the least it can be: the data do not call for its term."
    ),
    "fit.hump_age_at_limit": Term(
        "The accident hump sits on its limit, age {key} = {value}. The term only helps to follow "
        "the rates, so do not read it as the excess mortality of young adults."
    ),
    "fit.hump_width_at_limit": Term(
        "The width of the accident hump is on its limit, {key} = {value}: the rates do not show a "
        "hump of the usual shape, so its parameters mean little."
    ),
    "fit.rates_as_probabilities": Term(
        "This law is meant for probabilities of dying, and was fitted to the death rates as they "
        "stand. The fitted values are rates."
    ),
    "derived.at_age": Term("{what} (age)"),
    "derived.at_year": Term("{what} (year)"),
    "derived.long_run": Term("The curve approaches {K}·{a}^x."),
}
