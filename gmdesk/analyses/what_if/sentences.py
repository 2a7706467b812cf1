"""What is said about what-if curves and scenarios."""

from gmdesk.core.messages import Term

WORDING = {
    "what-if.set_to": Term("{key} = {value}"),
    "what-if.changed": Term("{key} {percent:+g}%"),
    "what-if.effect": Term("Effect of {key}"),
    "what-if.share_of": Term("{name}, %"),
    "what-if.band_unreadable": Term(
        "“{band}” is not an age band. Type the bands like this: 15-29; 30-59; 60+"
    ),
    "what-if.band_splits": Term(
        "The band “{band}” cuts through the group “{label}”. Make the bands of whole groups, or "
        "keep the single ages as a series and fit that."
    ),
    "what-if.band_empty": Term("The band “{band}” holds none of the rows. Change it or remove it."),
    "what-if.no_value": Term("{name}: with these parameters the curve has no value at “{label}”."),
    "what-if.negative": Term(
        "{name}: with these parameters the value for “{label}” is negative, which is impossible."
    ),
    "what-if.elsewhere": Term(
        "{count} scenario was kept for another series, law or preparation, and is not shown here.",
        plural="{count} scenarios were kept for another series, law or preparation, and are not "
        "shown here.",
    ),
    "what-if.no_quantity": Term("This fit does not have that quantity. Choose another target."),
    "what-if.no_effect": Term(
        "“{quantity}” stays the same when you change {lever}. Choose something else to change."
    ),
    "what-if.out_of_reach": Term(
        "“{quantity}” cannot reach {target} by changing {lever}: the nearest found is {nearest}. "
        "Choose something else to change."
    ),
    "what-if.solved_all": Term("The target is reached by changing all by {percent:+.4g}%."),
    "what-if.solved_one": Term("The target is reached with {key} = {value}."),
    "what-if.not_a_list": Term("“{text}” is not a number. Type the list like this: 0.2; 0.4; 0.6"),
    "what-if.long_list": Term("A sweep takes up to {most} values. Shorten the list."),
}
