"""What is said of a curve that is carried to older ages."""

from gmdesk.core.messages import Term

WORDING = {
    "older.headline": Term("Carried to {label}, where it gives {value}."),
    "older.too_many": Term(
        "The curve puts {total} at the ages of “{label}”, which holds {held}. So those ages are "
        "not from the curve: the open group was spread by a model of mortality at the oldest ages."
    ),
    "older.spread": Term(
        "The ages of “{label}” share out its {held} by a model of mortality at the oldest ages."
    ),
    "older.too_old": Term(
        "The curve hardly thins out with age: at {label} it gives far more than live that long. "
        "Do not use it at the oldest ages."
    ),
    "older.vanishes": Term(
        "The table ends at {last}, yet by {label} the curve is under a tenth of that. Nothing in "
        "the table shows such a fall: do not use the curve that far."
    ),
    "older.runs_out": Term(
        "The curve turns negative at the ages of “{label}”, which holds {held}. So those ages are "
        "not from the curve: the open group was spread by a model of mortality at the oldest ages."
    ),
    "older.too_few": Term(
        "The curve puts only {total} at the ages of “{label}”, which holds {held}. To spread that "
        "group so that it adds back, give the single ages an open age."
    ),
    "older.no_base": Term(
        "The curve does not fit into “{label}”, and the group before it has no value to spread it "
        "from. Fill that in, or try another law."
    ),
    "older.negative": Term("The curve turns negative at {label}. Do not use it from there on."),
    "older.over": Term(
        "The curve passes {most} at {label}, which these values cannot, so it is held at {most}. "
        "Try a law that levels off."
    ),
    "older.turns_up": Term(
        "The curve falls at the last ages observed, but rises again at {label}. Do not use it from "
        "there on."
    ),
    "older.turns_down": Term(
        "The curve's mortality falls with age at {label}. Do not use it from there on."
    ),
    "older.high_rate": Term(
        "At {label} the death rate passes 2 for each person-year, far above what is observed at "
        "the oldest ages. The Kannisto law levels off."
    ),
    "older.backtest": Term(
        "Fitted without the ages from {first} on, the curve missed them by {error:.1f}%."
    ),
}
