"""What is said of labels and series."""

from gmdesk.core.messages import Term

WORDING = {
    "reading.label_order": Term(
        "“{label}” does not follow “{before}”. Labels must rise, without repeats or overlaps."
    ),
    "reading.label_unreadable": Term(
        "“{label}” is not an age, a year or a date. Write it like 15-19, 85+, 1990 or 1990-03-12."
    ),
    "reading.unequal_lengths": Term(
        "There is {labels} label, and the values number {values}. Each label needs one value.",
        plural="There are {labels} labels, and the values number {values}. Each label needs one "
        "value.",
        counted="labels",
    ),
    "measure.per": Term("{what}, per {per}"),
    "measure.per_cent": Term("{what}, in per cent"),
    "measure.thousands": Term("{what}, in thousands"),
    "measure.millions": Term("{what}, in millions"),
    "measure.assumed": Term(
        "The values were taken to be “{what}”. {why} If that is wrong, correct what they measure."
    ),
    "measure.two_reasons": Term("{first} {second}"),
    "measure.corrected": Term("You said so."),
    "measure.name": Term("The series' name says “{words}”."),
    "measure.heading": Term("Its table, sheet or file is headed “{words}”."),
    "measure.size": Term("The table gives no unit, so it comes from their size."),
    "measure.whole": Term("They are whole numbers."),
    "measure.large": Term("They are too large for rates."),
    "measure.shares": Term("They are parts of a whole, so they add up."),
    "measure.by_year": Term("They go by year, and nothing calls them rates."),
    "measure.small_by_year": Term("They go by year, and are as small as yearly growth rates."),
    "measure.survival": Term("They fall from a round number, slowly and then fast."),
    "measure.hump": Term("They rise and fall over the ages of childbearing."),
    "measure.rise_with_age": Term("They rise with age as mortality does."),
    "measure.level_off": Term("They only rise, and by steps that look like age groups."),
    "measure.rising": Term("They rise at every age, but not as a running sum does."),
    "measure.bounded": Term("They keep under 1 or 100, as proportions do."),
    "measure.some_rate": Term("They are called rates, but not of what or per how many."),
    "measure.unsaid": Term("Neither their name nor their heading says what they are."),
}
