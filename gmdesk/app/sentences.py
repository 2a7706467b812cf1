"""What the command line says about its flags."""

from gmdesk.core.messages import Term

WORDING = {
    "cli.no-output": Term("The output could not be written: {reason}"),
    "cli.no-series": Term(
        "No series was found in {name}. A table with ages or years in its first column and a "
        "series in each other column can be read; in the window you can also select the cells."
    ),
    "cli.no-sheet": Term("There is no sheet named “{name}”. The sheets are: {names}"),
    "cli.no-match": Term(
        "No series has all of this in its name: {texts}. The names are like these: {names}"
    ),
    "cli.no-axis": Term("No chosen series goes with --by {asked}. Try --by {found}."),
    "cli.in-cell": Term("Cell {cell}: {problem}"),
    "cli.in-standard": Term("In the standard: {remark}"),
    "cli.bad-label": Term(
        "“{label}” is not a row of the series, nor an age or a year. The rows run from {first} "
        "to {last}."
    ),
    "cli.ambiguous": Term("“{text}” could mean several series. Give more of the name: {names}"),
    "cli.only-companion": Term(
        "With “{text}” set apart as the standard or the population, nothing is left to go with "
        "it. Choose the series to fit with --where."
    ),
    "cli.no-standard": Term(
        "The standard “{text}” is not booth, brass, a file, or a series of the file being fitted."
    ),
    "cli.many-standards": Term(
        "{text} holds more than one series, and a standard's file must hold only one: {names}"
    ),
    "cli.no-exposure": Term("No series has “{text}” in its name to serve as the population."),
    "cli.idle-standard": Term("The law “{law}” takes no standard. Leave it out or change the law."),
    "cli.idle-exposure": Term("The law “{law}” takes no exposure. Leave it out or change the law."),
    "cli.rate-offered": Term(
        "These deaths stand beside their population. To fit the death rates between them, add "
        '--exposure "{name}".'
    ),
    "cli.exposure-taken": Term("“{name}” was taken as the population that the deaths came from."),
    "cli.suggested": Term(
        "No law was named, so “{law}” and the preparation were suggested from what the series "
        "measures."
    ),
    "cli.taken-as-cumulated": Term(
        "The values look cumulated already, and the estimator applies only if they are, so each "
        "was placed at the end of its group."
    ),
    "cli.unanswered": Term("{title}: there is no result. {reason}"),
    "cli.saved-recipe": Term("The saved recipe was used."),
    "cli.recipe-and-law": Term(
        "A recipe names its own law and population. Leave out --recipe, or --law and --exposure."
    ),
    "cli.decimal-in-project": Term(
        "A project keeps its own decimal marks. Leave out --decimal, or change the mark in the "
        "window's Data tab."
    ),
    "cli.no-companion": Term("No series has “{text}” in its name."),
    "cli.no-analysis": Term("There is no analysis “{key}”. These exist: {known}"),
    "cli.no-option": Term("“{analysis}” has no option “{key}”. It has these: {known}"),
    "cli.bad-option": Term("“{value}” is not a value for {key}. It takes: {known}"),
}
