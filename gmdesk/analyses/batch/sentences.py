"""One recipe on many series."""

from gmdesk.core.messages import Term

WORDING = {
    "batch.verdicts": Term("Good fits: {good}. Fair: {fair}. Poor: {poor}."),
    "batch.summary": Term(
        "{law} · {estimator}. {fitted} series fitted, {doubted} with warnings, {refused} refused.",
        plural="{law} · {estimator}. {fitted} series fitted, {doubted} with warnings, {refused} "
        "refused.",
        counted="fitted",
    ),
    "batch.formula": Term(
        "{law}: the curve is {formula}, where x = (age or year − origin)/step, with each series' "
        "own origin and step."
    ),
    "batch.answered": Term(
        "{title}. {count} series has a result, {doubted} with warnings.",
        plural="{title}. {count} series have a result, {doubted} with warnings.",
    ),
    "batch.some_advised": Term(
        "Of the {weak} fits that are not good, a better law was sought only for the worst "
        "{advised}. Name no law, and each series gets its best."
    ),
    "batch.by_series": Term("{title} by series"),
    "batch.no_counterpart": Term("The table has nothing like “{name}” to go with this series."),
    "batch.prepared_like": Term(
        "{name} was prepared so: {steps}",
        plural="{count} series were prepared like {name}: {steps}",
    ),
    "batch.prepared": Term("Every series was prepared like the first, {name}: {steps}"),
    "batch.setting": Term("{name}: {value}"),
    "batch.joined": Term("{first} {rest}"),
    "batch.unanswered": Term(
        "{count} series has no result. “{table}” gives the reason.",
        plural="{count} series have no result. “{table}” gives the reason for each.",
    ),
    "batch.across": Term(
        "{key} by series, with {count} odd one (▲)",
        plural="{key} by series, with {count} odd ones (▲)",
    ),
    "batch.none": Term(
        "No batch has been run. In the Batch tab, click a button to fit many series with the law, "
        "estimator and preparation on show."
    ),
    "batch.gone": Term("The series of the batch are no longer in the project. Run it again."),
    "batch.some_gone": Term(
        "{count} series of the batch is no longer in the project.",
        plural="{count} series of the batch are no longer in the project.",
    ),
    "batch.unreadable": Term("The saved batch cannot be read by this version. Run it again."),
    "batch.updating": Term("Out of date: the data changed. The batch is being fitted again."),
    "batch.stale": Term(
        "Out of date: the data changed after this batch. An export will fit it again."
    ),
    "batch.other_recipe": Term(
        "This batch was not fitted with the choices now on show. Run it again to use them."
    ),
}
