"""What is said of preparing a series."""

from gmdesk.core.messages import Term

WORDING = {
    "data.place": Term("{label} (cell {cell})"),
    "data.extreme": Term(
        "The value at {place} is too large or too small to work with. Correct it, or change the "
        "units."
    ),
    "data.missing": Term(
        "This row has no value and is not fitted: {labels}.",
        plural="These rows have no value and are not fitted: {labels}.",
        counted="labels",
    ),
    "data.no_logarithm": Term(
        "This rate is zero or negative, so it has no logarithm and is not fitted: {labels}. With "
        "deaths and exposures, Poisson likelihood can use zeros.",
        plural="These rates are zero or negative, so they have no logarithm and are not fitted: "
        "{labels}. With deaths and exposures, Poisson likelihood can use zeros.",
        counted="labels",
    ),
    "data.closing": Term(
        "The probability of 1 at “{label}” only closes the life table, so it is not fitted."
    ),
    "data.taken_as_open": Term(
        "The last age, “{label}”, stands well above what the ages before it lead to, so it was "
        "taken as an open group. If it is not one, write its first and last ages."
    ),
    "data.open_group": Term(
        "The open group {label} counts as one more step, of width {width}. You can leave it out."
    ),
    "data.open_group_unused": Term(
        "The open group {label} is not fitted, since it has no upper age to average up to."
    ),
    "step.spread": Term(
        "The {count} of unknown age was spread pro rata.",
        plural="The {count} of unknown age were spread pro rata.",
    ),
    "step.added": Term("{name} was added."),
    "step.regrouped": Term(
        "The rows were joined into groups of {width} year.",
        plural="The rows were joined into groups of {width} years.",
        counted="width",
    ),
    "step.divided_by": Term("The values were divided by {name}."),
    "step.divided": Term("The values were divided by {divisor}."),
    "step.shares": Term("The values were turned into shares of their total, {total}."),
    "step.range": Term("Only the rows from {first} to {last} were kept."),
    "step.cumulated": Term("The values were cumulated."),
    "step.already": Term("The values were taken as already cumulated."),
    "step.decumulated": Term("The values were de-cumulated."),
    "step.growth_rates": Term(
        "The counts were turned into growth rates, each at the middle of its interval."
    ),
    "step.standard": Term("The standard is {name}."),
    "step.left_out": Term(
        "This row was left out of the fit: {labels}.",
        plural="These rows were left out of the fit: {labels}.",
        counted="labels",
    ),
    "prepare.empty": Term(
        "There are no values to fit. Fill some in, or bring back rows that were left out."
    ),
    "prepare.empty_range": Term("No row lies in the chosen range. Widen it."),
    "prepare.disorder": Term(
        "The row {label} does not come after the one before it. Correct its label."
    ),
    "prepare.regroup_width": Term("The groups must be at least 1 year wide."),
    "prepare.regroup_splits": Term(
        "Groups of {width} year would cut through {label}. Choose a multiple of the table's own "
        "width.",
        plural="Groups of {width} years would cut through {label}. Choose a multiple of the "
        "table's own width.",
        counted="width",
    ),
    "prepare.regroup_hole": Term(
        "A row is missing from the group that starts at {label}, so its total is unknown. Add the"
        " row, or do not regroup."
    ),
    "prepare.other_gone": Term(
        "A series that this recipe uses is no longer there. Choose it again."
    ),
    "prepare.no_partner": Term(
        "No series goes with this one as {name} goes with the series that the recipe was made on."
    ),
    "prepare.other_rows": Term(
        "The rows of {name} do not match those of this series. Choose another, or regroup."
    ),
    "prepare.row_unmatched": Term(
        "{name} has no row that matches {label}, so that row has no value."
    ),
    "prepare.zero_divisor": Term(
        "{name} is zero or negative at {place}, so that row has no value."
    ),
    "prepare.bad_divisor": Term("The values cannot be divided by zero. Give another divisor."),
    "prepare.no_total": Term(
        "The values do not add up to a positive total, so they have no shares."
    ),
    "prepare.exposure_and_division": Term(
        "The deaths are already divided by their exposure. Remove the other division, or the "
        "exposure."
    ),
    "prepare.gap_in_sum": Term(
        "There is no value at {place}, so every cumulated value after it is unknown. Fill it in, "
        "or choose a range that avoids it."
    ),
    "prepare.hole": Term(
        "The ages between {a} and {b} are not in the table, so the cumulated values leave them out."
    ),
    "prepare.law_not_cumulated": Term(
        "The law {law} is fitted to values that are not cumulated. Turn cumulation off, or "
        "de-cumulate the series."
    ),
    "prepare.needs_age_groups": Term("The law {law} needs rates by age or age group."),
    "prepare.needs_ages": Term(
        "The law {law} needs values by age, and this series runs over years."
    ),
    "prepare.small_counts": Term(
        "The values were taken as populations. If they are growth rates in per cent, divide them "
        "by 100."
    ),
    "prepare.one_count": Term("A growth rate needs counts at two dates at least."),
    "prepare.bad_count": Term(
        "A growth rate needs a count above zero, and there is none at {place}. Correct it, or "
        "choose a range that avoids it."
    ),
    "standard.needed": Term("The law {law} needs a standard. Choose a series to serve as one."),
    "standard.unknown": Term("The standard is no longer there. Choose it again."),
    "standard.not_schedule": Term(
        "{name} cannot be a fertility standard: it needs three rates at least, with none negative"
        " or missing among them."
    ),
    "standard.not_survivors": Term(
        "{name} cannot be a standard of survivors: it needs two values at least, which never rise"
        " with age."
    ),
    "standard.other_rows": Term(
        "The standard {name} does not have the rows of this series. Choose another, or regroup."
    ),
    "standard.short": Term(
        "The standard does not reach this row, so it is not fitted: {labels}.",
        plural="The standard does not reach these rows, so they are not fitted: {labels}.",
        counted="labels",
    ),
}
