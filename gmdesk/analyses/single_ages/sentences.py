"""What is said about single ages."""

from gmdesk.core.messages import Term

WORDING = {
    "ages.headline_sums": Term("From {first} to {last}, adding back to each group."),
    "ages.headline_rates": Term("From {first} to {last}, keeping each group's value."),
    "ages.headline_points": Term("From {first} to {last}, through each observed value."),
    "ages.headline_curve": Term("From {first} to {last}, as the fitted curve gives them."),
    "ages.headline_estimate": Term("{headline} From “{label}” on they are a model's estimate."),
    "ages.unknown_method": Term(
        "“{method}” is not a way to get single ages. Use one of: {methods}."
    ),
    "ages.no_values": Term(
        "The curve has no value at any single age or year. Try another law or estimator."
    ),
    "ages.no_groups": Term("There is no closed age group to split. Widen the range of rows."),
    "ages.fractional": Term(
        "“{label}” does not cover whole years, so it cannot be split into single ages. "
        "Regroup the series into groups of 1 year or more, or start the range after that row."
    ),
    "ages.too_long": Term(
        "The rows span more than {most} years, which is too many to list singly."
    ),
    "ages.zigzag": Term(
        "d is negative, so the curve zigzags and has no value between the groups. "
        "Keep each group's total instead, or fit by least squares."
    ),
    "ages.negative_group": Term(
        "The group {place} is negative, so it cannot be shared out among its ages. "
        "Correct it, or start the range after it."
    ),
    "ages.needs_five": Term(
        "{method} needs at least five five-year groups in a row. "
        "Keep each group's total instead: that works with any widths."
    ),
    "ages.not_groups": Term(
        "{method} splits age groups, and these values belong to dates or exact ages. "
        "Take them from the curve, or keep the observed values."
    ),
    "ages.some_missing": Term("“{method}” leaves these without a value: {ages}."),
    "ages.curve_falls": Term(
        "The curve gives negative values at: {ages}. Keep each group's total instead, which is "
        "never negative."
    ),
    "ages.negative": Term(
        "{method} gives negative values at: {ages}. Keep each group's total instead, which is "
        "never negative."
    ),
    "ages.open": Term("The open group “{label}” is not split."),
    "ages.open_spread": Term(
        "The open group “{label}” was spread to {age}+ by a model of mortality at the "
        "oldest ages, and adds back. Those ages are an estimate, least certain at the "
        "oldest ages."
    ),
    "ages.carried_on": Term(
        "From “{label}” to {age}+ the values come from a model of mortality at the "
        "oldest ages. They are an estimate, least certain at the oldest ages."
    ),
    "ages.taken_as_open": Term("The last age, “{label}”, was taken as an open group."),
    "ages.no_open_group": Term(
        "The table ends at “{label}” and has no open group to spread to {age}+. If that row holds "
        "all older ages too, write it with a plus sign."
    ),
    "ages.cannot_reopen": Term(
        "The ages cannot end at {age}+, so they end at “{label}” as the table does. That can be "
        "done for counts, death rates and the columns of a life table, from known adult ages."
    ),
    "ages.open_unknown": Term(
        "There is no group {age}+, because a value at those ages is missing. Fill it in."
    ),
    "ages.open_too_early": Term(
        "The table starts at {first}, so it cannot end at {age}+. Choose a later open age."
    ),
    "ages.infant_pattern": Term(
        "Ages under 5 follow the usual pattern of mortality in childhood, which is highest in the "
        "first year."
    ),
    "ages.compound": Term(
        "The values are taken as probabilities: surviving a group is surviving each of its ages."
    ),
    "ages.certain": Term(
        "The probability at {place} leaves no survivors, or is over 1, before the table ends. "
        "Correct it, or correct what the series measures."
    ),
    "ages.not_for_column": Term(
        "{column} depends on the width of its group, so it cannot be split. Split the table's "
        "death rates or survivors instead."
    ),
    "ages.over": Term(
        "“{method}” gives values over {most} at: {ages}. Keep each group's total instead, which "
        "stays under it."
    ),
    "ages.per_person": Term("The table's values are per {per}. These are per person."),
    "ages.beyond_range": Term(
        "These ages are outside the fitted range, so they keep the table's own values: {ages}."
    ),
    "ages.not_rounded": Term("Rates and shares are not rounded to whole numbers."),
    "ages.curve_totals": Term(
        "These ages follow the curve, so they need not add back to the groups."
    ),
    "ages.before_first": Term(
        "The curve puts {share:.0f}% of its first group, “{label}”, before age {age}. "
        "That part is in no single age."
    ),
    "ages.low_start": Term(
        "The curve is not zero one step before the first row, so the first value is {share:.0f}% "
        "too low, and the next ones less so. Keep the observed values instead."
    ),
    "ages.already_single": Term(
        "The series is by single age already, so keeping the totals changes nothing. "
        "To smooth it, take the curve, or regroup it first."
    ),
    "ages.joined": Term(
        "Narrower groups were joined into five-year groups first, and keep only that total."
    ),
    "ages.only_five": Term("{method} splits only runs of five or more five-year groups."),
    "ages.through_points": Term(
        "The values belong to dates or exact ages, so the result passes through each observed one."
    ),
    "ages.are_rates": Term("The values are taken as rates: a group is the mean of its ages."),
    "ages.are_counts": Term("The values are taken as counts: a group is the sum of its ages."),
    "ages.may_be_rates": Term(
        "The values were taken as counts, so each group was shared out among its ages. If they are "
        "rates, percentages or averages, say so: a group is then the mean of its ages."
    ),
    "ages.no_band": Term("There is no band. {reason}"),
}
