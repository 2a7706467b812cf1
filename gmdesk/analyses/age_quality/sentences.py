"""What is said about the quality of ages."""

from gmdesk.core.messages import Term

WORDING = {
    "quality.heaped": Term(
        "Ages are heaped: {percent:.0f}% too many end in 0 or 5. Age quality measures this and "
        "gives smooth single ages."
    ),
    "quality.not_counts": Term(
        "Age quality needs counts of people or deaths by age, and this series is taken as: {what}. "
        "If that is wrong, correct what it measures."
    ),
    "quality.negative_count": Term("The count for “{label}” {cell} is negative. Correct it."),
    "quality.no_counts": Term("No age has a count above zero, so there is nothing to judge."),
    "quality.whipple_range": Term(
        "Whipple's index needs a multiple of five ages, such as 23 to 62, and not {first} to "
        "{last}. Change its range."
    ),
    "quality.myers_range": Term(
        "Myers's index needs two or more whole decades, such as 10 to 89, and not {first} to "
        "{last}. Change its range."
    ),
    "quality.headline": Term("{words} ({index} {ages}: {value:.1f})"),
    "quality.no_index": Term("No index can be calculated from this table"),
    "quality.range": Term("{index} ({ages})"),
    "quality.reading": Term("Reading by {index}"),
    "quality.both": Term("{one}; {other}"),
    "quality.several": Term("{said}"),
    "quality.in_percent": Term("{what}, %"),
    "quality.points": Term("Points over 10%, {index}"),
    "quality.side": Term("{sex}: {what}"),
    "quality.of_side": Term("In the pyramid, {sex}: {doubt}"),
    "quality.law": Term("Fitted: {law}"),
    "quality.digits": Term("{grade}, for {digits}"),
    "quality.lacking": Term("Not calculated: {indices}, because {why}."),
    "quality.not_had": Term("Not calculated: {why}"),
    "quality.shortened": Term(
        "{index} is on ages {ages} and not the usual {usual}, because {why}. Compare it only with "
        "figures on the same ages."
    ),
    "quality.open": Term("the table ends in the open group “{label}”"),
    "quality.grouped": Term("ages are grouped, as in “{label}”"),
    "quality.empty": Term("“{label}” has no value"),
    "quality.absent": Term("the table has no age {age}"),
    "quality.nobody": Term("too many of those ages have a count of zero"),
    "quality.zero": Term("one sex has a count of zero at {label}"),
    "quality.one_sex": Term("men and women were not both found in the table"),
    "quality.other_ages": Term("its age groups do not match these"),
    "quality.singles_elsewhere": Term(
        "“{name}”, in sheet {sheet}, has the same counts by single ages, which give every index."
    ),
    "quality.un_chance": Term(
        "In a population this small, chance alone gives a UN index of about {chance:.0f}."
    ),
    "quality.unknown": Term("Those of unknown age are left out: {people}, or {percent}%."),
    "quality.zigzag": Term(
        "Rounded ages seem to distort the five-year groups, so they are smoothed by {method}. Each "
        "decade keeps its total, and the first and last stay as reported. If the bends are real, "
        "choose five-year groups only."
    ),
    "quality.no_zigzag": Term(
        "The five-year groups show no clear sign of rounded ages, so each keeps its reported "
        "total. To alter them, choose a smoothing."
    ),
    "quality.cannot_smooth": Term(
        "{method} cannot be used, and the counts stay as reported. It needs five-year groups, "
        "such as from 0 to {last}, and {why}."
    ),
    "quality.negative": Term(
        "{method} gives a negative count, so this group stays as reported: {groups}.",
        plural="{method} gives a negative count, so these groups stay as reported: {groups}.",
        counted="groups",
    ),
    "quality.total": Term("{method} does not keep the total: it changes by {change} ({percent}%)."),
    "quality.strong_total": Term(
        "{method} changes the total by {change} ({percent}%), since it breaks down where the "
        "groups go on past age 89. Arriaga keeps the total."
    ),
    "quality.oldest": Term(
        "{method} distorts the oldest ages: {label} goes from {before} to {after}."
    ),
    "quality.no_singles": Term("The pyramid is by groups, for lack of single ages."),
    "quality.open_not_drawn": Term(
        "“{label}” would dwarf the single ages, so it is in the pyramid's table but is not drawn."
    ),
    "quality.no_fit": Term("No fitted law can be shown. {why}"),
    "quality.other_values": Term("The fit is of other values or ages than these counts."),
    "quality.choose_second": Term("Choose the census or place to lay over the pyramid."),
    "quality.no_second": Term("“{name}” cannot be laid over the pyramid: {why}"),
}
