"""Gather the English of `tr()` and `Term()` into the .po files, one for each subject.

python packaging/translations.py             update the files, and list what is untranslated
python packaging/translations.py FILE.json   also take translations from {English: translation}
python packaging/translations.py --check     only list what is untranslated

In the JSON, a plural's translation is a list of forms, and a context goes first: "context|English".
"""

import ast
import json
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import polib

from gmdesk.text.translation import LANGUAGES, PLURAL_FORMS, folder_of

PACKAGE = Path(__file__).resolve().parents[1] / "gmdesk"


class Phrase(NamedTuple):
    english: str
    context: str
    plural: str

    @property
    def key(self) -> str:
        return f"{self.context}|{self.english}" if self.context else self.english


def phrases_in(path: Path) -> Iterator[Phrase]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Call(ast.Name("tr" | "Term"), [ast.Constant(str(english)), *_]) if english:
                named = {k.arg: getattr(k.value, "value", "") for k in node.keywords}
                yield Phrase(english, named.get("context", ""), named.get("plural", ""))


def subjects() -> dict[Phrase, list[str]]:
    """Each phrase, with the subjects that use it, such as `analyses.projection`."""
    found: dict[Phrase, list[str]] = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        subject = ".".join(path.relative_to(PACKAGE).parts[:-1][:2]) or "app"
        for phrase in phrases_in(path):
            found.setdefault(phrase, []).append(subject)
    return found


def translated(language: str) -> tuple[dict[str, list[str]], dict[str, str]]:
    """By phrase: its forms, and the subject whose file has it."""
    forms, homes = {}, {}
    for path in sorted(folder_of(language).glob("*.po")):
        for entry in polib.pofile(str(path), encoding="utf-8").translated_entries():
            key = Phrase(entry.msgid, entry.msgctxt or "", "").key
            forms[key] = [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]
            homes[key] = path.stem
    return forms, homes


def untranslated(language: str) -> list[str]:
    forms, _ = translated(language)
    return [p.key for p in subjects() if len(forms.get(p.key, ())) < 1 + bool(p.plural)]


def update(language: str, new: Mapping[str, str | list[str]]) -> None:
    """A phrase stays in its file for as long as that subject uses it."""
    forms, homes = translated(language)
    forms |= {key: [text] if isinstance(text, str) else text for key, text in new.items()}
    files: dict[str, dict[str, polib.POEntry]] = {}
    for phrase, users in sorted(subjects().items()):
        entry = polib.POEntry(msgid=phrase.english, msgctxt=phrase.context or None)
        known = forms.get(phrase.key, [""])
        if phrase.plural:
            entry.msgid_plural = phrase.plural
            entry.msgstr_plural = dict(enumerate(known if len(known) > 1 else ["", ""]))
        else:
            entry.msgstr = known[0]
        home = homes[phrase.key] if homes.get(phrase.key) in users else users[0]
        files.setdefault(home, {})[phrase.key] = entry
    for path in folder_of(language).glob("*.po"):
        path.unlink()
    for subject, entries in files.items():
        file = polib.POFile(wrapwidth=0)
        file.metadata = {
            "Language": language,
            "Content-Type": "text/plain; charset=UTF-8",
            "Plural-Forms": f"nplurals=2; plural=({PLURAL_FORMS[language]});",
        }
        file.extend(entries.values())
        file.save(str(folder_of(language) / f"{subject}.po"), newline="\n")


def main(arguments: list[str]) -> int:
    missing = []
    for language in LANGUAGES.keys() - {"en"}:
        if arguments != ["--check"]:
            update(language, json.loads(Path(arguments[0]).read_bytes()) if arguments else {})
        missing += untranslated(language)
    if missing:
        print(json.dumps(dict.fromkeys(missing, ""), ensure_ascii=False, indent=0))
    return int(bool(missing))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
