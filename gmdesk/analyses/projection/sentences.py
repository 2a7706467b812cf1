"""Projections and backtests."""

from gmdesk.core.messages import Term

WORDING = {
    "projection.closed-schedule": Term(
        "The law “{law}” describes a schedule that ends with its last age, so there is nothing to "
        "project. A projection needs totals by year: choose such a series, or copy a column of "
        "years and a column of totals and paste them here."
    ),
    "projection.uneven": Term(
        "From {first} to {second} is not the usual {step:.3g} years, and a running sum of unevenly "
        "spaced censuses has no meaning. Fit them without cumulating, choose an evenly spaced base "
        "period, or move the counts to evenly spaced years in the Census dates tab."
    ),
    "projection.too-late": Term("Choose a year no later than {year:.0f}."),
    "projection.by-age": Term(
        "This series is by age, so it can be extended to an age of up to {age:.0f} but not to a "
        "year. For that, choose or paste a series of totals by year."
    ),
    "projection.not-later": Term(
        "The base period runs to {label}, so {to:g} is not beyond it. Project further, or end the "
        "base period earlier."
    ),
    "projection.no-standard": Term(
        "The standard has no value at {label}, and this law needs one. Choose a standard that "
        "reaches further, or a law without a standard."
    ),
    "projection.no-value": Term(
        "The fitted curve has no value at {label}. Try least squares, or a simpler law."
    ),
    "projection.gaps": Term("The curve has no value at {label}, so some rows are empty."),
    "projection.negative": Term(
        "The projection turns negative at {label}. Try another base period or law."
    ),
    "projection.over-one": Term(
        "The projection passes {ceiling} at {label}, which is impossible for a share or a "
        "probability."
    ),
    "projection.speeds-up": Term(
        "The projection runs away from the recent trend: it grows {rate:.1f}% a year up to "
        "{label}, against {recent:.1f}% observed since {since}. Try a later base period."
    ),
    "projection.runs-away": Term(
        "The projection runs away: at {label} it is {times:.3g} times the last value. Try another "
        "base period or a law with a ceiling."
    ),
    "projection.collapses": Term(
        "The projection collapses: at {label} it is {percent:.2g}% of the last value. Try another "
        "base period or law."
    ),
    "projection.impossible-rate": Term(
        "The projection reaches {label} at a rate of {rate:+.1f}% a year, which no population "
        "keeps up by births and deaths."
    ),
    "projection.starts-above": Term(
        "The curve is {percent:.1f}% above the value of {label}, so the projection starts high."
    ),
    "projection.starts-below": Term(
        "The curve is {percent:.1f}% below the value of {label}, so the projection starts low."
    ),
    "projection.implausible": Term(
        "The projection gives {value} for {label}, but a population with this recent growth ends "
        "between {low} and {high} 19 times in 20. Use the recommended projection, or a later base "
        "period."
    ),
    "projection.anchored": Term(
        "The curve is multiplied by {factor} to meet the value of {label}."
    ),
    "projection.cannot-meet": Term(
        "The curve cannot be scaled to meet the value of {label}: one of them is not above zero."
    ),
    "projection.headline": Term("{grade}. {value} in {label}."),
    "projection.headline-range": Term(
        "{grade}. {value} in {label}; {percent:g}% range, {low} to {high}."
    ),
    "projection.headline-if-people": Term(
        "{grade}. {value} in {label}; if these are people, {percent:g}% range, {low} to {high}."
    ),
    "range.name": Term("{percent:g}% range"),
    "range.populations": Term(
        "The range comes from the errors that the recommended method made on real countries, "
        "regions and towns of like size and recent growth, as many years ahead."
    ),
    "range.assumed": Term(
        "The range comes from the recommended method's errors on real populations. Nothing says "
        "that these totals are people: if they are not, it does not hold. Correct what they "
        "measure."
    ),
    "range.thousands": Term("The values have decimals, so they are taken as thousands of people."),
    "range.far": Term("The range was tested up to {years} years ahead. Beyond that it is a guess."),
    "range.borrowed": Term("The range is the recommended projection's, widened to hold this one."),
    "range.own": Term(
        "This is not a population, so its range comes only from projecting its own "
        "earlier years. It does not allow for a turn that the series has not made before."
    ),
    "range.erratic": Term(
        "These totals move far more than a population does, so the range comes only from "
        "projecting their own earlier years."
    ),
    "range.none": Term(
        "There is no range: this is not a population, and it has too few years to show its own "
        "errors."
    ),
    "steps.years": Term("{name}: years back"),
    "steps.count": Term("{name}: count then"),
    "steps.rate": Term("{name}: yearly growth since"),
    "projection.long": Term(
        "This looks {reach} years ahead from a base period of only {span} year.",
        plural="This looks {reach} years ahead from a base period of only {span} years.",
        counted="span",
    ),
    "projection.day": Term("Each year is taken at the same day as the last census, {date}."),
    "projection.index": Term(
        "No population P0 is given, so this is an index that is {size} in {year:g}."
    ),
    "projection.base-moved": Term(
        "P0 = {size} is taken as the population of {year:g}, where the base period now starts. "
        "Change P0 if it belongs to an earlier year."
    ),
    "projection.base-matters": Term(
        "The base period matters: {first} to {last} gives {other} for {label}, against "
        "{own} here. A high R² does not tell which is right."
    ),
    "projection.exponential": Term("Exponential at {rate:.3g}%"),
    "projection.for": Term("Projected for {label}"),
    "backtest.none": Term("There is no backtest. {reason}"),
    "backtest.given": Term("The parameters were given, so there is nothing to refit."),
    "backtest.too-few": Term(
        "This law needs {needed} points to hold one back, and the base period has {points}."
    ),
    "backtest.hold": Term(
        "Only {most} point can be held back.",
        plural="From 1 to {most} points can be held back.",
        counted="most",
    ),
    "backtest.refused": Term("Without the last points the fit fails: {reason}"),
    "backtest.no-value": Term("The curve cannot be compared with the points held back."),
    "backtest.error": Term(
        "Backtest: fitted only as far as {last}, this law misses the rest by {error:.1f}%."
    ),
    "backtest.rates": Term(
        "Backtest: fitted only as far as {last}, this law misses the later growth rates by "
        "{points:.2f} percentage points."
    ),
    "backtest.poor": Term(
        "Backtest: fitted only as far as {last}, this law misses the rest by {error:.1f}%. Expect "
        "no better of the projection."
    ),
}
