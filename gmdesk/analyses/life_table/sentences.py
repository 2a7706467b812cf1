"""What is said about life tables."""

from gmdesk.core.messages import Term

WORDING = {
    "life-table.at_birth": Term("Life expectancy at birth"),
    "life-table.moved": Term("{title}: {years:.2f} years ({change:+.2f})"),
    "life-table.none": Term("{title}: none with these values"),
    "life-table.at_age": Term("Life expectancy at age {age}"),
    "life-table.headline": Term("{title}: {years:.2f} years"),
    "life-table.headline_interval": Term(
        "{title}: {years:.2f} years ({level}% interval: {low:.2f} to {high:.2f})"
    ),
    "life-table.fitted_by": Term("Fitted: {law}"),
    "life-table.chiang": Term("Chiang, {level}%"),
    "life-table.closed_by": Term("Closing: {how}."),
    "life-table.by_law": Term("{law} from age {age}, fitted on {first} to {last} ({estimator})"),
    "life-table.by_expectancy": Term("{years:.2f} years of life expectancy given at age {age}"),
    "life-table.by_fit": Term("The fitted law, up to age {age}"),
    "life-table.not_mortality": Term(
        "“{name}” is not read as death rates, probabilities of dying, survivors or deaths by age. "
        "Choose a series that is, or correct what this one measures."
    ),
    "life-table.needs_population": Term(
        "Deaths need their population to give a life table. Choose the series that holds it."
    ),
    "life-table.not_ages": Term("A life table needs values for at least two ages in a row."),
    "life-table.no_deaths": Term("Nobody dies in this series, so it has no life table."),
    "life-table.negative": Term("The value at {place} is negative. Correct it."),
    "life-table.missing": Term(
        "There is no value at {place}, and a life table needs every age. "
        "Enter one (0 if nobody died), or use fitted values."
    ),
    "life-table.nobody": Term(
        "The population at {place} is 0, so it has no death rate. Correct it, or use wider groups."
    ),
    "life-table.over_one": Term(
        "The probability at {place} is {value}, which is more than {per}. "
        "Correct it, or what the series measures."
    ),
    "life-table.all_die": Term(
        "Everybody dies at {place}, yet the table goes on. Correct it, or what the series measures."
    ),
    "life-table.survivors_rise": Term(
        "Survivors rise to {value} at {place}, and they can only fall. "
        "Correct that value or the one before it."
    ),
    "life-table.other_ages": Term(
        "The ages of “{name}” do not match those of the deaths. Choose another population."
    ),
    "life-table.bad_q0": Term(
        "Infant mortality must be under 1000 per 1000, and the table needs a row for age 0 alone."
    ),
    "life-table.fractional": Term(
        "Some rows do not cover whole years, so the table cannot be expanded to single ages."
    ),
    "life-table.ends_young": Term(
        "The values end at age {age}, too young to tell how long the rest live. "
        "A life table needs them up to age {least} at least, or an open group with its rate."
    ),
    "life-table.few_old_ages": Term(
        "The closing law needs {least} or more rows with deaths. Fit it on a wider range of ages."
    ),
    "life-table.no_rise": Term(
        "Mortality does not rise from age {first} to {last}, so no law can carry it on. "
        "Check those values, or fit the closing law on other ages."
    ),
    "life-table.logits_need_kannisto": Term(
        "Only Kannisto's law is a straight line in logits. Choose it, or fit in another way."
    ),
    "life-table.poisson_needs_counts": Term(
        "A Poisson fit needs observed deaths and population. Fit the closing law in another way."
    ),
    "life-table.no_open_rate": Term(
        "The last group has no death rate to close the table with. Close it by a law."
    ),
    "life-table.no_expectancy": Term(
        "The table prints no life expectancy at its last age. Enter one, or close it by a law."
    ),
    "life-table.expectancy_misfit": Term(
        "That life expectancy at age {age} does not agree with the last values of the table. "
        "Enter another, or close the table by a law."
    ),
    "life-table.fit_not_mortality": Term(
        "The fitted curve is not one of death rates, probabilities or survivors. "
        "Fit a law of mortality, or use the observed values."
    ),
    "life-table.fit_impossible": Term(
        "The fitted curve gives no possible mortality at age {age}. "
        "Fit another law, or use the observed values."
    ),
    "life-table.population": Term("Population: “{name}”."),
    "life-table.other_law": Term(
        "A curve of the deaths alone gives no life table, so “{law}” was fitted to their rates."
    ),
    "life-table.instead": Term(
        "The table is built from “{name}”, which stands beside this column."
    ),
    "life-table.other_sex": Term("The population “{name}” is not of the same sex as the deaths."),
    "life-table.no_row": Term("The deaths have no row for age {place}: none are counted there."),
    "life-table.prorated": Term(
        "The {unknown} of unstated age in “{name}” are shared out among the ages in proportion."
    ),
    "life-table.late_start": Term("The first rows have no value, so the table starts at {place}."),
    "life-table.observed_below": Term(
        "The law was fitted from age {age}. Younger ages keep their observed values."
    ),
    "life-table.taken_as_open": Term(
        "The last row is taken as {age} and over. If it is not, close the table by a law."
    ),
    "life-table.gap": Term(
        "There is no usable value at {place}, so the rates from age {age} on are the closing law's."
    ),
    "life-table.long_tail": Term(
        "{percent:.0f}% live to age {age}, after which the rates are extrapolated. Life "
        "expectancy depends heavily on the closing law."
    ),
    "life-table.odd_open": Term(
        "The open group's rate gives {own:.1f} years of life at age {age}; the ages before it "
        "point to {law:.1f}. Closing by a law would change life expectancy by {change:+.1f} years."
    ),
    "life-table.open_age_moved": Term(
        "No row starts at age {asked}, so the open group starts at {age}."
    ),
    "life-table.sex_assumed": Term(
        "The series does not state its sex: both sexes are assumed for the ages under 5."
    ),
    "life-table.sex_overruled": Term("The sex that was chosen is not this series' own."),
    "life-table.q0_given": Term(
        "An infant mortality of {rate} per 1000 was entered, in place of this series' own."
    ),
    "life-table.not_groups": Term(
        "The age “{label}” is neither the start nor the middle of a group of whole years. "
        "Label the rows with their groups, such as 1-4."
    ),
    "life-table.implausible": Term(
        "{years:.1f} years of life at age {age} is outside human experience. Check "
        "whether the rates are per person or per 1000, and that the deaths are those of "
        "one year, from all causes."
    ),
    "life-table.high_rate": Term(
        "The rate at age {age} is {rate}, so high that almost nobody survives. Check it. "
        "Its probability is taken as 1 − exp(−n·m)."
    ),
    "life-table.few_deaths": Term(
        "With only {count} death, life expectancy is very uncertain and tends to come out too "
        "high. Add up several years or places.",
        plural="With only {count} deaths, life expectancy is very uncertain and tends to come out "
        "too high. Add up several years or places.",
    ),
    "life-table.few_open_deaths": Term(
        "The open group's rate rests on {count} death. Closing by a law is steadier.",
        plural="The open group's rate rests on {count} deaths. Closing by a law is steadier.",
    ),
    "life-table.unlike_printed": Term(
        "The source prints a life expectancy of {printed:.2f}, but this column gives {years:.2f}. "
        "Look for a mistyped or coarsely rounded value."
    ),
}
