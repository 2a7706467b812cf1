"""Keys that a table gives as headings among its rows, not as columns of their own."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import compress, pairwise

from gmdesk.core.messages import Term
from gmdesk.core.series.labels import parse_age, parse_year
from gmdesk.files.finding import vocabulary as words
from gmdesk.files.finding.cutting.panels import Heading
from gmdesk.files.finding.keys import Key, distinct, main_axis
from gmdesk.files.finding.labels import are_ages, not_ages, tidy
from gmdesk.files.finding.spelling import resembles


def levels(headings: Sequence[Heading], size: int) -> list[Key]:
    """One key for each level of headings, outermost first.

    Indentation is lost in most formats, so the level is told by repetition: "Men" comes back
    under each province, and so lies inside it. Of headings in a row, the last is the innermost.
    """
    if not headings:
        return []
    family = _families(headings)
    runs = defaultdict(list)
    for heading in headings:
        runs[heading.position].append(heading)
    placed = []
    for position, run in sorted(runs.items()):
        depth = Counter(family[heading.text] for heading in run[-4:])
        for heading in run[-4:]:
            placed.append((position, (family[heading.text], -depth[family[heading.text]]), heading))
            depth[family[heading.text]] -= 1
    order = sorted({level for _, level, _ in placed})
    current: list[Heading | None] = [None] * len(order)
    columns: list[list[Heading | None]] = [[] for _ in order]
    for position, level, heading in [*placed, (size, order[0], headings[0])]:
        for column, shown in zip(columns, current, strict=True):
            column += [shown] * (position - len(column))
        index = order.index(level)
        current[index] = heading
        current[index + 1 :] = [
            inner if inner and inner.position == position else None
            for inner in current[index + 1 :]
        ]
    keys = [_key(column) for column in columns]
    plain = [index for index, key in enumerate(keys) if key.name == Term("Section")]
    for index in plain[1:]:
        keys[index] = replace(keys[index], name=Term("Subsection"))
    return keys


def _families(headings: Sequence[Heading]) -> dict[str, tuple[float, int]]:
    """For each text, a rank that rises inwards and is shared by the headings of one level."""
    counts = Counter(heading.text for heading in headings)
    sexes = max((count for text, count in counts.items() if words.is_sex(text)), default=0)
    members = defaultdict(list)
    for text, count in counts.items():
        beside_sexes = words.is_plain_total(text) or (words.is_unknown(text) and count <= sexes)
        if words.is_sex(text) or (beside_sexes and count > sexes / 2 > 0):
            members[3].append(text)
        elif parse_year(text) or parse_age(text):
            members[2].append(text)
        else:
            members[int(count > 1)].append(text)
    if len(members[1]) < len(members[0]) / 3 and all(counts[text] == 2 for text in members[1]):
        members[0] += members.pop(1)
    ranks = {}
    for family, texts in members.items():
        recurrence = sum(counts[text] for text in texts) / len(texts) if family and texts else 0
        ranks.update(dict.fromkeys(texts, (recurrence, family)))
    return ranks


def _key(column: list[Heading | None]) -> Key:
    values = [tidy(heading.text) if heading else "" for heading in column]
    cells = [heading.cell if heading else (0, 0) for heading in column]
    texts = set(values) - {""}
    if any(map(words.is_sex, texts)):
        return Key(Term("Sex"), [value or Term("Total") for value in values], cells)
    if texts and all(map(parse_year, texts)):
        return Key(Term("Year"), values, cells, "year")
    if sum(bool(parse_age(text)) for text in texts) > len(texts) / 2 and are_ages(texts, ""):
        return Key(Term("Age"), values, cells, "age")
    return Key(Term("Section"), values, cells)


def with_outline(
    keys: list[Key], headings: list[Heading], size: int, crossed: bool = False
) -> list[Key]:
    """Add the keys of section rows, and of the other words found in the column of labels.

    `crossed` is whether labels run across as well, so that every row is a series.
    """
    main = main_axis(keys)
    if main is None:
        return _nested(keys, headings, size)
    parse = parse_year if main.kind == "year" else parse_age
    others = [key for key in keys if key is not main]
    main = _without_other_classes(main, headings) if main.kind == "age" else main
    main, under = _sub_rows(main, [parse(value) is not None for value in main.values])
    labelled = [parse(value) is not None for value in main.values]
    known = [main, *under, *(key for key in others if key.role != "aside")]
    sections = levels(headings, size)
    if _repeats(known + sections, labelled):
        valued = _valued_headings(main, labelled, parse, headings)
        sections = levels(sorted(headings + valued, key=lambda heading: heading.position), size)
        main = as_totals(main, {heading.position for heading in valued})
    elif not _repeats(known, labelled) and main.kind != "year":
        sections = [_where_needed(key, known, labelled, crossed) for key in sections]
    sections = [key for key in sections if _says_something(key)]
    return [*sections, *others, main, *under]


def as_totals(key: Key, lines: set[int]) -> Key:
    return key.with_values([Term("Total") if n in lines else t for n, t in enumerate(key.values)])


def _says_something(key: Key) -> bool:
    return any(key.values) and not all(map(words.is_classifier, set(key.values)))


def _repeats(keys: list[Key], labelled: list[bool]) -> bool:
    """Whether these keys leave many labelled lines alike."""
    found = list(compress(zip(*(key.values for key in keys), strict=True), labelled))
    return len(found) - len(set(found)) >= max(2, 0.15 * len(found))


def _where_needed(section: Key, known: list[Key], labelled: list[bool], crossed: bool) -> Key:
    """Headings that would cut a run of ages are kept only for other rows that they tell apart."""
    if section.name != Term("Section") or distinct([section]) == 1:
        return section
    lines = list(zip(*(key.values for key in known), strict=True))
    counts = Counter(lines)
    total = next((n for n, line in enumerate(lines) if words.is_total(line[0])), None)
    return section.with_values(
        [
            text if crossed and counts[lines[n]] > 1 and not labelled[n] and n != total else ""
            for n, text in enumerate(section.values)
        ]
    )


def _without_other_classes(key: Key, headings: list[Heading]) -> Key:
    """Take out the labels under "Number of children", in a table of several characteristics."""
    if not any(not_ages([], heading.text) for heading in headings):
        return key
    edges = [0, *(heading.position for heading in headings), len(key.values)]
    runs = [{text for text in key.values[a:b] if parse_age(text)} for a, b in pairwise(edges)]
    counts = Counter(text for run in runs for text in run)
    values = list(key.values)
    for heading, run, end in zip(headings, runs[1:], edges[2:], strict=True):
        own = sum(counts[text] == 1 for text in run) > len(run) / 2 and len(run) < len(counts)
        if own and not_ages(run, heading.text):
            for line in range(heading.position, end):
                if values[line] in run:
                    values[line] = f"{heading.text}: {values[line]}"
    return key.with_values(values)


def _nested(keys: list[Key], headings: list[Heading], size: int) -> list[Key]:
    """Keys for rows without labels, where one column may list "North, Men, Women, South, Men"."""
    flat = levels(headings, size) + keys
    stubs = [key for key in keys if key.role == "stub"]
    if not stubs:
        return flat
    if not _parts_under_names(stubs, size):
        if distinct(keys) == size and all(heading.position for heading in headings):
            return keys  # Words that head only some rows, and tell none apart, are rows left blank.
        if distinct(flat) > 0.75 * size:
            return flat
    inner = stubs[-1]
    rows = [
        Heading(line, text, inner.cells[line]) for line, text in enumerate(inner.values) if text
    ]
    nested = levels(sorted(headings + rows, key=lambda heading: heading.position), size)
    nested[:1] = [
        replace(k, name=inner.name) if k.name == Term("Section") else k for k in nested[:1]
    ]
    return [*(key for key in keys if key is not inner), *nested]


def _parts_under_names(stubs: list[Key], size: int) -> bool:
    """Whether the last column lists places, each followed by the same parts, such as its sexes."""
    counts = Counter(stubs[-1].values)
    names = sum(count == 1 for count in counts.values())
    parts = sum(count for count in counts.values() if count >= max(2, 0.8 * names))
    return names > 1 and parts >= 2 * names and distinct(stubs) < 0.75 * size


def _sub_rows(key: Key, labelled: list[bool]) -> tuple[Key, list[Key]]:
    """Rows such as "Men" and "Women" or "Margin of error", which follow every label."""
    following: Counter[str] = Counter()
    for line, text in enumerate(key.values):
        if not labelled[line] and any(labelled[max(line - 8, 0) : line]):
            following[text] += 1
    least = max(3, 0.6 * sum(labelled))
    subs = {text for text, count in following.items() if count >= least} - {""}
    if not subs:
        return key, []
    values, cells, names = list(key.values), list(key.cells), [""] * len(labelled)
    for line, text in enumerate(key.values):
        if text in subs:
            names[line] = text
            values[line] = values[line - 1] if line else Term("Total")
            cells[line] = cells[max(line - 1, 0)]
    name = Term("Group")
    if any(map(words.is_sex, subs)):
        name, names = Term("Sex"), [text or Term("Total") for text in names]
    return replace(key, values=values, cells=cells), [Key(name, names, key.cells)]


def _valued_headings(
    key: Key,
    labelled: list[bool],
    parse: Callable[[str], object],
    sections: list[Heading],
) -> list[Heading]:
    """Rows such as "Men 5 210", which both name the labels below them and give their total."""
    runs, after = _words_before_runs(key, labelled, parse)
    counts = Counter(text for run in runs for text in {key.values[line] for line in run})
    heads = set(filter(could_head, counts)) - {key.values[line] for line in after}
    positions = {heading.position for heading in sections}
    found = []
    for run in runs:
        start = max(positions.intersection(run), default=0)
        rare = [n for n in run if counts[key.values[n]] < len(runs) and not _is_slip(key, n)]
        named = [line for line in rare if line >= start and key.values[line] in heads]
        if not named and positions.isdisjoint(run) and run and run[-1] in rare:
            last = key.values[run[-1]]
            named = run[-1:] if words.is_total(last) or words.is_unknown(last) else []
        found += [Heading(line, key.values[line], key.cells[line]) for line in named]
    return found


def _is_slip(key: Key, line: int) -> bool:
    """Whether words before a run are only its first label, mistyped."""
    return len(key.values[line + 1]) > 2 and resembles(key.values[line], key.values[line + 1])


def _words_before_runs(
    key: Key, labelled: list[bool], parse: Callable[[str], object]
) -> tuple[list[list[int]], list[int]]:
    """The lines without labels before each run of labels, and those after the last."""
    runs: list[list[int]] = []
    pending: list[int] = []
    seen: set[str] = set()
    for line, text in enumerate(key.values):
        if line and key.cells[line] == key.cells[line - 1]:
            continue
        if not labelled[line]:
            pending.append(line)
            continue
        if not seen or text in seen or (pending and _falls(parse, key.values, pending[0], line)):
            runs.append(pending)
            seen = set()
        seen.add(text)
        pending = []
    return runs, pending


def _falls(parse: Callable[[str], object], texts: list[str], gap: int, line: int) -> bool:
    before, after = parse(texts[gap - 1]), parse(texts[line])
    return before is not None and after < before  # type: ignore[operator]


def could_head(text: str) -> bool:
    tests = (words.is_plain_total, words.is_unknown, words.is_summary)
    return bool(text) and not any(test(text) for test in tests)
