"""What the checks of the data say."""

from gmdesk.core.messages import Term

WORDING = {
    "check.negative": Term(
        "The value at {place} is negative ({value}), which this law cannot follow. Check it."
    ),
    "check.falls": Term(
        "The series is cumulated, yet falls at {place}, from {before} to {value}. Check that "
        "value and the one before it."
    ),
    "check.cumulated_twice": Term(
        "The values rise all the way from {first} to {last} before they are cumulated, so the "
        "series may be cumulated twice. If so, mark it as already cumulated."
    ),
    "check.over_one": Term(
        "The value at {place} is {value}. If these are probabilities or proportions, none can be "
        "over 1: check it."
    ),
    "check.over_whole": Term(
        "The value at {place} is {value}. A probability or a proportion per {most} cannot be over "
        "{most}: check it."
    ),
    "check.may_be_open": Term(
        "The last age, “{label}”, stands above what the ages before it lead to, so it may be an "
        "open group. If it holds all older ages too, write it as “{label}+”."
    ),
    "check.large_open_group": Term(
        "“{label}” holds {share:.0f}% of the total in one figure, so the table does not show the "
        "curve's shape at those ages. Do not read them from the curve or from its parameters."
    ),
    "check.deaths_not_rates": Term(
        "These look like numbers of deaths, and this law is for rates. Choose the population that "
        "the deaths came from."
    ),
    "check.not_a_rate": Term(
        "The value at {place} is {value}, too large for a yearly growth rate. If the rates are "
        "percentages, divide by 100."
    ),
    "check.far_off": Term(
        "The value at {place} is far off the curve: {value} against {fitted}. Check it, or leave "
        "it out."
    ),
    "check.stray": Term(
        "The value at {place} is far off the curve that its neighbours follow: {value} against "
        "about {expected}. Check it, or leave it out."
    ),
    "check.falls_if_cumulated": Term(
        "The values look cumulated, yet fall at {place}, from {before} to {value}. If they are "
        "cumulated, check that value and the one before it."
    ),
    "check.unreachable": Term(
        "The value at {place}, {value}, lies beyond what this curve can reach. Check it, or "
        "change the law's constants."
    ),
    "scope.measure": Term(
        "“{law}” is a law for another measure ({meant}) than this series has ({kind}). Choose "
        "another law, or correct what the series measures."
    ),
    "scope.ages": Term(
        "“{law}” is meant for ages {low} to {high}, and the rows fitted run from {first} to "
        "{last}. Narrow the range, or choose another law."
    ),
    "scope.old_ages": Term(
        "“{law}” is a law of old ages, {low} to {high}, and the rows fitted begin at {first}. Fit "
        "it from age {low}, or choose another law."
    ),
    "scope.per_one": Term(
        "“{law}” is for rates per person, and these are per {per}. Divide them by {per}."
    ),
    "scope.units": Term("The values are per {per}, and so are the curve and its level."),
    "check.constant": Term(
        "All the values are the same, so they say nothing about the shape of a curve."
    ),
}
