"""Ages told by their numbers alone, which follow on from one label to the next."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from itertools import pairwise

from gmdesk.core.series.labels import OLDEST

Limits = tuple[int, ...]

_NUMBER = re.compile(r"\d+")
_RUN_TOGETHER = re.compile(r"(?<=[A-Za-z_])(\d\d)(\d\d)(?!\d)")
_YOUNGEST = re.compile(r"(?<=[A-Za-z_])(?:(0)(4)|(5)(9))(?!\d)")
_FEWEST_GROUPS = 5
_LIFELONG = 60
_MOST_LABELS = 300


def parted_limits(texts: Collection[str]) -> dict[str, str]:
    """The likes of "POP1519" and "POP90P" as "POP15-19" and "POP90+"."""
    pairs = {(int(m[1]), int(m[2])) for text in texts if (m := _RUN_TOGETHER.search(text))}
    ends = {high + 1 for low, high in pairs if low < high and low % 5 == 0 == (high + 1) % 5}
    if sum(low in ends and low < high for low, high in pairs) < _FEWEST_GROUPS:
        return {}

    def parted(text: str) -> str:
        text = _RUN_TOGETHER.sub(lambda m: f"{m[1]}-{m[2]}" if m[1] < m[2] else m[0], text)
        text = _YOUNGEST.sub(lambda m: "-".join(m[0]), text)
        return re.sub(rf"(?<={max(ends)})[Pp](?![A-Za-z])", "+", text)

    return {text: new for text in texts if (new := parted(text)) != text}


def in_unknown_words(texts: Collection[str]) -> dict[str, str]:
    """Plain labels for the likes of "5 tot 10 jaar" or "7歳", when they run through a lifetime."""
    forms: dict[str, dict[str, Limits]] = defaultdict(dict)
    for text in texts if len(texts) < _MOST_LABELS else ():
        numbers = tuple(map(int, _NUMBER.findall(text[:60])))
        if 0 < len(numbers) < 3 and max(numbers) <= OLDEST:
            forms[_NUMBER.sub("#", text)][text] = numbers
    form = max(forms, key=lambda form: len(forms[form]), default="")
    run = forms.pop(form, {})
    if not run or sum(map(len, forms.values())) > 4 or not (end := _end(run.values(), form)):
        return {}
    found = {text: "-".join(map(str, numbers)) for text, numbers in run.items()}
    start = min(run.values())[0]
    for text, numbers in (pair for others in forms.values() for pair in others.items()):
        if label := _beside(numbers, start, end):
            found[text] = label
    return found if len(set(found.values())) == len(found) else {}


def _end(run: Iterable[Limits], form: str) -> int:
    """The age that follows single ages or groups of five years; 0 if they are neither."""
    limits = sorted(run)
    starts = [numbers[0] for numbers in limits]
    steps = [b - a for a, b in pairwise(starts) if a >= 5]
    if len(limits[0]) == 1:
        fits = form.startswith("#") and starts[0] <= 2 and set(steps) == {1}
    else:
        widths = {high - low for low, high in limits if low >= 5}
        fits = starts[0] <= 5 and set(steps) == {5} and widths in ({4}, {5})
    return starts[-1] + steps[-1] if fits and starts[-1] >= _LIFELONG else 0


def _beside(numbers: Limits, start: int, end: int) -> str:
    """The label of a line at either end of a run, which is worded in its own way."""
    if numbers == (end,):
        return f"{end}+"
    if numbers[0] < start:
        return "-".join(map(str, numbers)) if numbers[0] < 2 else ""
    return f"<{start}" if numbers == (start,) and start else ""
