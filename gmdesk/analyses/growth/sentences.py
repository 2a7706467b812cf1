"""Scenarios under a logistic growth rate."""

from gmdesk.core.messages import Term

WORDING = {
    "growth.needs-years": Term(
        "Scenarios need population totals or growth rates by year, and this series is not by year. "
        "Choose one from the list, or copy a column of years and a column of totals and paste them "
        "here."
    ),
    "growth.too-few-counts": Term(
        "Scenarios need at least three censuses, to see how the growth rate changes, and the base "
        "period has {count}. With two, take the scenarios from the recommended range."
    ),
    "growth.too-few-rates": Term("Scenarios need the growth rates of at least two years."),
    "growth.bad-count": Term(
        "The count of {label} is not above zero, so it gives no growth rate. Correct it, or start "
        "the base period after it."
    ),
    "growth.not-rates": Term(
        "The value of {label} would be a rate of 100% a year or more. Say whether the values are "
        "census counts or rates in per cent."
    ),
    "growth.impossible": Term("“{name}” is impossible. {reason}"),
    "growth.k1-high": Term(
        "k1 must be under the lowest observed rate, {low:.5g}, and k1 + k2 over the highest, "
        "{high:.5g}. With k2 = {k2}, k1 can lie between {least:.5g} and {low:.5g}."
    ),
    "growth.k1-low": Term(
        "k1 + k2 must be over the highest observed rate, {high:.5g}. Either keep k1 between "
        "{least:.5g} and {low:.5g}, or raise k2 from {k2} to over {needed:.5g}."
    ),
    "growth.narrow": Term(
        "The observed rates run from {low:.5g} to {high:.5g} and must lie between k1 and k1 + k2. "
        "So k2 must be over {least:.5g}, and k1 under {low:.5g}."
    ),
    "growth.outside-upper": Term(
        "k1 must be under the lowest observed rate, {low:.5g}, and the upper rate k1 + k2 over the "
        "highest, {high:.5g}."
    ),
    "growth.doubt": Term("“{name}”: {doubt}"),
    "growth.doubts": Term("“{name}”: {doubt} Much the same holds for: {names}."),
    "growth.unsteady": Term(
        "The observed rates do not move steadily one way, so a logistic curve describes them "
        "poorly. Try another start of the base period, or take the scenarios from the "
        "recommended range."
    ),
    "growth.one-sided": Term(
        "The rates are moving away from zero, and this law carries that on in every scenario. If "
        "the change may be a passing one, compare with the recommended projection."
    ),
    "growth.misses": Term(
        "Even the closest scenario misses the census of {label} by {percent:.0f}%. Try a later "
        "start of the base period."
    ),
    "growth.peak": Term("“{name}” peaks in {year:.0f} at {size}."),
    "growth.limit": Term("“{name}” settles at {size}."),
    "growth.trimmed": Term(
        "The base period starts in {label}, where the growth rate turned, since a logistic rate "
        "moves one way only."
    ),
    "growth.anchored": Term("P0 is scaled so that each scenario meets the census of {label}."),
    "growth.index": Term(
        "Give P0, the population of {label}. Until then the result is an index that starts at "
        "{size}."
    ),
    "growth.from-range": Term(
        "Middle is the recommended projection, and High and Low are the ends of its 80% range."
    ),
    "growth.headline": Term("{middle} in {label}; low {low}, high {high}."),
    "growth.rising": Term("The rates are rising, so the rate in the long run is k1 + k2."),
}
